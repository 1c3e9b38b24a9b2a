package org.esimdesk.eventstore.log;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.database.Sql;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Finds events across streams, for an audit trail. */
@Component
public class EventFinder {
    /**
     * @param table a view, {@code v}, whose {@code id} is the event's stream
     * @param condition on that view and on the event, {@code e}: its {@code log_index}, {@code sequence_number} (from
     *     0), {@code recorded_at} and {@code account}
     */
    public record EventSelection(String table, Condition condition) {}

    /** @param selection the place, among those asked for, of the selection that found it */
    public record FoundEvent(int selection, long logIndex, Instant recordedAt) {}

    private final JdbcClient jdbc;
    private final EventCodec codec;
    private final LogTail tail;

    EventFinder(JdbcClient jdbc, EventCodec codec, LogTail tail) {
        this.jdbc = jdbc;
        this.codec = codec;
        this.tail = tail;
    }

    /** Up to {@code most} of the latest events of each selection, with one statement. */
    public List<FoundEvent> latest(List<EventSelection> selections, int most) {
        if (selections.isEmpty()) {
            return List.of();
        }
        Condition all = Condition.unionAll(IntStream.range(0, selections.size())
                .mapToObj(at -> selections
                        .get(at)
                        .condition
                        .inside("SELECT " + at + " AS part, e.log_index, e.recorded_at, " + LogTail.SIZE
                                + " AS log_size FROM "
                                + selections.get(at).table
                                + " v JOIN event e ON e.stream = v.id WHERE %s ORDER BY e.recorded_at DESC, e.log_index DESC FETCH FIRST "
                                + most + " ROWS ONLY"))
                .toList());
        return jdbc.sql(all.sql())
                .params(all.parameters())
                .query((row, n) -> {
                    tail.saw(row.getLong(4));
                    return new FoundEvent(row.getInt(1), row.getLong(2), Sql.instant(row, "recorded_at"));
                })
                .list();
    }

    /** By their places in the log. */
    public Map<Long, RecordedEvent<Object>> read(List<Long> logIndexes) {
        Condition wanted = Condition.in("log_index", logIndexes);
        Map<Long, RecordedEvent<Object>> events = new HashMap<>();
        jdbc.sql("SELECT * FROM event WHERE " + wanted.sql())
                .params(wanted.parameters())
                .query(row -> {
                    events.put(row.getLong("log_index"), codec.read(row, Object.class));
                });
        return events;
    }
}
