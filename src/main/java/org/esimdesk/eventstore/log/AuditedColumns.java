package org.esimdesk.eventstore.log;

import static org.esimdesk.eventstore.database.DatabaseRow.ColumnType.BYTES;
import static org.esimdesk.eventstore.database.DatabaseRow.ColumnType.NUMBER;
import static org.esimdesk.eventstore.database.DatabaseRow.ColumnType.TEXT;
import static org.esimdesk.eventstore.database.DatabaseRow.ColumnType.TIME;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.esimdesk.eventstore.database.DatabaseRow;

/** The columns that {@link StoreAudit} reads. A database's schema vouches for them; in a backup, nothing does. */
public final class AuditedColumns {
    /** They are names, hashes and a checkpoint, and the audit keeps some of them. */
    private static final int LONGEST_TEXT = 1_000;

    private static final Map<String, Set<DatabaseRow.DatabaseColumn>> BY_TABLE = Map.of(
            "log_head", columns(of(TEXT, "checkpoint")),
            "stored_file", columns(of(TEXT, "upload", "sha256")),
            "file_piece", columns(Stream.concat(of(TEXT, "upload"), of(BYTES, "content"))),
            "event",
                    columns(Stream.of(
                                    of(NUMBER, "log_index", "sequence_number"),
                                    of(TEXT, "stream_type", "stream", "event_type", "event_version", "account"),
                                    of(TIME, "recorded_at"),
                                    of(BYTES, "salt", "stamp", "payload", "hashes"))
                            .flatMap(Function.identity())));

    private AuditedColumns() {}

    /** @param row one whose columns have different names */
    public static boolean areIn(String table, DatabaseRow row) {
        Set<DatabaseRow.DatabaseColumn> wanted = BY_TABLE.getOrDefault(table, Set.of());
        List<DatabaseRow.DatabaseColumn> columns = row.shape().columns();
        long sound = IntStream.range(0, columns.size())
                .filter(place -> wanted.contains(columns.get(place)))
                .mapToObj(row::value)
                .filter(value -> value instanceof String text ? text.length() <= LONGEST_TEXT : value != null)
                .count();
        return sound == wanted.size();
    }

    private static Stream<DatabaseRow.DatabaseColumn> of(DatabaseRow.ColumnType type, String... names) {
        return Stream.of(names).map(name -> new DatabaseRow.DatabaseColumn(name, type));
    }

    private static Set<DatabaseRow.DatabaseColumn> columns(Stream<DatabaseRow.DatabaseColumn> columns) {
        return columns.collect(Collectors.toUnmodifiableSet());
    }
}
