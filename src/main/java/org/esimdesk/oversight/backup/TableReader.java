package org.esimdesk.oversight.backup;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.esimdesk.eventstore.database.DatabaseRow;
import org.esimdesk.eventstore.log.AuditedColumns;
import org.esimdesk.shared.fields.Names;
import org.esimdesk.shared.refusal.Refusal;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;

/**
 * Reads a {@link TableFile} strictly, and one row at a time. A valid signature does not make it safe, since a backup
 * brings its own key.
 */
final class TableReader {
    private static final int ROW_MEGABYTES = 64;
    private static final int TEXT_CHARACTERS = 16_000_000;
    private static final int MOST_COLUMNS = 200;

    private static final JsonFactory JSON = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(TEXT_CHARACTERS)
                    .build())
            .build();

    private final String table;
    private long line = 1;
    private long bytesOfRow;

    TableReader(String table) {
        this.table = table;
    }

    void read(InputStream in, Consumer<DatabaseRow> each) {
        try (JsonParser json = JSON.createParser(ObjectReadContext.empty(), bounded(in))) {
            if (json.nextToken() == null) {
                return;
            }
            DatabaseRow.RowShape shape = new DatabaseRow.RowShape(columns(json));
            for (line++; json.nextToken() != null; line++) {
                bytesOfRow = 0;
                DatabaseRow row = row(json, shape);
                expect(AuditedColumns.areIn(table, row));
                each.accept(row);
            }
        } catch (StreamConstraintsException e) {
            throw tooLarge();
        } catch (JacksonException | DateTimeParseException e) {
            throw invalid();
        }
    }

    private List<DatabaseRow.DatabaseColumn> columns(JsonParser json) {
        expect(json.currentToken() == JsonToken.START_ARRAY);
        List<DatabaseRow.DatabaseColumn> columns = new ArrayList<>();
        Set<String> names = new HashSet<>();
        while (json.nextToken() == JsonToken.START_OBJECT) {
            String name = member(json, "name");
            // The name goes into a restore's SQL.
            expect(name.matches("[a-z0-9_]{1,63}") && names.add(name) && names.size() <= MOST_COLUMNS);
            columns.add(new DatabaseRow.DatabaseColumn(name, type(member(json, "type"))));
            expect(json.nextToken() == JsonToken.END_OBJECT);
        }
        expect(json.currentToken() == JsonToken.END_ARRAY && !columns.isEmpty());
        return columns;
    }

    private String member(JsonParser json, String name) {
        expect(name.equals(json.nextName()) && json.nextToken() == JsonToken.VALUE_STRING);
        return json.getString();
    }

    private DatabaseRow.ColumnType type(String name) {
        return Arrays.stream(DatabaseRow.ColumnType.values())
                .filter(type -> Names.kebab(type).equals(name))
                .findFirst()
                .orElseThrow(this::invalid);
    }

    private DatabaseRow row(JsonParser json, DatabaseRow.RowShape shape) {
        expect(json.currentToken() == JsonToken.START_ARRAY);
        @Nullable Object[] values = new Object[shape.columns().size()];
        for (int place = 0; place < values.length; place++) {
            values[place] = json.nextToken() == JsonToken.VALUE_NULL
                    ? null
                    : value(json, shape.columns().get(place).type());
        }
        expect(json.nextToken() == JsonToken.END_ARRAY);
        return new DatabaseRow(shape, values);
    }

    private Object value(JsonParser json, DatabaseRow.ColumnType type) {
        JsonToken token = json.currentToken();
        expect(
                switch (type) {
                    case TEXT, TIME, BYTES -> token == JsonToken.VALUE_STRING;
                    case NUMBER -> token == JsonToken.VALUE_NUMBER_INT;
                    case FLAG -> token == JsonToken.VALUE_TRUE || token == JsonToken.VALUE_FALSE;
                });
        return switch (type) {
            case TEXT -> json.getString();
            case NUMBER -> json.getLongValue();
            case FLAG -> json.getBooleanValue();
            case TIME -> time(json.getString());
            case BYTES -> json.getBinaryValue();
        };
    }

    /** Java's instants cover more years than a database's timestamps, so the range is checked. */
    private Instant time(String text) {
        expect(!text.startsWith("+") && !text.startsWith("-"));
        return Instant.parse(text);
    }

    /** The parser sets no limit on base64. */
    private InputStream bounded(InputStream content) {
        return new FilterInputStream(content) {
            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                int count = super.read(into, offset, length);
                bytesOfRow += count;
                if (bytesOfRow > ROW_MEGABYTES << 20) {
                    throw tooLarge();
                }
                return count;
            }
        };
    }

    private void expect(boolean holds) {
        if (!holds) {
            throw invalid();
        }
    }

    private Refusal invalid() {
        return Refusal.unreadable("backup-bad-row", TableFile.path(table), String.valueOf(line));
    }

    private Refusal tooLarge() {
        return Refusal.of(
                Refusal.Kind.TOO_LARGE,
                "backup-large-row",
                TableFile.path(table),
                String.valueOf(line),
                ROW_MEGABYTES,
                TEXT_CHARACTERS);
    }
}
