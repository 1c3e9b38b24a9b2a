package org.esimdesk.testing;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.esimdesk.eventstore.database.DatabaseSnapshot;

/** What a database holds, as values that can be compared. */
public final class Contents {
    private Contents() {}

    public static Map<String, List<List<Object>>> of(DataSource database, Predicate<String> wantedTable) {
        Map<String, List<List<Object>>> tables = new TreeMap<>();
        try (DatabaseSnapshot snapshot = new DatabaseSnapshot(database)) {
            for (String table : snapshot.tables().stream().filter(wantedTable).toList()) {
                List<List<Object>> rows = new ArrayList<>();
                snapshot.scan(
                        table,
                        row -> rows.add(IntStream.range(0, row.shape().columns().size())
                                .mapToObj(row::value)
                                .map(value -> value instanceof byte[] bytes
                                        ? HexFormat.of().formatHex(bytes)
                                        : value)
                                .toList()));
                tables.put(table, rows);
            }
        }
        return tables;
    }
}
