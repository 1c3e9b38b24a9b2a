package org.esimdesk.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.esimdesk.eventstore.events.Json;
import org.esimdesk.testing.Portal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.cfg.JsonNodeFeature;
import tools.jackson.databind.node.ObjectNode;

/** A program that was written against a release keeps working. */
class ReleasedApiTest {
    private static final Path COMMITTED = Path.of("docs", "openapi.json");
    private static final String SMALL = """
        {"paths": {"/cases": {"post": {
          "parameters": [{"name": "q", "schema": {"type": "string"}}],
          "requestBody": {"content": {"application/json": {"schema": {"$ref": "#/components/schemas/New"}}}},
          "responses": {"201": {"content": {"application/json": {"schema": {"$ref": "#/components/schemas/Case"}}}}}}}},
         "components": {"schemas": {
          "New": {"required": ["title"], "properties": {"title": {"maxLength": 200}, "kind": {"enum": ["ship"]}}},
          "Case": {"required": ["id"], "properties": {"id": {"type": "integer"}, "links": {"items": {"$ref": "#/components/schemas/Case"}}}}}}}
        """;

    @Test
    void theCommittedDocumentIsThePortalsAndNothingInItIsBroken() throws IOException {
        ObjectNode served = (ObjectNode) Json.MAPPER.readTree(
                Portal.shared().visitor().open("/v3/api-docs").expect(200).body());
        served.remove("servers");
        Path fresh = Files.writeString(
                Path.of("target", "openapi.json"),
                Json.MAPPER
                                .writerWithDefaultPrettyPrinter()
                                .with(JsonNodeFeature.WRITE_PROPERTIES_SORTED)
                                .writeValueAsString(served)
                        + "\n");
        JsonNode committed = Json.MAPPER.readTree(COMMITTED);

        assertThat(ApiChanges.breaking(committed, served)).isEmpty();
        assertThat(served.equals(committed))
                .as("The API has grown. Copy %s to %s", fresh, COMMITTED)
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        /cases            | /reports                            | post /cases is gone
        "201"             | "200"                               | post /cases 201 is gone
        "q"               | "query"                             | post /cases parameters/q is gone
        "q"               | "q", "required": true               | post /cases parameters requires more
        ["title"]         | ["title", "kind"]                   | post /cases body requires more
        200               | 100                                 | post /cases body/title has a narrower limit
        "ship"            | "vessel"                            | post /cases body/kind has lost a choice
        "links"           | "linked"                            | post /cases 201/links is gone
        "integer"         | ["integer", "null"]                 | post /cases 201/id has another type
        ["id"]            | []                                  | post /cases 201 promises less
        200               | 300                                 |
        "ship"            | "ship", "aircraft"                  |
        ["title"]         | []                                  |
        "links"           | "notes": {"type": "array"}, "links" |
        """)
    void aBreakIsFoundAndAnAdditionIsNone(String before, String after, String found) {
        assertThat(ApiChanges.breaking(Json.MAPPER.readTree(SMALL), Json.MAPPER.readTree(SMALL.replace(before, after))))
                .containsExactlyElementsOf(Stream.ofNullable(found).toList());
    }
}
