package org.esimdesk.store;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.esimdesk.fields.Names;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/**
 * The tables that lists and look-ups query. A row is a record: {@code CasePartyRow} goes in {@code view_case_party},
 * one column for each component. Its first component, {@code id}, is the stream that it comes from.
 */
@Component
public class Views {
    private static final String PREFIX = "view_";

    private final JdbcTemplate jdbc;

    Views(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    public static boolean isView(String table) {
        return table.startsWith(PREFIX);
    }

    /** Rewrites a stream's rows in each table where they differ. Where they have only grown, it adds the new ones. */
    void update(String id, List<Record> before, List<Record> after) {
        Map<Class<?>, List<Record>> old = byTable(before);
        byTable(after).forEach((type, rows) -> {
            List<Record> replaced = old.remove(type);
            int kept = replaced == null ? 0 : replaced.size();
            if (kept > rows.size() || (kept > 0 && !rows.subList(0, kept).equals(replaced))) {
                delete(type, id);
                kept = 0;
            }
            if (kept < rows.size()) {
                Sql.insertRecords(jdbc, table(type), rows.subList(kept, rows.size()));
            }
        });
        old.keySet().forEach(type -> delete(type, id));
    }

    void insert(List<Record> rows) {
        byTable(rows).forEach((type, ofType) -> Sql.insertRecords(jdbc, table(type), ofType));
    }

    /** For tables that have no index on {@code id}: it touches only the rows that differ. */
    void exchange(List<Record> before, List<Record> after) {
        List<Record> gone = before.stream().filter(row -> !after.contains(row)).toList();
        byTable(gone).forEach((type, ofType) -> Sql.deleteRecords(jdbc, table(type), ofType));
        insert(after.stream().filter(row -> !before.contains(row)).toList());
    }

    void insertMissing(List<Record> rows) {
        byTable(rows).forEach((type, ofType) -> Sql.insertMissingRecords(jdbc, table(type), ofType));
    }

    void empty(String table) {
        jdbc.execute("TRUNCATE TABLE " + table);
    }

    private static Map<Class<?>, List<Record>> byTable(List<Record> rows) {
        return rows.stream().collect(Collectors.groupingBy(Record::getClass, LinkedHashMap::new, Collectors.toList()));
    }

    private void delete(Class<?> type, String id) {
        jdbc.update("DELETE FROM " + table(type) + " WHERE id = ?", id);
    }

    private static String table(Class<?> type) {
        String name = Names.snake(type.getSimpleName());
        return PREFIX + name.substring(0, name.length() - "_row".length());
    }
}
