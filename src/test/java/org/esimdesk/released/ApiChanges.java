package org.esimdesk.released;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.esimdesk.eventstore.events.Json;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The differences between two OpenAPI documents that could break a program written against the older. */
public final class ApiChanges {
    private static final List<String> UPPER_BOUNDS = List.of("maxLength", "maxItems", "maximum");
    private static final List<String> LOWER_BOUNDS = List.of("minLength", "minItems", "minimum");

    private enum Way {
        SENT,
        ANSWERED
    }

    private record Compared(String older, String newer, Way way) {}

    private final JsonNode older;
    private final JsonNode newer;
    private final Set<Compared> compared = new HashSet<>();
    private final List<String> breaks = new ArrayList<>();

    private ApiChanges(JsonNode older, JsonNode newer) {
        this.older = older;
        this.newer = newer;
    }

    public static List<String> breaking(JsonNode older, JsonNode newer) {
        ApiChanges changes = new ApiChanges(older, newer);
        older.path("paths")
                .forEachEntry((path, methods) -> methods.forEachEntry((method, was) -> changes.operation(
                        method + " " + path, was, newer.path("paths").path(path).path(method))));
        return changes.breaks;
    }

    private void operation(String place, JsonNode was, JsonNode now) {
        if (gone(place, now)) {
            return;
        }
        note(!was.path("operationId").equals(now.path("operationId")), place, "has another id");
        schema(place + " parameters", asObject(was.path("parameters")), asObject(now.path("parameters")), Way.SENT);
        note(
                now.at("/requestBody/required").asBoolean(false)
                        && !was.at("/requestBody/required").asBoolean(false),
                place,
                "needs a body");
        content(place + " body", was.path("requestBody"), now.path("requestBody"), Way.SENT);
        was.path("responses").forEachEntry((status, answer) -> {
            if (!gone(place + " " + status, now.path("responses").path(status))) {
                content(place + " " + status, answer, now.path("responses").path(status), Way.ANSWERED);
            }
        });
    }

    private void content(String place, JsonNode was, JsonNode now, Way way) {
        was.path("content").forEachEntry((type, body) -> {
            if (!gone(place + " " + type, now.path("content").path(type))) {
                schema(
                        place,
                        body.path("schema"),
                        now.path("content").path(type).path("schema"),
                        way);
            }
        });
    }

    private void schema(String place, JsonNode before, JsonNode after, Way way) {
        if (before.isMissingNode() || gone(place, after)) {
            return;
        }
        if (before.has("$ref")
                && after.has("$ref")
                && !compared.add(new Compared(
                        before.path("$ref").asString(), after.path("$ref").asString(), way))) {
            return;
        }
        JsonNode was = resolved(older, before);
        JsonNode now = resolved(newer, after);
        boolean sent = way == Way.SENT;
        note(
                sent
                        ? !texts(now, "type").containsAll(texts(was, "type"))
                        : !texts(was, "type").containsAll(texts(now, "type")),
                place,
                "has another type");
        note(!was.path("format").equals(now.path("format")), place, "has another format");
        note(
                now.has("enum") && (was.has("enum") ? !texts(now, "enum").containsAll(texts(was, "enum")) : sent),
                place,
                "has lost a choice");
        note(
                sent
                        ? !texts(was, "required").containsAll(texts(now, "required"))
                        : !texts(now, "required").containsAll(texts(was, "required")),
                place,
                sent ? "requires more" : "promises less");
        note(sent && narrower(was, now), place, "has a narrower limit");
        was.path("properties")
                .forEachEntry((name, field) ->
                        schema(place + "/" + name, field, now.path("properties").path(name), way));
        schema(place + "[]", was.path("items"), now.path("items"), way);
        for (String combination : List.of("oneOf", "anyOf", "allOf")) {
            for (int at = 0; at < was.path(combination).size(); at++) {
                schema(
                        place,
                        was.path(combination).get(at),
                        now.path(combination).path(at),
                        way);
            }
        }
    }

    private static boolean narrower(JsonNode was, JsonNode now) {
        return UPPER_BOUNDS.stream()
                        .anyMatch(bound -> now.path(bound).asDouble(Double.MAX_VALUE)
                                < was.path(bound).asDouble(Double.MAX_VALUE))
                || LOWER_BOUNDS.stream()
                        .anyMatch(bound -> now.path(bound).asDouble(-Double.MAX_VALUE)
                                > was.path(bound).asDouble(-Double.MAX_VALUE));
    }

    /** Parameters follow the same rules as a body's fields. */
    private static JsonNode asObject(JsonNode parameters) {
        ObjectNode object = Json.MAPPER.createObjectNode();
        for (JsonNode parameter : parameters) {
            String name = parameter.path("name").asString();
            object.withObjectProperty("properties").set(name, parameter.path("schema"));
            if (parameter.path("required").asBoolean(false)) {
                object.withArrayProperty("required").add(name);
            }
        }
        return object;
    }

    private static JsonNode resolved(JsonNode document, JsonNode schema) {
        return schema.has("$ref") ? document.at(schema.path("$ref").asString().substring(1)) : schema;
    }

    private static List<JsonNode> texts(JsonNode schema, String keyword) {
        JsonNode value = schema.path(keyword);
        return value.isValueNode() ? List.of(value) : value.valueStream().toList();
    }

    private boolean gone(String place, JsonNode now) {
        note(now.isMissingNode(), place, "is gone");
        return now.isMissingNode();
    }

    private void note(boolean broken, String place, String how) {
        if (broken) {
            breaks.add(place + " " + how);
        }
    }
}
