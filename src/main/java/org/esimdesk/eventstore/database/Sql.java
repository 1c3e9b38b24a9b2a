package org.esimdesk.eventstore.database;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.esimdesk.shared.fields.Names;
import org.esimdesk.shared.parties.Party;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;

/** Our values as column values, and the statements that any table takes. */
public final class Sql {

    /** Stands for "no end" in a column or a condition that needs an instant. */
    public static final Instant NEVER = Instant.parse("9999-01-01T00:00:00Z");

    /** Gives the value of a row's column. */
    @FunctionalInterface
    public interface ColumnValues<R> {
        @Nullable
        Object of(R row, int column);
    }

    private Sql() {}

    public static Object value(Object value) {
        if (value instanceof String text) {
            // PostgreSQL fails on this one character, even in a query.
            return text.replace('\0', '\uFFFD');
        } else if (value instanceof Instant instant) {
            return instant.truncatedTo(ChronoUnit.MICROS).atOffset(ZoneOffset.UTC);
        } else if (value instanceof Party party) {
            return value(party.id());
        } else if (value instanceof Enum<?> constant) {
            return Names.kebab(constant);
        }
        return value;
    }

    public static List<Object> values(Object... values) {
        return Arrays.stream(values).map(Sql::value).toList();
    }

    public static Instant instant(ResultSet row, String column) throws SQLException {
        return row.getObject(column, OffsetDateTime.class).toInstant();
    }

    /** One or more records of one type, with a column for each component. */
    public static void insertRecords(JdbcTemplate jdbc, String table, List<? extends Record> rows) {
        new RecordTable(jdbc, table, rows.get(0).getClass()).insert(rows);
    }

    public static <R> void insertAll(
            JdbcTemplate jdbc, String table, List<String> columns, List<R> rows, ColumnValues<R> cells) {
        batch(jdbc, insert(table, columns), columns.size(), rows, cells);
    }

    static String insert(String table, List<String> columns) {
        return "INSERT INTO " + table + " (" + String.join(", ", columns) + ") VALUES ("
                + "?, ".repeat(columns.size() - 1) + "?)";
    }

    static <R> void batch(JdbcTemplate jdbc, String sql, int parameters, List<R> rows, ColumnValues<R> cells) {
        jdbc.execute(sql, (PreparedStatement statement) -> {
            for (R row : rows) {
                for (int column = 0; column < parameters; column++) {
                    Object cell = cells.of(row, column);
                    statement.setObject(column + 1, cell == null ? null : value(cell));
                }
                statement.addBatch();
            }
            return statement.executeBatch();
        });
    }

    static List<String> primaryKey(Connection connection, String table) throws SQLException {
        DatabaseMetaData database = connection.getMetaData();
        String name = database.storesUpperCaseIdentifiers() ? table.toUpperCase(Locale.ROOT) : table;
        Map<Integer, String> columns = new TreeMap<>();
        try (ResultSet key = database.getPrimaryKeys(null, connection.getSchema(), name)) {
            while (key.next()) {
                columns.put(key.getInt("KEY_SEQ"), key.getString("COLUMN_NAME").toLowerCase(Locale.ROOT));
            }
        }
        return List.copyOf(columns.values());
    }
}
