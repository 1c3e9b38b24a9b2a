package org.esimdesk.engineering.tracks;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.esimdesk.engineering.atlas.Atlas;
import org.esimdesk.engineering.tracks.report.FileReading;
import org.esimdesk.engineering.tracks.report.ReadingOptions;
import org.esimdesk.engineering.tracks.report.ReadingWarning;
import org.esimdesk.engineering.tracks.report.ReadingWarning.Doubt;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.testing.SampleLogs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SenseCheckTest extends Logs {

    /** Six rows a minute apart, which move north by so many degrees each. */
    private static String voyage(
            String heading, String cell, long start, double latitude, double longitude, double step) {
        return "time,lat,lon," + heading + "\n"
                + IntStream.range(0, 6)
                        .mapToObj(i -> "%s,%s,%s,%s\n"
                                .formatted(
                                        start + 60L * i,
                                        latitude + step * i,
                                        longitude,
                                        cell.replace("#", String.valueOf(i))))
                        .collect(Collectors.joining());
    }

    private List<ReadingWarning> warnings(String text, ReadingOptions options) {
        return read(text, options.at(NOW))
                .checkedReport(Atlas.builtIn(), track -> requireNonNull(options.kind()))
                .warnings();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            maritime     | note      | x        | 1773480600 | 56.1 | 3.1  | 0.001 |
            maritime     | note      | x        | 1773480600 | 53.5 | 8.58 | 0.001 |
            aeronautical | alt_ft    | 35000    | 1773480600 | 48.1 | 8.1  | 0.1   |
            maritime     | note      | x        | 1773480600 | 33.8 | 71.9 | 0.001 | SHIP_INLAND
            land         | note      | x        | 1773480600 | 40.1 | -40  | 0.001 | VEHICLE_AT_SEA
            maritime     | note      | x        | 1773480600 | 56   | 3    | 0     | WHOLE_DEGREES
            maritime     | mmsi      | 21900000#| 1773480600 | 56.1 | 3.1  | 0.001 | ONE_ROW_EACH
            maritime     | mmsi      | 2.19E+08 | 1773480600 | 56.1 | 3.1  | 0.001 | ROUNDED_NAMES
            maritime     | note      | x        | 1154165400 | 56.1 | 3.1  | 0.001 | OLD_DATES
            maritime     | note      | x        | 1973480600 | 56.1 | 3.1  | 0.001 | FUTURE_DATES
            maritime     | note      | x        | 1773480600 | 56.1 | 3.1  | 0.07  | FLIGHT_AS_SHIP
            maritime     | alt_ft    | 35000    | 1773480600 | 56.1 | 3.1  | 0.001 | FLIGHT_AS_SHIP
            aeronautical | alt_m     | 35000    | 1773480600 | 48.1 | 8.1  | 0.1   | TOO_HIGH
            aeronautical | alt_ft    | 350      | 1773480600 | 48.1 | 8.1  | 0.1   | TOO_LOW
            maritime     | freq_mhz  | 1450     | 1773480600 | 56.1 | 3.1  | 0.001 | OTHER_BAND
            maritime     | power_dbm | -70      | 1773480600 | 56.1 | 3.1  | 0.001 | WEAK_POWER
            maritime     | Power (dBm x10) | 400 | 1773480600 | 56.1 | 3.1 | 0.001 | UNCLEAR_SCALE
            """)
    void whatMakesNoSenseBringsAWarning(
            String kind,
            String heading,
            String cell,
            long start,
            double latitude,
            double longitude,
            double step,
            Doubt doubt) {
        assertThat(warnings(
                        voyage(heading, cell, start, latitude, longitude, step),
                        ReadingOptions.NONE.with("kind", kind)))
                .extracting(ReadingWarning::doubt)
                .containsExactlyElementsOf(Stream.ofNullable(doubt).toList());
    }

    @Test
    void aShipInlandIsOfferedTheChangesThatPutItAtSea() {
        String text = voyage("note", "x", 1_773_480_600, 33.8, 71.9, 0.001);

        assertThat(warnings(text, SHIP).get(0).answers())
                .extracting(ReadingWarning.OptionAnswer::value)
                .contains("none", "negate-both");
        assertThat(warnings(text, SHIP.with("placeCorrection", "negate-both"))).isEmpty();
        assertThat(warnings(text, SHIP.with("placeCorrection", "none"))).isEmpty();
    }

    @Test
    void aLogThatIsMostlySetAsideAndAReceiverOnShoreBringWarnings() {
        assertThat(warnings("time,lat,lon\n1773480600,56.1,3.1\nx,56.1,3.1\ny,56.1,3.1", SHIP))
                .extracting(ReadingWarning::doubt)
                .containsExactly(Doubt.MOST_SET_ASIDE);
        assertThat(warnings(
                        SampleLogs.sentence("GPRMC,093000,A,5406.000,N,01330.000,W,0,0,140326,,,A") + "\n"
                                + SampleLogs.AIS,
                        SHIP))
                .extracting(ReadingWarning::doubt)
                .containsExactly(Doubt.SHORE_RECEIVER);
    }

    @Test
    void everyWarningAnswerAndNoteHasWords() {
        for (Doubt doubt : Doubt.values()) {
            assertThat(Messages.ENGLISH.say(ReadingWarning.of(doubt, 2, "x").phrase()))
                    .endsWith(".");
        }
        for (FileReading.LogNote note : FileReading.LogNote.values()) {
            assertThat(Messages.ENGLISH.say(new FileReading.Remark(note, 1, 1).phrase()))
                    .endsWith(".");
        }
    }

    /** A spike of any height and up to three rows, anywhere in a climb, loses its altitudes, and no other row does. */
    @Test
    void onlyTheSpikesLoseTheirAltitudes() {
        Random random = new Random(169);
        for (int round = 0; round < 100; round++) {
            int seconds = List.of(1, 10, 60).get(round % 3);
            int first = random.nextInt(20);
            int end = first == 0 || first > 15 ? first + 1 : first + 1 + random.nextInt(3);
            int wrong = random.nextBoolean() ? random.nextInt(500) : 25_000 + random.nextInt(10_000);
            int rows = first > 15 ? end : 20;
            String text = IntStream.range(0, rows)
                    .mapToObj(i -> "%s,48,%s,%s\n"
                            .formatted(
                                    1_773_480_601 + seconds * i,
                                    8 + 0.002 * seconds * i,
                                    i >= first && i < end ? wrong : 9_000 + 3 * seconds * i))
                    .collect(Collectors.joining("", "time,lat,lon,alt_m\n", ""));

            Track track = read(text, AIRCRAFT).tracks().get(0);

            assertThat(IntStream.range(0, rows)
                            .filter(i -> Double.isNaN(track.altitudeM(i)))
                            .boxed()
                            .toList())
                    .as(text)
                    .isEqualTo(IntStream.range(first, end).boxed().toList());
        }
    }

    @Test
    void aCruisingAircraftAtNoAltitudeHasNone() {
        assertThat(positions(read(voyage("alt_ft", "0", 1_773_480_600, 48.1, 8.1, 0.12), AIRCRAFT)))
                .noneMatch(position -> position.endsWith("m"));
        assertThat(positions(read(voyage("alt_ft", "0", 1_773_480_600, 48.1, 8.1, 0.005), AIRCRAFT)))
                .allMatch(position -> position.endsWith(" 0.0m"));
    }
}
