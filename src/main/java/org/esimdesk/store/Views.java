package org.esimdesk.store;

import java.sql.PreparedStatement;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.esimdesk.fields.Field;
import org.esimdesk.fields.Names;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/**
 * The tables that lists and look-ups query. A row is a record: {@code CasePartyRow} goes in {@code view_case_party},
 * one column for each component. Its first component, {@code id}, is the stream that it comes from.
 */
@Component
class Views {

    private final JdbcTemplate jdbc;

    Views(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    /** Rewrites a stream's rows in each table where they differ. */
    void update(String id, List<Record> before, List<Record> after) {
        Map<Class<?>, List<Record>> old = byTable(before);
        byTable(after).forEach((type, rows) -> {
            List<Record> replaced = old.remove(type);
            if (!rows.equals(replaced)) {
                if (replaced != null) {
                    delete(type, id);
                }
                insert(type, rows);
            }
        });
        old.keySet().forEach(type -> delete(type, id));
    }

    private static Map<Class<?>, List<Record>> byTable(List<Record> rows) {
        return rows.stream().collect(Collectors.groupingBy(Record::getClass, LinkedHashMap::new, Collectors.toList()));
    }

    private void delete(Class<?> type, String id) {
        jdbc.update("DELETE FROM " + table(type) + " WHERE id = ?", id);
    }

    private void insert(Class<?> type, List<Record> rows) {
        List<Field> columns = Field.of(type);
        String sql = "INSERT INTO %s (%s) VALUES (%s)"
                .formatted(
                        table(type),
                        columns.stream()
                                .map(column -> Names.snake(column.name()))
                                .collect(Collectors.joining(", ")),
                        Sql.placeholders(columns.size()));
        jdbc.execute(sql, (PreparedStatement insert) -> {
            for (Record row : rows) {
                for (int i = 0; i < columns.size(); i++) {
                    Object value = columns.get(i).valueIn(row);
                    insert.setObject(i + 1, value == null ? null : Sql.value(value));
                }
                insert.addBatch();
            }
            return insert.executeBatch();
        });
    }

    private static String table(Class<?> type) {
        String name = Names.snake(type.getSimpleName());
        return "view_" + name.substring(0, name.length() - "_row".length());
    }
}
