package org.esimdesk.eventstore.views;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.esimdesk.eventstore.database.RecordTable;
import org.esimdesk.eventstore.events.StateChange;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.shared.fields.Names;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/**
 * Writes the tables that lists and look-ups query. A row is a record: {@code CasePartyRow} goes in
 * {@code view_case_party}, one column for each component. Its first component, {@code id}, is the record that it is about.
 */
@Component
public class ViewTables {
    private static final String PREFIX = "view_";

    private final JdbcTemplate jdbc;
    private final Map<Class<?>, RecordTable> tables = new ConcurrentHashMap<>();

    @SuppressWarnings("ThreadLocalUsage") // one for each store, and tests open several in a process
    private final ThreadLocal<@Nullable Set<Record>> collected = new ThreadLocal<>();

    ViewTables(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    public static boolean isView(String table) {
        return table.startsWith(PREFIX);
    }

    /** The table with one row for each stream of a type. */
    public static String of(StreamType<?, ?> type) {
        return PREFIX + Names.snake(type.name());
    }

    /** Replaces the rows of the state before a change with those of the state after it, writing only what differs. */
    public <S> void update(StateChange<S> change, Function<S, List<Record>> rows) {
        List<Record> after = rows.apply(change.after());
        if (!collect(after)) {
            Map<Class<?>, List<Record>> old =
                    byTable(change.before() == null ? List.of() : rows.apply(change.before()));
            byTable(after)
                    .forEach((type, ofType) ->
                            table(type).change(requireNonNullElse(old.remove(type), List.of()), ofType));
            old.forEach((type, ofType) -> table(type).change(ofType, List.of()));
        }
    }

    /** For rows that stay for good. One that an earlier event has added already is left out. */
    public void insertMissing(List<Record> rows) {
        if (!collect(rows)) {
            byTable(rows).forEach((type, ofType) -> table(type).insertMissing(ofType));
        }
    }

    /** For a rebuild, which writes in large batches: gives the rows that the projections would have written. */
    public Set<Record> rowsOf(Runnable projecting) {
        Set<Record> rows = new LinkedHashSet<>();
        collected.set(rows);
        try {
            projecting.run();
            return rows;
        } finally {
            collected.remove();
        }
    }

    public void insert(List<Record> rows) {
        byTable(rows).forEach((type, ofType) -> table(type).insert(ofType));
    }

    public void empty(String table) {
        jdbc.execute("TRUNCATE TABLE " + table);
    }

    private boolean collect(List<Record> rows) {
        Set<Record> into = collected.get();
        if (into != null) {
            into.addAll(rows);
        }
        return into != null;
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
