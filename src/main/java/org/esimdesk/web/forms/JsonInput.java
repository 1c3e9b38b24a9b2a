package org.esimdesk.web.forms;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Base64;
import java.util.Map;
import java.util.stream.Collectors;
import org.esimdesk.shared.fields.FormData;
import org.esimdesk.shared.fields.Limits;
import org.esimdesk.shared.refusal.Refusal;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.json.JsonMapper;

/** Flattens a JSON object into entries. A small file may come inside it, as {@code {"name": …, "base64": …}}. */
final class JsonInput {

    private static final int DEEPEST = 8;
    private static final int MOST_VALUES = 20_000;
    /** The tree is built before it is judged, so the parser stops what could only be refused. A table adds two levels. */
    private static final StreamReadConstraints BOUNDS = StreamReadConstraints.builder()
            .maxNestingDepth(DEEPEST + 2)
            .maxTokenCount(40L * MOST_VALUES)
            .build();

    private static final ObjectReader READER = JsonMapper.builder(
                    JsonFactory.builder().streamReadConstraints(BOUNDS).build())
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .build()
            .reader()
            .with(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            // So that NaN is refused under its field's name, and not as a place in the text.
            .with(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS);

    /** Takes a file that came inside the JSON. */
    @FunctionalInterface
    interface Attachments {
        void attach(String field, String name, long size, InputStream content) throws IOException;
    }

    private final FormData formData;
    private final Attachments attachments;
    private int values;

    private JsonInput(FormData formData, Attachments attachments) {
        this.formData = formData;
        this.attachments = attachments;
    }

    static void read(byte[] body, FormData formData, Attachments attachments) throws IOException {
        JsonNode root;
        try {
            root = READER.readTree(body);
        } catch (StreamConstraintsException e) {
            throw tooComplex();
        } catch (JacksonException | NumberFormatException e) {
            throw Refusal.of(Refusal.Kind.INVALID, "not-json", where(e));
        }
        if (!root.isObject() && !root.isMissingNode()) {
            throw Refusal.of(Refusal.Kind.INVALID, "not-json", "1:1");
        }
        for (Map.Entry<String, JsonNode> field : root.properties()) {
            new JsonInput(formData, attachments).add(field.getKey(), field.getValue(), 1);
        }
    }

    private static Refusal tooComplex() {
        return Refusal.of(Refusal.Kind.INVALID, "json-too-complex", DEEPEST, MOST_VALUES);
    }

    private static String where(Exception failure) {
        return failure instanceof JacksonException json && json.getLocation() != null
                ? json.getLocation().getLineNr() + ":" + json.getLocation().getColumnNr()
                : "1:1";
    }

    private void add(String path, JsonNode node, int depth) throws IOException {
        if (depth > DEEPEST || ++values > MOST_VALUES || path.length() > Limits.LINE) {
            throw tooComplex();
        }
        if (node.has("base64")) {
            attach(path, node);
        } else if (node.isObject()) {
            for (Map.Entry<String, JsonNode> field : node.properties()) {
                add(path + "." + field.getKey(), field.getValue(), depth + 1);
            }
        } else if (node.path(0).isArray()) {
            formData.add(path, node.valueStream().map(JsonInput::row).collect(Collectors.joining("\n")));
        } else if (node.isArray() && !node.isEmpty()) {
            for (int i = 0; i < node.size(); i++) {
                add(node.get(i).isObject() ? path + "[" + i + "]" : path, node.get(i), depth + 1);
            }
        } else {
            formData.add(path, node.isString() ? node.stringValue() : scalar(node));
        }
    }

    /** A table's row, as it would be pasted. An empty one is not passed over as a blank line would be. */
    private static String row(JsonNode cells) {
        return cells.isEmpty()
                ? "?"
                : cells.valueStream().map(JsonNode::toString).collect(Collectors.joining(";"));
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
        attachments.attach(path, file.path("name").stringValue(""), content.length, new ByteArrayInputStream(content));
    }
}
