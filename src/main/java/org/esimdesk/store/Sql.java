package org.esimdesk.store;

import static java.util.Objects.requireNonNull;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esimdesk.fields.Field;
import org.esimdesk.fields.Names;
import org.esimdesk.parties.Party;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;

/** Our values as column values. */
public final class Sql {

    /** Stands for "no end" in a column or a condition that needs an instant. */
    public static final Instant NEVER = Instant.parse("9999-01-01T00:00:00Z");

    /** Gives the value of a row's column. */
    @FunctionalInterface
    public interface Cells<R> {
        @Nullable
        Object of(R row, int column);
    }

    /** @param holder leads from a row to the record that has the field: the row itself, or one inlined in it */
    private record Column(String name, Field field, UnaryOperator<Object> holder) {
        @Nullable
        Object valueIn(Object row) {
            return field.valueIn(holder.apply(row));
        }
    }

    private Sql() {}

    public static Object value(Object value) {
        if (value instanceof Instant instant) {
            return instant.truncatedTo(ChronoUnit.MICROS).atOffset(ZoneOffset.UTC);
        } else if (value instanceof Party party) {
            return party.id();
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
        List<Column> columns = columns(rows.get(0).getClass(), row -> row).toList();
        insertAll(
                jdbc,
                table,
                columns.stream().map(Column::name).toList(),
                rows,
                (row, at) -> columns.get(at).valueIn(row));
    }

    /** Leaves out those that the table holds already. No component may be null. */
    static void insertMissingRecords(JdbcTemplate jdbc, String table, List<Record> rows) {
        List<Column> columns = columns(rows.get(0).getClass(), row -> row).toList();
        String sql = "INSERT INTO %s (%s) SELECT %s WHERE NOT EXISTS (SELECT 1 FROM %s WHERE %s)"
                .formatted(
                        table,
                        columns.stream().map(Column::name).collect(Collectors.joining(", ")),
                        String.join(", ", Collections.nCopies(columns.size(), "?")),
                        table,
                        allEqual(columns));
        batch(
                jdbc,
                sql,
                2 * columns.size(),
                rows,
                (row, at) -> columns.get(at % columns.size()).valueIn(row));
    }

    /** No component may be null. */
    static void deleteRecords(JdbcTemplate jdbc, String table, List<Record> rows) {
        List<Column> columns = columns(rows.get(0).getClass(), row -> row).toList();
        batch(
                jdbc,
                "DELETE FROM " + table + " WHERE " + allEqual(columns),
                columns.size(),
                rows,
                (row, at) -> columns.get(at).valueIn(row));
    }

    private static String allEqual(List<Column> columns) {
        return columns.stream().map(column -> column.name + " = ?").collect(Collectors.joining(" AND "));
    }

    private static Stream<Column> columns(Class<?> type, UnaryOperator<Object> holder) {
        return Field.of(type).stream()
                .flatMap(field -> field.inline()
                        ? columns(field.type(), row -> requireNonNull(field.valueIn(holder.apply(row))))
                        : Stream.of(new Column(Names.snake(field.name()), field, holder)));
    }

    public static <R> void insertAll(
            JdbcTemplate jdbc, String table, List<String> columns, List<R> rows, Cells<R> cells) {
        String sql = "INSERT INTO %s (%s) VALUES (%s)"
                .formatted(
                        table, String.join(", ", columns), String.join(", ", Collections.nCopies(columns.size(), "?")));
        batch(jdbc, sql, columns.size(), rows, cells);
    }

    private static <R> void batch(JdbcTemplate jdbc, String sql, int parameters, List<R> rows, Cells<R> cells) {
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
}
