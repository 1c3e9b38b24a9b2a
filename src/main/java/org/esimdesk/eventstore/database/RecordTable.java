package org.esimdesk.eventstore.database;

import static java.util.Objects.requireNonNull;

import java.sql.Connection;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.esimdesk.shared.fields.Field;
import org.esimdesk.shared.fields.Names;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;

/** A table and the record that is its row. It changes only the rows and columns that differ. */
public final class RecordTable {

    /** @param holder leads from a row to the record that has the field: the row itself, or one inlined in it */
    private record FieldColumn(String name, Field field, UnaryOperator<Object> holder) {

        @Nullable
        Object valueIn(Object row) {
            return field.valueIn(holder.apply(row));
        }
    }

    private final JdbcTemplate jdbc;
    private final String name;
    private final List<FieldColumn> columns;
    private final List<FieldColumn> key;

    public RecordTable(JdbcTemplate jdbc, String name, Class<?> row) {
        this.jdbc = jdbc;
        this.name = name;
        this.columns = columns(row, whole -> whole).toList();
        List<String> keyNames =
                requireNonNull(jdbc.execute((Connection connection) -> Sql.primaryKey(connection, name)));
        this.key = columns.stream()
                .filter(column -> keyNames.contains(column.name))
                .toList();
    }

    public void change(List<Record> before, List<Record> after) {
        // Most commands leave most of a long stream's rows as they were.
        int same = 0;
        while (same < Math.min(before.size(), after.size()) && before.get(same).equals(after.get(same))) {
            same++;
        }
        Map<List<@Nullable Object>, Record> gone = new LinkedHashMap<>();
        before.subList(same, before.size()).forEach(row -> gone.put(values(key, row), row));
        List<Record> added = new ArrayList<>();
        Map<List<FieldColumn>, List<Record>> changed = new LinkedHashMap<>();
        for (Record row : after.subList(same, after.size())) {
            Record was = gone.remove(values(key, row));
            if (was == null) {
                added.add(row);
            } else if (!was.equals(row)) {
                changed.computeIfAbsent(differing(was, row), unused -> new ArrayList<>())
                        .add(row);
            }
        }
        execute("DELETE FROM " + name + " WHERE " + equal(key, " AND "), key, List.copyOf(gone.values()));
        changed.forEach((set, rows) -> execute(
                "UPDATE " + name + " SET " + equal(set, ", ") + " WHERE " + equal(key, " AND "), both(set, key), rows));
        insert(added);
    }

    public void insert(List<? extends Record> rows) {
        execute(Sql.insert(name, names(columns)), columns, rows);
    }

    /** Leaves out those whose key the table holds already. */
    public void insertMissing(List<Record> rows) {
        execute(
                "INSERT INTO " + name + " (" + String.join(", ", names(columns)) + ") SELECT "
                        + "?, ".repeat(columns.size() - 1) + "? WHERE NOT EXISTS (SELECT 1 FROM " + name + " WHERE "
                        + equal(key, " AND ") + ")",
                both(columns, key),
                rows);
    }

    private List<FieldColumn> differing(Record was, Record row) {
        return columns.stream()
                .filter(column -> !Objects.equals(column.valueIn(was), column.valueIn(row)))
                .toList();
    }

    private void execute(String sql, List<FieldColumn> parameters, List<? extends Record> rows) {
        if (!rows.isEmpty()) {
            Sql.batch(
                    jdbc,
                    sql,
                    parameters.size(),
                    rows,
                    (row, at) -> parameters.get(at).valueIn(row));
        }
    }

    private static List<@Nullable Object> values(List<FieldColumn> columns, Record row) {
        List<@Nullable Object> values = new ArrayList<>(columns.size());
        columns.forEach(column -> values.add(column.valueIn(row)));
        return values;
    }

    private static List<String> names(List<FieldColumn> columns) {
        return columns.stream().map(FieldColumn::name).toList();
    }

    private static String equal(List<FieldColumn> columns, String separator) {
        return String.join(" = ?" + separator, names(columns)) + " = ?";
    }

    private static List<FieldColumn> both(List<FieldColumn> first, List<FieldColumn> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private static Stream<FieldColumn> columns(Class<?> type, UnaryOperator<Object> holder) {
        return Field.of(type).stream()
                .flatMap(field -> field.inline()
                        ? columns(field.type(), row -> requireNonNull(field.valueIn(holder.apply(row))))
                        : Stream.of(new FieldColumn(Names.snake(field.name()), field, holder)));
    }
}
