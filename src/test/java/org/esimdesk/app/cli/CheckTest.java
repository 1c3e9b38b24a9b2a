package org.esimdesk.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.esimdesk.engineering.annexes.Stations;
import org.esimdesk.eventstore.events.Json;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;
import tools.jackson.databind.JsonNode;

class CheckTest {
    private static final double TOLERANCE_DB = 0.05;

    @TempDir
    Path folder;

    record Run(int status, String output, String errors) {}

    static Stream<Named<JsonNode>> vectors() throws IOException {
        return Stations.vectors().stream()
                .map(vector -> Named.of(vector.path("name").asString(), vector));
    }

    private static Run check(String... arguments) {
        PrintStream out = System.out;
        PrintStream err = System.err;
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        System.setOut(new PrintStream(output, true, UTF_8));
        System.setErr(new PrintStream(errors, true, UTF_8));
        try {
            return new Run(
                    new CommandLine(new Check()).execute(arguments), output.toString(UTF_8), errors.toString(UTF_8));
        } finally {
            System.setOut(out);
            System.setErr(err);
        }
    }

    private String file(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content).toString();
    }

    @ParameterizedTest
    @MethodSource("vectors")
    void everyVector(JsonNode vector) throws IOException {
        Run run = check(file("station.json", vector.path("station").toString()), "--json");

        JsonNode expected = vector.path("expect");
        Comparator<JsonNode> near = (a, b) ->
                a.equals(b) || (a.isNumber() && b.isNumber() && Math.abs(a.asDouble() - b.asDouble()) <= TOLERANCE_DB)
                        ? 0
                        : 1;
        assertThat(Json.MAPPER.readTree(run.output).equals(near, expected))
                .as("%s against %s", run, expected)
                .isTrue();
        assertThat(run.status).isEqualTo(expected.toString().matches(".*(fails|needs-agreement).*") ? 1 : 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ship", "aircraft", "vehicle"})
    void theExamplesPass(String name) {
        Run run = check("src/main/resources/examples/" + name + ".json");

        assertThat(run.output).contains("meets the limits", "Annex", "margin");
        assertThat(run.status).isZero();
    }

    @Test
    void aStationThatFailsIsToldWhatWouldPass() throws IOException {
        Run run =
                check(file("low.json", Stations.vectors().get(1).path("station").toString()));

        assertThat(run.output).contains("Annex 3 §2.2", "limit 24.44", "margin -1.55 dB", "-58.55 dBW/Hz", "5.8°");
    }

    @Test
    void aBadFileIsNamedWithItsFieldAndTheOthersAreStillChecked() throws IOException {
        String good = Files.readString(Path.of("src/main/resources/examples/ship.json"));

        Run run = check(file("bad.json", good.replace("28300", "28.3")), file("good.json", good), "--json");

        assertThat(run.status).isEqualTo(2);
        assertThat(run.errors).contains("bad.json: emissions[0].centreMhz", "GHz");
        assertThat(run.output.lines())
                .satisfiesExactly(
                        line -> assertThat(line).startsWith("{\"errors\""),
                        line -> assertThat(line).contains("meets-mask"));
    }
}
