package org.esimdesk.oversight.backup;

import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.esimdesk.eventstore.database.DatabaseRow;
import org.esimdesk.eventstore.database.TableScanner;
import org.esimdesk.eventstore.events.Json;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.StreamWriteFeature;

/** A table in a backup: JSON lines. The first lists the columns, and each other is a row, with bytes in base64. */
final class TableFile {
    private static final String FOLDER = "tables/";
    private static final String ENDING = ".jsonl";

    private TableFile() {}

    static String path(String table) {
        return FOLDER + table + ENDING;
    }

    static Optional<String> tableAt(String path) {
        return path.matches(FOLDER + "[a-z_]+" + Pattern.quote(ENDING))
                ? Optional.of(path.substring(FOLDER.length(), path.length() - ENDING.length()))
                : Optional.empty();
    }

    static void write(TableScanner source, String table, OutputStream out) {
        try (JsonGenerator json = Json.MAPPER
                .writer()
                .without(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .withRootValueSeparator("\n")
                .createGenerator(out)) {
            AtomicBoolean first = new AtomicBoolean(true);
            source.scan(table, row -> {
                List<DatabaseRow.DatabaseColumn> columns = row.shape().columns();
                if (first.getAndSet(false)) {
                    json.writePOJO(columns);
                }
                json.writeStartArray();
                IntStream.range(0, columns.size()).forEach(place -> write(json, row.value(place)));
                json.writeEndArray();
            });
        }
    }

    private static void write(JsonGenerator json, @Nullable Object value) {
        if (value == null) {
            json.writeNull();
        } else if (value instanceof byte[] bytes) {
            json.writeBinary(bytes);
        } else if (value instanceof Long number) {
            json.writeNumber(number);
        } else if (value instanceof Boolean flag) {
            json.writeBoolean(flag);
        } else {
            json.writeString(value.toString());
        }
    }
}
