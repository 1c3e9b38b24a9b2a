package org.esimdesk.eventstore.views;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.esimdesk.eventstore.database.RecordTable;
import org.esimdesk.shared.fields.Names;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/**
 * The tables that lists and look-ups query. A row is a record: {@code CasePartyRow} goes in {@code view_case_party}, one
 * column for each component. Its first component, {@code id}, is the stream that it comes from.
 */
@Component
public class ViewTables {

    private static final String PREFIX = "view_";

    private final JdbcTemplate jdbc;
    private final Map<Class<?>, RecordTable> tables = new ConcurrentHashMap<>();

    ViewTables(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    public static boolean isView(String table) {
        return table.startsWith(PREFIX);
    }

    public void change(List<Record> before, List<Record> after) {
        Map<Class<?>, List<Record>> old = byTable(before);
        byTable(after)
                .forEach((type, rows) -> table(type).change(requireNonNullElse(old.remove(type), List.of()), rows));
        old.forEach((type, rows) -> table(type).change(rows, List.of()));
    }

    public void insert(List<Record> rows) {
        byTable(rows).forEach((type, ofType) -> table(type).insert(ofType));
    }

    public void insertMissing(List<Record> rows) {
        byTable(rows).forEach((type, ofType) -> table(type).insertMissing(ofType));
    }

    public void empty(String table) {
        jdbc.execute("TRUNCATE TABLE " + table);
    }

    private static Map<Class<?>, List<Record>> byTable(List<Record> rows) {
        return rows.stream().collect(Collectors.groupingBy(Record::getClass, LinkedHashMap::new, Collectors.toList()));
    }

    private RecordTable table(Class<?> row) {
        return tables.computeIfAbsent(
                row,
                unused -> new RecordTable(
                        jdbc, PREFIX + Names.snake(row.getSimpleName()).replaceFirst("_row$", ""), row));
    }
}
