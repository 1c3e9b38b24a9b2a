package org.esimdesk.engineering.tracks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.esimdesk.engineering.screening.PublicLogs;
import org.esimdesk.engineering.tracks.reading.PositionLog;
import org.esimdesk.engineering.tracks.report.LogLayout;
import org.esimdesk.engineering.tracks.report.ReadingOptions;
import org.esimdesk.engineering.tracks.report.ReadingReport;
import org.esimdesk.testing.Refusals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Public logs, which are not part of the project. The tests are skipped without them. */
class RealLogsTest extends Logs {

    private static Path real(String name) {
        Path file = PublicLogs.FOLDER.resolve(name);
        assumeTrue(Files.exists(file));
        return file;
    }

    private static PositionLog log(String name) {
        return PositionLog.read(real(name), name.startsWith("ship") ? SHIP : ReadingOptions.NONE);
    }

    @ParameterizedTest
    @CsvSource({
        "ship-norfolk-outbound.csv, NOAA, 1239, 1, 0, 0",
        "ships-new-york-noaa.csv, NOAA, 8689, 295, 2, 0",
        "ship-laesoe-ferry-dma.csv, DMA, 735, 1, 1, 0",
        "ships-ambiguous-dates-dma.csv, DMA, 99, 63, 1, 0",
        "ships-solent.csv, OWN, 18623, 91, 3, 1",
        "ships-norway-semicolons.csv, OWN, 13, 5, 0, 0",
        "ship-ruegen.nmea, OWN, 14264, 1, 0, 0",
        "ship-ottawa-river.gpx, OWN, 1312, 1, 0, 0",
        "flight-istanbul-oslo-fr24.csv, FLIGHTRADAR24, 634, 1, 0, 0",
        "flight-zurich-cancun-fr24.csv, FLIGHTRADAR24, 1249, 1, 0, 0",
        "flight-across-180-fr24.csv, FLIGHTRADAR24, 40, 1, 0, 0",
        "flight-zurich-frankfurt.kml, OWN, 87, 1, 0, 0",
        "flights-uk-opensky.csv, OPENSKY, 6052, 84, 0, 621"
    })
    void accountsForEveryRow(String name, LogLayout layout, long rows, int terminals, long merged, long setAside) {
        PositionLog log = log(name);

        assertThat(reading(log).layout()).isEqualTo(layout);
        assertThat(log.report())
                .extracting(
                        ReadingReport::rows, ReadingReport::terminals, ReadingReport::merged, ReadingReport::setAside)
                .containsExactly(rows, terminals, merged, setAside);
        log.tracks()
                .forEach(track -> assertThat(IntStream.range(0, track.size())
                                .mapToLong(track::epochMillis)
                                .toArray())
                        .isSorted());
    }

    @ParameterizedTest
    @CsvSource({
        "ship-laesoe-ferry-dma.csv, 2022-10-15T, 2022-10-15T",
        "ships-ambiguous-dates-dma.csv, 2021-09-07T, 2021-09-07T",
        "ship-ruegen.nmea, 2013-06-30T08:58:59Z, 2013-06-30T12:56:42Z",
        "flights-uk-opensky.csv, 2021-07-12T14, 2021-07-12T14"
    })
    void findsThePeriod(String name, String from, String to) {
        ReadingReport report = log(name).report();

        assertThat(report.from()).asString().startsWith(from);
        assertThat(report.to()).asString().startsWith(to);
    }

    @ParameterizedTest
    @CsvSource({"flight-istanbul-oslo-fr24.csv, 11590", "flight-zurich-frankfurt.kml, 7308"})
    void givesAltitudesInMetres(String name, long highest) {
        Track track = log(name).tracks().get(0);

        assertThat(Math.round(IntStream.range(0, track.size())
                        .mapToDouble(track::altitudeM)
                        .max()
                        .orElseThrow()))
                .isEqualTo(highest);
    }

    @ParameterizedTest
    @CsvSource({"ship-norfolk-outbound.csv, 378", "flight-zurich-cancun-fr24.csv, 26"})
    void keepsGaps(String name, long minutes) {
        Track track = log(name).tracks().get(0);
        long longest = IntStream.range(1, track.size())
                .mapToLong(i -> track.epochMillis(i) - track.epochMillis(i - 1))
                .max()
                .orElseThrow();

        assertThat(longest / 60_000.0).isBetween(minutes - 0.5, minutes + 1.0);
    }

    @Test
    void findsLongitudeBeforeLatitude() {
        assertThat(positions(log("ships-new-york-noaa.csv").tracks().get(0)).get(0))
                .isEqualTo("367000140 2020-06-30T00:00:00Z 40.64409 -74.07157");
    }

    @Test
    void reportsTheImpossibleFixAndTheStaleOnes() {
        assertThat(setAside(log("ships-solent.csv"))).containsExactly("8209 JUMP");
        assertThat(setAside(log("flights-uk-opensky.csv"))).allMatch(row -> row.endsWith("STALE"));
    }

    @Test
    void theSameDatesUnderUnknownHeadersAreAmbiguous() throws IOException {
        String renamed = Files.readString(real("ships-ambiguous-dates-dma.csv"))
                .replace("# Timestamp,Type of mobile", "time,class");

        assertThat(Refusals.choices(() -> read(renamed))).containsExactly("day-first", "month-first");
    }
}
