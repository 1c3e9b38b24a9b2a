package org.esimdesk.engineering.screening;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esimdesk.engineering.screening.Voyage.minute;

import java.util.List;
import java.util.stream.IntStream;
import org.esimdesk.engineering.annexes.Stations;
import org.esimdesk.engineering.screening.Suspect.PeriodFit;
import org.esimdesk.engineering.tracks.Track.Transmitter;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.values.Band;
import org.esimdesk.shared.values.EsimKind;
import org.esimdesk.testing.Refusals;
import org.junit.jupiter.api.Test;

class TracingTest {
    private static final Band BAND = Band.ofMhz(28_295, 28_305);

    private static Span minutes(double from, double until) {
        return new Span(minute(from), minute(until));
    }

    private static TerminalTrack ship(Voyage voyage, long centreMhz) {
        return TerminalTrack.of(
                voyage,
                Stations.of(EsimKind.MARITIME, 5, Stations.dish(45), Stations.emission("10M0G7W", centreMhz, -80, -60)),
                Permissions.NONE);
    }

    private static Voyage moored(Voyage voyage, double latitude, double longitude) {
        IntStream.rangeClosed(0, 12).forEach(step -> voyage.at(5 * step, latitude, longitude));
        return voyage;
    }

    @Test
    void thePlantedSourceIsAmongTheFirstThreeInNineteenOfTwentyScenes() {
        int first = 0;
        int amongThree = 0;
        for (int seed = 0; seed < 200; seed++) {
            Scene scene = Scene.of(seed, 0.05);
            int place = SourceRanking.of(scene.sighting(), scene.terminals()).suspects().stream()
                    .map(Suspect::candidate)
                    .toList()
                    .indexOf(scene.source());
            first += place == 0 ? 1 : 0;
            amongThree += place >= 0 && place < 3 ? 1 : 0;
        }
        System.out.printf(
                "Of 200 synthetic scenes, the source was first in %d and among the first three in %d%n",
                first, amongThree);

        assertThat(amongThree).isGreaterThanOrEqualTo(190);
    }

    @Test
    void eachReasonMovesARank() {
        List<TerminalTrack> candidates = List.of(
                ship(moored(new Voyage("off").sending(Transmitter.OFF, Double.NaN, Double.NaN), 57.45, 10.54), 28_300),
                ship(moored(new Voyage("other frequency"), 57.46, 10.54), 29_000),
                ship(moored(new Voyage("behind"), 57.38, 10.54), 28_300),
                ship(moored(new Voyage("further"), 57.7, 10.54), 28_300),
                ship(moored(new Voyage("source"), 57.53, 10.54), 28_300),
                ship(moored(new Voyage("over the horizon"), 58.0, 10.54), 28_300),
                ship(moored(new Voyage("another sea"), 40, 5), 28_300));
        List<Suspect> suspects = SourceRanking.of(
                        new VictimObservations(
                                57.44, 10.54, null, 358.0, BAND, List.of(minutes(7, 7), minutes(20, 40))),
                        candidates)
                .suspects();

        assertThat(suspects)
                .extracting(Suspect::terminal)
                .containsExactly("source", "further", "over the horizon", "behind", "other frequency");
        assertThat(suspects.get(0).best())
                .isEqualTo(new Suspect.BestMoment(minute(7), 57.53, 10.54, 10.02, true, FrequencyMatch.DECLARED, 2.0));
        assertThat(suspects.get(2).periods()).containsOnly(PeriodFit.BEYOND_THE_HORIZON);
        assertThat(Messages.ENGLISH.show(suspects.get(0).reasons())).contains("10.02 km away", "2° off", "2 of 2");
    }

    @Test
    void periodsThatNoTrackCoversAreSaidAndNoGapIsBridged() {
        Voyage broken = new Voyage("broken")
                .at(0, 57.5, 10)
                .at(5, 57.5, 10)
                .at(100, 57.5, 11)
                .at(105, 57.5, 11);
        Voyage brief = new Voyage("brief").at(60, 57.5, 10.6).at(70, 57.5, 10.6);
        VictimObservations observations = new VictimObservations(
                57.44, 10.54, null, null, BAND, List.of(minutes(1, 2), minutes(50, 80), minutes(200, 200)));
        SourceRanking tracing = SourceRanking.of(observations, List.of(ship(broken, 28_300), ship(brief, 28_300)));

        assertThat(tracing.uncovered()).containsExactly(minutes(50, 58), minutes(72, 80), minutes(200, 200));
        assertThat(tracing.suspects())
                .filteredOn(suspect -> suspect.terminal().equals("broken"))
                .flatExtracting(Suspect::periods)
                .containsExactly(PeriodFit.IN_SIGHT, PeriodFit.NOT_COVERED, PeriodFit.NOT_COVERED);
        assertThat(SourceRanking.of(observations, List.of()).uncovered()).isEqualTo(observations.periods());
    }

    @Test
    void aReportWithNoPeriodIsRefused() {
        assertThat(Refusals.code(
                        () -> SourceRanking.of(new VictimObservations(0, 0, null, null, BAND, List.of()), List.of())))
                .isEqualTo("periods-to-trace");
    }

    @Test
    void aShipThatPassesJustThenOutranksOneThatIsAlwaysThere() {
        Voyage ferry = new Voyage("ferry");
        Voyage barge = new Voyage("barge");
        IntStream.rangeClosed(-40, 40).forEach(step -> ferry.at(5 * step, 57.53, 10.54 + 0.06 * step));
        IntStream.rangeClosed(-40, 40).forEach(step -> barge.at(5 * step, 57.5, 10.54));
        VictimObservations observations =
                new VictimObservations(57.44, 10.54, null, null, BAND, List.of(minutes(-5, 5)));

        assertThat(SourceRanking.of(observations, List.of(ship(barge, 28_300), ship(ferry, 28_300)))
                        .suspects())
                .extracting(Suspect::terminal, Suspect::inSightPercent)
                .satisfiesExactly(
                        first -> assertThat(first.toList()).startsWith("ferry"),
                        second -> assertThat(second.toList()).containsExactly("barge", 100));
    }
}
