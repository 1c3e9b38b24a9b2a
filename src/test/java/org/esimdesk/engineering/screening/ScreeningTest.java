package org.esimdesk.engineering.screening;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.esimdesk.engineering.screening.Voyage.minute;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.esimdesk.engineering.annexes.Stations;
import org.esimdesk.engineering.atlas.Atlas;
import org.esimdesk.engineering.atlas.OfficialLines;
import org.esimdesk.engineering.stations.Station;
import org.esimdesk.engineering.tracks.Track;
import org.esimdesk.engineering.tracks.Track.Transmitter;
import org.esimdesk.eventstore.events.Json;
import org.esimdesk.shared.fields.Names;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Provision;
import org.esimdesk.shared.values.Band;
import org.esimdesk.shared.values.EsimKind;
import org.junit.jupiter.api.Test;

class ScreeningTest {
    private static final Atlas ATLAS = Atlas.builtIn();
    private static final double UNSAID = Double.NaN;
    private static final Station SHIP = station(EsimKind.MARITIME, 28_300, -66);
    private static final Station LOUD_SHIP = station(EsimKind.MARITIME, 28_300, -30);
    private static final Station AIRCRAFT = station(EsimKind.AERONAUTICAL, 28_400, -58);

    /** Registers in which the same is granted by every administration, from one minute on. */
    private record Registers(
            double fromMinute, Grant grant, boolean disabling, List<FeederLinkSite> links, AtomicInteger asked)
            implements Permissions {
        static Registers granting(double fromMinute, Grant grant) {
            return new Registers(fromMinute, grant, false, List.of(), new AtomicInteger());
        }

        @Override
        public Collection<Instant> changes() {
            return List.of(Instant.MAX, minute(fromMinute));
        }

        @Override
        public Grant grant(Party administration, Band band, Instant at) {
            asked.incrementAndGet();
            return at.isBefore(minute(fromMinute)) ? Grant.NOTHING : grant;
        }

        @Override
        public boolean disabled(Instant at) {
            return disabling && !at.isBefore(minute(fromMinute));
        }

        @Override
        public List<FeederLinkSite> feederLinks(Instant at) {
            return links;
        }
    }

    private static Station station(EsimKind kind, long centreMhz, double density) {
        return Stations.of(kind, 5, Stations.dish(37.5), Stations.emission("6M00G7W", centreMhz, -80, density));
    }

    private static List<Episode> episodes(Track track, Station station, Permissions permissions) {
        return Screening.of(ATLAS, TerminalTrack.of(track, station, permissions))
                .episodes();
    }

    /** Each as its kind, its administration and its minutes. */
    private static List<String> told(List<Episode> episodes) {
        return episodes.stream()
                .map(it -> "%s %s %d-%d"
                        .formatted(
                                it.kind(),
                                it.administration() == null
                                        ? "-"
                                        : it.administration().id(),
                                Duration.between(Voyage.START, it.from()).toMinutes(),
                                Duration.between(Voyage.START, it.until()).toMinutes()))
                .toList();
    }

    /** From the open North Sea to 10 km off Jutland and back. */
    private static Voyage towardsJutland() {
        return new Voyage("ferry")
                .at(0, 56.3, 6)
                .at(10, 56.3, 7.3)
                .at(20, 56.3, 7.95)
                .at(30, 56.3, 7.9)
                .at(40, 56.3, 7.3)
                .at(50, 56.3, 6);
    }

    private static Voyage northSea() {
        return new Voyage("ferry").at(0, 56, 3);
    }

    @Test
    void withNoRegistersEachStretchSaysWhatItWouldNeed() {
        List<Episode> episodes = episodes(towardsJutland(), SHIP, Permissions.NONE);
        Episode coast = episodes.get(0);

        assertThat(told(episodes)).containsExactly("COAST DNK 10-40", "TERRITORY DNK 20-30");
        assertThat(coast.provision()).isEqualTo(Provision.ANNEX_3_2_1);
        assertThat(coast.positions()).isEqualTo(4);
        assertThat(coast.worst().time()).isEqualTo(minute(20));
        assertThat(coast.worst().value())
                .isEqualTo(new PositionCalculator(ATLAS, SHIP)
                        .at(56.3, 7.95, 0)
                        .coastKm()
                        .get("DNK"));
        assertThat(Messages.ENGLISH.say(coast.what())).contains("the limit is 70 km", "if transmitting");
        assertThat(Messages.ENGLISH.say(episodes.get(1).need()))
                .isEqualTo("It needs the authorization of Denmark (DNK).");
    }

    @Test
    void whatWasInForceAtEachPositionCountsAndIsAskedOncePerChange() {
        Registers registers = Registers.granting(30, new Grant(true, false, false, 20.0, null, null, null));

        assertThat(told(episodes(towardsJutland(), SHIP, registers)))
                .containsExactly("COAST DNK 10-30", "TERRITORY DNK 20-20");
        assertThat(registers.asked).hasValue(2);
    }

    @Test
    void aGapEndsEveryEpisodeAndIsNotDrawn() {
        Voyage ship = new Voyage("ferry")
                .at(0, 56.3, 7.3)
                .at(1, 56.3, 7.3)
                .at(100, 56.3, 7.3)
                .at(101, 56.3, 7.3);
        ScreenedTrack screened = Screening.of(ATLAS, TerminalTrack.of(ship, SHIP, Permissions.NONE));

        assertThat(told(screened.episodes())).containsExactly("COAST DNK 0-1", "GAP - 1-100", "COAST DNK 100-101");
        assertThat(screened.episodes().get(1).worst().value()).isEqualTo(99);
        assertThat(screened.line()).extracting(Stretch::from).containsExactly(minute(0), minute(100));
    }

    @Test
    void anHourlyLogIsNotAllGaps() {
        assertThat(episodes(northSea().at(60, 56, 3).at(120, 56, 3).at(180, 56, 3), SHIP, Permissions.NONE))
                .isEmpty();
    }

    @Test
    void aSatelliteOutOfViewIsNoBreach() {
        assertThat(told(episodes(new Voyage("ship").at(0, 1.25, 103.8), LOUD_SHIP, Permissions.NONE)))
                .containsExactly("OUT_OF_VIEW - 0-0");
    }

    @Test
    void theLogIsTakenAtItsWord() {
        Voyage aircraft = new Voyage("plane")
                .flying(450)
                .sending(Transmitter.OFF, UNSAID, UNSAID)
                .at(0, 55.55, 12.75)
                .sending(Transmitter.ON, 28_400, -30)
                .at(1, 55.55, 12.75)
                .sending(Transmitter.ON, 28_400, 0)
                .at(2, 55.55, 12.75)
                .sending(Transmitter.ON, 29_900, 0)
                .at(3, 55.55, 12.75);
        List<Episode> episodes = episodes(
                aircraft, AIRCRAFT, Registers.granting(0, new Grant(true, false, false, null, null, null, null)));

        assertThat(told(episodes)).containsExactlyInAnyOrder("PFD DNK 2-2", "PFD S 2-2", "OUTSIDE_THE_BAND - 3-3");
        // At its maximum, 9.78 dBW, the margin there is -27.63 dB.
        assertThat(episodes.get(0).worst().value()).isCloseTo(-17.85, within(0.1));
        assertThat(episodes)
                .noneMatch(
                        episode -> episode.ifTransmitting() || episode.worst().atMaximumDensity());
    }

    @Test
    void anAircraftNeedsAgreementOverTerrestrialServicesAndAboveThePfdLimit() {
        Voyage aircraft = new Voyage("plane").flying(450).at(0, 55.55, 12.75).at(1, 55.55, 12.75);

        assertThat(told(episodes(
                        aircraft,
                        AIRCRAFT,
                        Registers.granting(1, new Grant(true, true, true, null, null, 28.0, null)))))
                .containsExactlyInAnyOrder("TERRITORY S 0-0", "OVERFLIGHT S 0-0", "PFD S 0-0", "PFD DNK 0-0");
        assertThat(told(episodes(
                        aircraft,
                        AIRCRAFT,
                        Registers.granting(0, new Grant(true, true, false, null, null, 27.0, null)))))
                .containsExactlyInAnyOrder("OVERFLIGHT S 0-1", "PFD S 0-1", "PFD DNK 0-1");
    }

    @Test
    void aMissingAltitudeIsSaidAndNeverGuessed() {
        ScreenedTrack screened = Screening.of(ATLAS, TerminalTrack.of(northSea(), AIRCRAFT, Permissions.NONE));

        assertThat(told(screened.episodes())).containsExactly("NO_ALTITUDE - 0-0");
        assertThat(screened.result()).isEqualTo(TrackResult.UNCHECKED);
        assertThat(new PositionCalculator(ATLAS, AIRCRAFT).at(56, 3, UNSAID).pfdMarginDb())
                .isNull();
    }

    @Test
    void theHorizonLimitIsOneEpisodeWithTheNearestStateUnlessThatAgrees() {
        Voyage ship = new Voyage("ship").at(0, 56, 1).at(10, 56, 3).at(20, 56.3, 6.5);

        assertThat(told(episodes(ship, LOUD_SHIP, Permissions.NONE))).containsExactly("HORIZON DNK 0-20");
        assertThat(told(episodes(
                        ship,
                        LOUD_SHIP,
                        Registers.granting(5, new Grant(false, false, false, null, 50.0, null, null)))))
                .containsExactly("HORIZON G 0-0");
    }

    @Test
    void anUnmappedIsletIsNeverClear() {
        TerminalTrack ship = TerminalTrack.of(
                new OnePosition("ship", Voyage.START, 24.6, -83.3, UNSAID), EsimKind.MARITIME, Permissions.NONE);

        assertThat(told(Screening.of(ATLAS, ship).episodes())).containsExactly("POSSIBLE_COAST USA 0-0");
    }

    @Test
    void areasAreJoinedToTheirAdministrationAndEveryClaimantIsListed() {
        Voyage lorry =
                new Voyage("lorry").at(0, 18.2, -66.5).at(1, -51.7, -57.9).at(2, -70, 0);
        List<Episode> episodes = Screening.of(ATLAS, TerminalTrack.of(lorry, EsimKind.LAND, Permissions.NONE))
                .episodes();

        assertThat(told(episodes))
                .containsExactly("TERRITORY USA 0-0", "TERRITORY ARG 1-1", "TERRITORY G 1-1", "UNDETERMINED - 2-2");
        assertThat(episodes.get(0).areas()).containsExactly("PRI", "USA");
        assertThat(episodes).extracting(Episode::disputed).containsExactly(false, true, true, false);
    }

    @Test
    void transmittingUnderAnOrderToDisableIsAnEpisode() {
        Voyage ship = northSea()
                .sending(Transmitter.ON, UNSAID, UNSAID)
                .at(5, 56, 3)
                .sending(Transmitter.OFF, UNSAID, UNSAID)
                .at(6, 56, 3);
        List<Episode> episodes =
                episodes(ship, SHIP, new Registers(5, Grant.NOTHING, true, List.of(), new AtomicInteger()));

        assertThat(told(episodes)).containsExactly("DISABLED - 5-5");
        assertThat(episodes.get(0).provision()).isEqualTo(Provision.RESOLVES_5_2);
    }

    @Test
    void annex2IsAdviceWhereFrequenciesOverlapUntilThereIsAnAgreement() {
        List<FeederLinkSite> links = List.of(
                new FeederLinkSite("North", new Party("NOR"), 59, 6, List.of(Band.ofMhz(29_100, 29_300))),
                new FeederLinkSite("South", new Party("F"), 48, 2, List.of(Band.ofMhz(29_100, 29_300))),
                new FeederLinkSite("Other band", new Party("G"), 56, -3, List.of(Band.ofMhz(29_300, 29_500))));
        Registers registers = new Registers(
                1, new Grant(true, false, false, null, null, null, 100.0), false, links, new AtomicInteger());
        Station partC = station(EsimKind.LAND, 29_200, -40);
        ScreenedTrack screened = Screening.of(ATLAS, TerminalTrack.of(northSea().at(1, 56, 3), partC, registers));

        assertThat(told(screened.episodes())).containsExactly("FEEDER_LINK_RESTRICT NOR 0-0", "FEEDER_LINK_CARE F 0-0");
        assertThat(screened.result()).isEqualTo(TrackResult.ADVICE);
        assertThat(episodes(northSea(), station(EsimKind.LAND, 29_200, -70), registers))
                .isEmpty();
    }

    @Test
    void aTrackAcross180IsCutThereAndNotDrawnRoundTheWorld() {
        Voyage aircraft = new Voyage("plane").at(0, 30, 179).at(1, 32, -179).at(2, 32, -178);

        assertThat(Screening.of(ATLAS, TerminalTrack.of(aircraft, EsimKind.AERONAUTICAL, Permissions.NONE))
                        .line())
                .extracting(Stretch::points)
                .containsExactly(
                        List.of(List.of(30.0, 179.0), List.of(31.0, 180.0)),
                        List.of(List.of(31.0, -180.0), List.of(32.0, -179.0), List.of(32.0, -178.0)));
    }

    private static TerminalTrack longVoyage(int positions, IntFunction<Double> longitude) {
        Voyage ship = new Voyage("ship");
        IntStream.range(0, positions)
                .forEach(i -> ship.at(i + (i >= 2 * Screening.SLICE ? 500 : 0), 56.3, longitude.apply(i)));
        return TerminalTrack.of(ship, LOUD_SHIP, Permissions.NONE);
    }

    @Test
    void oneLongTrackGivesTheSameOnAnyNumberOfThreads() {
        List<TerminalTrack> log = List.of(
                longVoyage(3 * Screening.SLICE, i -> 7.3 + i * 1e-5),
                TerminalTrack.of(towardsJutland(), SHIP, Permissions.NONE));
        List<Long> progress = new ArrayList<>();
        ScreenedLog screened = Screening.of(ATLAS, log, 3, (done, total) -> progress.add(total - done));

        assertThat(screened).isEqualTo(Screening.of(ATLAS, log, 1, Screening.Watcher.NONE));
        assertThat(screened.tracks().get(0).episodes())
                .extracting(Episode::positions)
                .containsExactly(16_384, 16_384, 0, 8_192, 8_192);
        assertThat(screened.tracks().get(0).episodes().get(0).worst().time()).isAfter(minute(16_000));
        assertThat(progress).containsExactly(16_390L, 8_198L, 6L, 0L);
        assertThatThrownBy(() -> Screening.of(ATLAS, log, 2, (done, total) -> false))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void theLineIsBoundedAndThinningHidesNoBreach() {
        Voyage ship = new Voyage("ship");
        IntStream.range(0, 20_000)
                .forEach(i -> ship.sending(i % 2 == 0 ? Transmitter.OFF : Transmitter.ON, UNSAID, UNSAID)
                        .at(i, 56.3, i == 7_777 ? 7.3 : 5));
        List<Stretch> line = Screening.of(ATLAS, TerminalTrack.of(ship, SHIP, Permissions.NONE))
                .line();

        assertThat(line.stream().mapToInt(stretch -> stretch.points().size()).sum())
                .isLessThan(1_100);
        assertThat(line)
                .extracting(Stretch::result)
                .containsExactly(TrackResult.CLEAR, TrackResult.NEEDS_SOMETHING, TrackResult.CLEAR);
    }

    @Test
    void episodesBeyondTheLimitAreCounted() {
        TerminalTrack subject = TerminalTrack.of(towardsJutland(), SHIP, Permissions.NONE);
        TrackJob job = new TrackJob(ATLAS, subject, new PreparedStation(SHIP), 1);
        job.gather(0, 3, job.inspect(0, 3));
        job.gather(3, 6, job.inspect(3, 6));

        assertThat(told(job.finish(8).episodes())).containsExactly("COAST DNK 10-40");
        assertThat(job.finish(8).omittedEpisodes()).isOne();
    }

    @Test
    void aResultIsWrittenAndReadAsJson() {
        ScreenedLog screened = Screening.of(
                ATLAS,
                List.of(TerminalTrack.of(towardsJutland().at(500, 56, 3), LOUD_SHIP, Permissions.NONE)),
                1,
                Screening.Watcher.NONE);

        assertThat(Json.MAPPER.readValue(Json.MAPPER.writeValueAsString(screened), ScreenedLog.class))
                .isEqualTo(screened);
    }

    @Test
    void everyConstantHasItsWords() {
        assertThat(Stream.of(
                                EpisodeKind.values(),
                                Need.values(),
                                TrackResult.values(),
                                FrequencyMatch.values(),
                                Suspect.PeriodFit.values(),
                                OfficialLines.LineKind.values())
                        .flatMap(Arrays::stream))
                .allSatisfy(
                        constant -> assertThat(Messages.ENGLISH.show(constant)).isNotBlank());
        assertThat(EpisodeKind.values())
                .allMatch(kind -> Messages.ENGLISH.has("episode." + Names.kebab(kind))
                        && Messages.ENGLISH.has("episode.needs-" + Names.kebab(kind.need())));
    }
}
