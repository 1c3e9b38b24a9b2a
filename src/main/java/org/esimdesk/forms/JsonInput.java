package org.esimdesk.forms;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.Map;
import org.esimdesk.fields.Limits;
import org.esimdesk.refusal.Refusal;
import org.esimdesk.store.Json;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectReader;

/** Flattens a JSON object into entries. A small file may come inside it, as {@code {"name": …, "base64": …}}. */
final class JsonInput {

    private static final int DEEPEST = 8;
    private static final int MOST_VALUES = 20_000;
    private static final ObjectReader READER = Json.MAPPER.reader().with(StreamReadFeature.STRICT_DUPLICATE_DETECTION);

    private final Submission submission;
    private int values;

    private JsonInput(Submission submission) {
        this.submission = submission;
    }

    static void read(byte[] body, Submission submission) throws IOException {
        JsonNode root;
        try {
            root = READER.readTree(body);
        } catch (JacksonException | NumberFormatException e) {
            throw Refusal.of(Refusal.Kind.INVALID, "not-json", where(e));
        }
        if (!root.isObject() && !root.isMissingNode()) {
            throw Refusal.of(Refusal.Kind.INVALID, "not-json", "1:1");
        }
        for (Map.Entry<String, JsonNode> field : root.properties()) {
            new JsonInput(submission).add(field.getKey(), field.getValue(), 1);
        }
    }

    private static String where(Exception failure) {
        return failure instanceof JacksonException json && json.getLocation() != null
                ? json.getLocation().getLineNr() + ":" + json.getLocation().getColumnNr()
                : "1:1";
    }

    private void add(String path, JsonNode node, int depth) throws IOException {
        if (depth > DEEPEST || ++values > MOST_VALUES || path.length() > Limits.LINE) {
            throw Refusal.of(Refusal.Kind.INVALID, "json-too-complex", DEEPEST, MOST_VALUES);
        }
        if (node.has("base64")) {
            attach(path, node);
        } else if (node.isObject()) {
            for (Map.Entry<String, JsonNode> field : node.properties()) {
                add(path + "." + field.getKey(), field.getValue(), depth + 1);
            }
        } else if (node.isArray() && !node.isEmpty()) {
            for (int i = 0; i < node.size(); i++) {
                add(node.get(i).isObject() ? path + "[" + i + "]" : path, node.get(i), depth + 1);
            }
        } else {
            submission.entries().add(path, node.isString() ? node.stringValue() : scalar(node));
        }
    }

    /** A null or an empty list is a blank, which clears the field in an amendment. */
    private static String scalar(JsonNode node) {
        return node.isNull() || node.isArray() ? "" : node.toString();
    }

    private void attach(String path, JsonNode file) throws IOException {
        byte[] content;
        try {
            content = Base64.getDecoder().decode(file.path("base64").stringValue("!"));
        } catch (IllegalArgumentException e) {
            throw Refusal.invalid(path, "not-a-file");
        }
        submission.attach(path, file.path("name").stringValue(""), content.length, new ByteArrayInputStream(content));
    }
}
