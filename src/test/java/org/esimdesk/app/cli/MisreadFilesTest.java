package org.esimdesk.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.esimdesk.eventstore.events.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Files from other tools, with the right reading of each in {@code expected.json}. */
class MisreadFilesTest {

    private static final Path FOLDER = Path.of("src/test/resources/misread");
    private static final JsonNode EXPECTED =
            Json.MAPPER.readTree(FOLDER.resolve("expected.json").toFile());

    /** The files that cannot be read rightly without the user, and the flag that the command must offer for each. */
    private static final Map<String, List<String>> ANSWERS = Map.of(
            "11-gps-epoch-a.nmea", List.of("--week-rollover=correct"),
            "11-gps-epoch-c.csv", List.of("--epoch=gps"),
            "20-unrelated-column-silences-a.csv", List.of("--column", "unused=Carrier"));

    @TempDir
    Path folder;

    static Stream<String> readable() {
        return EXPECTED.propertyNames().stream()
                .filter(name -> EXPECTED.path(name).path("right").has("positions"));
    }

    private static String station(String kind) {
        return "src/test/resources/vectors/" + kind + "-station.json";
    }

    private static Run screen(String name, String... flags) {
        String station = station(EXPECTED.path(name).path("station").asString());
        return Run.of(
                new Screen(),
                Stream.concat(Stream.of(FOLDER.resolve(name), "--station", station), Stream.of(flags))
                        .toArray());
    }

    private static void assertPosition(JsonNode read, JsonNode right) {
        assertThat(read.path("time")).isEqualTo(right.path("time"));
        for (String value : List.of("lat", "lon", "altitudeM")) {
            assertThat(read.path(value).asDouble(0))
                    .as(value)
                    .isCloseTo(right.path(value).asDouble(0), within(1e-6));
        }
    }

    @ParameterizedTest
    @MethodSource("readable")
    void eachIsReadRightly(String name) {
        JsonNode right = EXPECTED.path(name).path("right");
        List<String> answer = ANSWERS.getOrDefault(name, List.of());
        assertThat(screen(name).errors()).contains(String.join(" ", answer));

        Run run = screen(
                name, Stream.concat(answer.stream(), Stream.of("--positions")).toArray(String[]::new));
        List<JsonNode> positions = run.output()
                .lines()
                .map(Json.MAPPER::readTree)
                .sorted(Comparator.comparing(position -> position.path("time").asString()))
                .toList();

        assertThat(positions).as(run.errors()).hasSize(right.path("positions").asInt());
        assertThat(positions.stream().map(position -> position.path("id")).distinct())
                .hasSize(right.path("terminals").asInt());
        assertPosition(positions.get(0), right.path("first"));
        assertPosition(positions.get(positions.size() - 1), right.path("last"));
        assertThat(run.status()).isEqualTo(right.path("exit").asInt(run.status()));
        assertThat(run.errors()).doesNotContain("Warning");
        if (right.has("territories")) {
            JsonNode territories = positions.get(0).path("territories");
            assertThat(territories)
                    .isNotEmpty()
                    .isEqualTo(right.path("territories").isArray() ? right.path("territories") : territories);
        }
    }

    @Test
    void aSpikeInAltitudeIsNoBreach() {
        Run run = screen("15-altitude-spike-a.csv");

        assertThat(run.errors()).contains("impossible spikes: 1, the first at line 5");
        assertThat(run.output()).doesNotContain("§3.2", "no usable altitude");
    }

    @Test
    void aRefusalNamesTheCauseAndQuotesTheCell() {
        assertThat(screen("19-time-unreadable-b.csv").expect(2)).contains("“1.77348E+12”", "rounded");
        assertThat(screen("19-time-unreadable-c.csv").expect(2))
                .contains("date is missing", "“Sat 05:30:00 AM”", "--date=2026-03-14");
        assertThat(screen("19-time-unreadable-c.csv", "--date=2026-03-14").errors())
                .contains("2026-03-14T09:30:00Z | 48 | 8 | 10668 m");
    }

    @ParameterizedTest
    @CsvSource({"a, Line 16 has a trailing comma", "b, Line 1 has a comment", "c, is empty"})
    void aStationFileThatIsNoJsonIsToldWhy(String letter, String cause) {
        assertThat(Run.of(new Check(), FOLDER.resolve("23-station-message-" + letter + ".json"), "--json")
                        .expect(2))
                .contains(cause);
    }

    @Test
    void anAltitudeThatIsClampedToTheGroundIsNone() {
        Run run = screen("24-kml-clamped.kml", "--json");

        assertThat(run.errors()).contains("clamped to the ground, and so have no altitude: 6");
        assertThat(Json.MAPPER
                        .readTree(run.output())
                        .path("terminals")
                        .valueStream()
                        .map(terminal -> terminal.path("id").asString() + terminal.path("unchecked")))
                .containsExactly(
                        "ABS[]",
                        "CLAMP[{\"reason\":\"no-altitude\",\"count\":6}]",
                        "NOALT[{\"reason\":\"no-altitude\",\"count\":6}]");
    }

    @Test
    void simulatedFixesAreSetAsideAndCounted() {
        assertThat(screen("25-nmea-simulated.nmea").errors())
                .contains("Set aside, simulated or entered by hand: 8.", "dead reckoning: 2", "Warning: Most rows");
    }

    @Test
    void oldDatesNameTheWeekRollover() {
        assertThat(screen("11-gps-epoch-a.nmea").output()).contains("GPS week rollover");
    }

    /** The first flags that each text brings, split as a shell would, make it readable or change how it is read. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Zeit,Breite,Länge (Grad)\n2026-03-14 09:30,56.1,3.1",
                "time,lat,Longitude (A),Longitude (B)\n1773480600,56,3,-30",
                "time,lat,lon,lon\n1773480600,56,3.1,-30",
                "time,lat,lon ($it's),lon (2)\n1773480600,56,3,-30",
                "Local time,lat,lon\n2026-03-14 09:30,56,3",
                "time,lat,lon\n09:30,56,3",
                "time,lat,lon\n26/03/14 09:30,56,3",
                "time,coordinates\n1773480600,3.1 56.1",
                "time,lat,lon\n1773480600,33.8,71.9",
                "time,lat,lon,Schiff\n1773480600,56,3.001,A\n1773480601,50,-9,B\n1773480602,56,3,A\n1773480603,50,-9,B"
            })
    void eachFlagThatIsSuggestedWorksWhenPasted(String text) throws IOException {
        List<Object> command = new ArrayList<>(
                List.of(Files.writeString(folder.resolve("log.csv"), text), "--station", station("ship")));
        String said = Run.of(new Screen(), command.toArray()).errors();
        String flags = said.substring(said.indexOf(" --"))
                .lines()
                .findFirst()
                .orElseThrow()
                .split(" or ", -1)[0];
        Pattern.compile("(?:\"[^\"]*\"|'[^']*'|\\\\'|[^ \"'])+")
                .matcher(flags)
                .results()
                .forEach(word -> command.add(word.group().replaceAll("\"([^\"]*)\"|'([^']*)'|\\\\(')", "$1$2$3")));

        Run again = Run.of(new Screen(), command.toArray());

        assertThat(again.status()).as(again.errors()).isLessThan(2);
        assertThat(again.errors()).contains("0 set aside").doesNotContain("Warning");
    }

    @Test
    void theTerminalsColumnGoesByTheNameThatTheReadingGivesIt() {
        assertThat(screen("12-row-id-as-terminal-a.csv", "--column", "terminal=id")
                        .errors())
                .contains("6 terminals", "as many terminals as rows");
    }
}
