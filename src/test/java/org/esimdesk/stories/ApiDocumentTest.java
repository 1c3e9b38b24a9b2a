package org.esimdesk.stories;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.esimdesk.eventstore.events.Json;
import org.esimdesk.shared.parties.Role;
import org.esimdesk.testing.Api;
import org.esimdesk.testing.ApiRecord;
import org.esimdesk.testing.Cast;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.Reply;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ApiDocumentTest {
    private final Portal portal = Portal.shared();
    private final JsonNode document = Json.MAPPER.readTree(
            portal.visitor().open("/v3/api-docs").expect(200).body());

    @Test
    void itHasEveryRouteOfTheApiAndNoOther() {
        // A resource answers 404 where it makes no records, and the document leaves that out.
        Stream<String> served = Routes.of(portal).stream()
                .filter(route -> route.pattern().startsWith("/api/v1/")
                        && !route.equals(new Routes.Route("POST", "/api/v1/orders")))
                .flatMap(route -> Routes.withActions(portal, route).stream()
                        .map(path -> route.method().toLowerCase(Locale.ROOT) + " " + path));

        assertThat(operations().keySet()).containsExactlyInAnyOrderElementsOf(served.toList());
    }

    @Test
    void everyReferenceLeadsToASchemaAndEveryOperationHasItsOwnId() {
        assertThat(document.findValuesAsString("$ref"))
                .isNotEmpty()
                .allMatch(reference -> document.at(reference.substring(1)).isObject());
        assertThat(document.findValuesAsString("operationId"))
                .hasSize(operations().size())
                .doesNotHaveDuplicates();
    }

    /** Generators of clients make one class of {@code Problem} and {@code problem}. */
    @Test
    void noTwoSchemasShareAName() {
        assertThat(document.at("/components/schemas").propertyNames())
                .map(name -> name.toLowerCase(Locale.ROOT).replace("-", ""))
                .isNotEmpty()
                .doesNotHaveDuplicates();
    }

    @Test
    void everyPostThatTakesFieldsSaysWhich() {
        Map<String, JsonNode> operations = operations();

        assertThat(operations.keySet())
                .filteredOn(name -> name.startsWith("post") && !name.matches(".*/(discard|backups|retry)"))
                .isNotEmpty()
                .allMatch(name -> operations.get(name).has("requestBody"));
    }

    @Test
    void answersHaveNoFieldThatTheDocumentLeavesOut() {
        Cast cast = new Cast();
        ApiRecord report = cast.report();
        report.act(cast.notifying, "take-measure", "kind", "disable-transmission", "text", "Off");
        report.act(cast.notifying, "request-information", "to", "EST", "text", "When?");
        Api api = cast.notifying.api();

        for (ApiRecord record : List.of(report, cast.network, cast.ship, cast.authorization)) {
            expectDescribed("get /api/v1/" + record.resource() + "/{id}", api.get(record.path()));
            expectDescribed("get /api/v1/" + record.resource() + "/{id}/events", api.get(record.path() + "/events"));
        }
        expectDescribed("post /api/v1/cases/preview", api.post("/cases/preview", cast.complaint()));
        expectDescribed("post /api/v1/drafts", api.post("/drafts", cast.complaint()));
        expectDescribed("get /api/v1/terminals/find", api.get("/terminals/find?q=" + cast.shipName));
        expectDescribed(
                "post /api/v1/log/check",
                api.post(
                        "/log/check",
                        Map.of("checkpoint", api.get("/log/checkpoint").body())));
        expectDescribed(
                "get /api/v1/backups",
                portal.account("Host", Role.SYSTEM_ADMINISTRATOR).api().get("/backups"));
        Stream.of("/drafts", "/tasks", "/me", "/trail")
                .forEach(path -> expectDescribed("get /api/v1" + path, api.get(path)));
    }

    @Test
    void routesOutsideTheDesksNameTheirParametersAndTheirStatus() {
        Map<String, JsonNode> operations = operations();

        assertThat(operations.get("get /api/v1/trail").path("parameters").findValuesAsString("name"))
                .contains("account", "kind", "from", "until", "cursor");
        assertThat(operations.get("get /api/v1/log/proof").path("parameters").findValuesAsString("name"))
                .containsExactly("from", "to");
        assertThat(operations.get("post /api/v1/backups").path("responses").propertyNames())
                .contains("202")
                .doesNotContain("200");
    }

    private void expectDescribed(String operation, Reply answer) {
        JsonNode content = operations().get(operation).at("/responses/200/content");
        expectDescribed(
                operation + " ",
                answer.expect(200).json(),
                content.values().iterator().next().path("schema"));
    }

    private void expectDescribed(String place, JsonNode value, JsonNode declared) {
        JsonNode schema = declared.has("$ref")
                ? document.at(declared.path("$ref").asString().substring(1))
                : declared;
        assertThat(schema.isObject()).as("%s is described", place).isTrue();
        if (value.isArray()) {
            value.forEach(item -> expectDescribed(place, item, schema.path("items")));
        } else if (schema.has("properties") && !value.isNull()) {
            assertThat(value.isObject()).as("%s is an object", place).isTrue();
            value.properties()
                    .forEach(field -> expectDescribed(
                            place + "/" + field.getKey(),
                            field.getValue(),
                            schema.path("properties").path(field.getKey())));
        } else if (schema.has("enum") && !value.isNull()) {
            assertThat(schema.path("enum").values()).as(place).contains(value);
        }
    }

    private Map<String, JsonNode> operations() {
        Map<String, JsonNode> operations = new TreeMap<>();
        document.path("paths")
                .properties()
                .forEach(path -> Stream.of("get", "post")
                        .filter(path.getValue()::has)
                        .forEach(method -> operations.put(
                                method + " " + path.getKey(), path.getValue().path(method))));
        return operations;
    }
}
