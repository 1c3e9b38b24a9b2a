package org.esimdesk.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.esimdesk.engineering.atlas.Atlas;
import org.esimdesk.engineering.screening.Permissions;
import org.esimdesk.engineering.screening.PublicLogs;
import org.esimdesk.engineering.screening.Screening;
import org.esimdesk.engineering.screening.TerminalTrack;
import org.esimdesk.engineering.tracks.reading.PositionLog;
import org.esimdesk.engineering.tracks.report.ReadingOptions;
import org.esimdesk.eventstore.events.Json;
import org.esimdesk.shared.values.EsimKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class ScreenTest {
    private static final String VECTORS = "src/test/resources/vectors/";
    private static final String SHIP = VECTORS + "ship-station.json";
    private static final String AIRCRAFT = VECTORS + "aircraft-station.json";

    /** In kilometres and in decibels. */
    private static final double TOLERANCE = 0.2;

    @TempDir
    Path folder;

    private static Run screen(String log, String station, String... options) {
        return Run.of(
                new Screen(),
                Stream.concat(Stream.of(log, "--station", station), Arrays.stream(options))
                        .toArray());
    }

    private static List<JsonNode> lines(String text) {
        return text.lines().map(Json.MAPPER::readTree).toList();
    }

    private static List<JsonNode> episodes(String publicLog, String station, String kind) {
        assumeTrue(PublicLogs.present());
        return Json.MAPPER
                .readTree(screen(PublicLogs.FOLDER.resolve(publicLog).toString(), station, "--json")
                        .output())
                .path("episodes")
                .valueStream()
                .filter(episode -> episode.path("kind").asString().equals(kind))
                .toList();
    }

    private static List<JsonNode> positions(String publicLog, String station) {
        assumeTrue(PublicLogs.present());
        return lines(screen(PublicLogs.FOLDER.resolve(publicLog).toString(), station, "--positions")
                .output());
    }

    private static List<String> territories(List<JsonNode> positions) {
        return positions.stream()
                .flatMap(position -> position.path("territories").valueStream())
                .map(JsonNode::asString)
                .distinct()
                .toList();
    }

    private static long longestGap(String publicLog, String station) {
        return Math.round(episodes(publicLog, station, "gap").stream()
                .mapToDouble(gap -> gap.at("/worst/value").asDouble())
                .max()
                .orElseThrow());
    }

    private String log(String rows) throws IOException {
        return Files.writeString(folder.resolve("log.csv"), "id,time,lat,lon\n" + rows)
                .toString();
    }

    @ParameterizedTest
    @ValueSource(strings = {"ship", "aircraft"})
    void everyVector(String kind) throws IOException {
        List<JsonNode> expected = lines(Files.readString(Path.of(VECTORS + kind + "-expected.jsonl")));
        List<JsonNode> printed =
                lines(screen(VECTORS + kind + "-positions.csv", VECTORS + kind + "-station.json", "--positions")
                        .output());
        Comparator<JsonNode> near = (a, b) ->
                a.equals(b) || (a.isNumber() && b.isNumber() && Math.abs(a.asDouble() - b.asDouble()) <= TOLERANCE)
                        ? 0
                        : 1;

        assertThat(printed)
                .zipSatisfy(
                        expected,
                        (position, vector) -> vector.properties()
                                .forEach(value -> assertThat(
                                                position.path(value.getKey()).equals(near, value.getValue()))
                                        .as("%s against %s", position, vector)
                                        .isTrue()));
        assertThat(printed.get(1).path("time").asString()).isEqualTo("2026-03-14T00:01:00Z");
    }

    @Test
    void aStretchSaysWhatItWouldNeedInEveryForm() throws IOException {
        String log = log("ferry,2026-03-14T00:00:00Z,55.6,12.8\n");
        Run text = screen(log, SHIP);
        Run json = screen(log, SHIP, "--json");

        assertThat(text.output())
                .contains(
                        "resolves 3",
                        "Annex 3 §2.1",
                        "authorization of Denmark",
                        "agreement of Sweden",
                        "if transmitting",
                        "indicative");
        assertThat(Json.MAPPER.readTree(json.output()).findValuesAsString("administration"))
                .containsExactlyInAnyOrder("DNK", "DNK", "S");
        assertThat(List.of(text, json, screen(log, SHIP, "--positions")))
                .extracting(Run::status)
                .containsOnly(1);
    }

    @Test
    void theOpenSeaIsClear() throws IOException {
        assertThat(screen(log("ferry,2026-03-14T00:00:00Z,56,3\nTotal,,,\n"), SHIP)
                        .expect(0))
                .contains("1 position: Clear");
    }

    @Test
    void anAircraftWithNoAltitudeIsNotSaidToBeChecked() throws IOException {
        JsonNode position = lines(screen(log("plane,2026-03-14T00:00:00Z,56,3\n"), AIRCRAFT, "--positions")
                        .output())
                .get(0);

        assertThat(position.toString()).contains("\"altitudeM\":null", "\"pfdMarginDb\":{}", "\"pfdChecked\":false");
    }

    @Test
    void badInputPrintsNoResult() throws IOException {
        String log = log("ferry,2026-03-14T00:00:00Z,56,3\n");

        assertThat(List.of(
                        screen(log, log),
                        screen(SHIP, SHIP),
                        screen(log + ".absent", SHIP),
                        screen(log, SHIP, "--json", "--positions")))
                .allSatisfy(run ->
                        assertThat(run).extracting(Run::status, Run::output).containsExactly(2, ""));
    }

    @Test
    void aRealShipLeavesTheTerritoryAndThenTheSeventyKilometres() {
        String log = "ship-norfolk-outbound.csv";

        assertThat(episodes(log, SHIP, "territory"))
                .last()
                .satisfies(last -> assertThat(last.path("until").asString()).isEqualTo("2020-06-05T17:57:24Z"));
        assertThat(episodes(log, SHIP, "coast"))
                .last()
                .satisfies(last -> assertThat(last.path("until").asString()).isEqualTo("2020-06-05T20:42:05Z"));
        assertThat(longestGap(log, SHIP)).isEqualTo(378);
    }

    @Test
    void aRealBoatOnARiverIsOnLand() {
        assertThat(positions("ship-ottawa-river.gpx", SHIP))
                .hasSize(1_312)
                .allMatch(position -> position.at("/coastKm/CAN").asDouble(-1) == 0);
    }

    @Test
    void aRealWildFixIsNoBreach() {
        assertThat(episodes("ships-solent.csv", SHIP, "coast"))
                .isNotEmpty()
                .allMatch(episode -> episode.path("administration").asString().equals("G"));
    }

    @Test
    void realFlightsCrossTheirTerritoriesInOrder() {
        assertThat(territories(positions("flight-istanbul-oslo-fr24.csv", AIRCRAFT)))
                .containsExactly("TUR", "BGR", "ROU", "HUN", "SVK", "POL", "SWE", "NOR");
        assertThat(territories(positions("flight-zurich-cancun-fr24.csv", AIRCRAFT)))
                .containsExactly("CHE", "FRA", "GBR", "IMN", "CAN", "USA", "MEX");
        assertThat(longestGap("flight-zurich-cancun-fr24.csv", AIRCRAFT)).isEqualTo(26);
    }

    @Test
    void aRealFlightAcross180IsInNoTerritoryAndIsNotDrawnRoundTheWorld() {
        String log = "flight-across-180-fr24.csv";
        assertThat(territories(positions(log, AIRCRAFT))).isEmpty();

        try (PositionLog read = PositionLog.read(PublicLogs.FOLDER.resolve(log), ReadingOptions.NONE)) {
            assertThat(Screening.of(
                                    Atlas.builtIn(),
                                    TerminalTrack.of(read.tracks().get(0), EsimKind.AERONAUTICAL, Permissions.NONE))
                            .line())
                    .isNotEmpty()
                    .allMatch(stretch -> stretch.points().stream()
                                    .map(point -> point.get(1) > 0)
                                    .distinct()
                                    .count()
                            == 1);
        }
    }

    @Test
    void realFlightsAreCheckedWhereverEitherAltitudeIsSound() {
        // In five rows both altitudes jump by a kilometre or more, and back within ten seconds.
        assertThat(positions("flights-uk-opensky.csv", AIRCRAFT))
                .hasSize(5_431)
                .filteredOn(position -> !position.path("pfdChecked").asBoolean())
                .hasSize(5);
    }

    /** Each log would be clear but for one thing. A tilde parts the rows. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ship     | A,2026-03-14T00:00:00Z,56.1,3~A,2026-03-14T09:00:00Z,56.1,3                              | gaps
            ship     | A,2026-03-14T00:00:00Z,56.1,3~A,never,56.1,3~A,2026-03-14T00:10:00Z,56.1,3               | set-aside
            ship     | A,2026-03-14T00:00:00Z,-40,41.6~A,2026-03-14T00:29:00Z,-40,42.7                          | out-of-view
            ship     | A,2096-03-14T00:00:00Z,56.1,3                                                            | reading-in-doubt
            ship     | A,2026-03-14T00:00:00Z,-63.2,-56.5                                                       | undetermined-territory
            aircraft | A,2026-03-14T00:00:00Z,56.1,3                                                            | no-altitude
            """)
    void clearMeansThatEverythingWasChecked(String station, String rows, String reason) throws IOException {
        Run run = screen(log(rows.replace('~', '\n')), VECTORS + station + "-station.json", "--json");
        JsonNode terminal = Json.MAPPER.readTree(run.expect(0)).at("/terminals/0");

        assertThat(terminal.path("result").asString()).isEqualTo("unchecked");
        assertThat(terminal.path("unchecked").toString())
                .isEqualTo("[{\"reason\":\"%s\",\"count\":1}]".formatted(reason));
    }
}
