package org.esimdesk.eventstore.log;

import static java.util.Objects.requireNonNull;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongPredicate;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.database.Sql;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.Ids;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.shared.merkle.Frontier;
import org.esimdesk.shared.merkle.Hash;
import org.esimdesk.shared.merkle.Leaf;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The table of events. Rows are only ever added. */
@Component
public class EventLog {
    private static final int SALT_BYTES = 16;
    private static final int STREAMS_AT_ONCE = 500;

    /** Reading this many events again costs less than a part of the statement for their stream alone. */
    private static final int SHORT_STREAM = 30;

    private static final String SELECT =
            "SELECT stream_type, stream, sequence_number, event_type, event_version, payload, stamp FROM event WHERE ";

    private record StoredEvent(StreamKey stream, RecordedEvent<Object> recorded) {}

    private final JdbcClient jdbc;
    private final EventCodec codec;
    private final MerkleLog merkleLog;
    private final LogTail tail;

    EventLog(JdbcClient jdbc, EventCodec codec, MerkleLog merkleLog, LogTail tail) {
        this.jdbc = jdbc;
        this.codec = codec;
        this.merkleLog = merkleLog;
        this.tail = tail;
    }

    /** The batch that Axon executes. With one writer, the log's order is the order of commits, and has no gaps. */
    public PreparedStatement append(Connection connection, List<RecordedEvent<Object>> events) throws SQLException {
        Frontier tree = merkleLog.frontier();
        PreparedStatement insert = connection.prepareStatement(EventRows.INSERT);
        List<LogPosition.LogEntry> entries = new ArrayList<>();
        for (RecordedEvent<Object> recorded : events) {
            Leaf leaf = leaf(tree.size(), recorded);
            Hash hash = leaf.hash();
            List<Object> values = EventRows.values(leaf, tree.add(hash));
            for (int i = 0; i < values.size(); i++) {
                insert.setObject(i + 1, values.get(i));
            }
            insert.addBatch();
            tail.scope().appended.add(leaf);
            entries.add(new LogPosition.LogEntry(
                    leaf.logIndex(), new StreamKey(leaf.streamType(), leaf.stream()), leaf.recordedAt(), hash));
        }
        tail.appended(entries);
        merkleLog.seal(tree);
        return insert;
    }

    /** The number of events that are committed. */
    public long size() {
        return jdbc.sql("SELECT COALESCE(" + LogTail.SIZE + ", 0)")
                .query(Long.class)
                .single();
    }

    /** The last command's events, read back from their stored bytes, so that a state is the same now as after a restart. */
    <E> List<RecordedEvent<E>> takeAppended(StreamType<?, E> type) {
        List<Leaf> appended = tail.scope().appended;
        List<RecordedEvent<E>> events = appended.stream()
                .map(leaf -> new RecordedEvent<>(
                        leaf.stream(),
                        leaf.version(),
                        codec.readMetadata(leaf.stamp()),
                        type.events().cast(codec.readEvent(leaf.type(), leaf.typeVersion(), leaf.data()))))
                .toList();
        appended.clear();
        return events;
    }

    /** The events of a stream with versions above {@code after}, up to and including {@code until}. */
    <E> List<RecordedEvent<E>> read(StreamType<?, E> type, String stream, long after, long until) {
        return jdbc.sql(
                        SELECT
                                + "stream = ? AND sequence_number >= ? AND sequence_number < ? AND stream_type = ? ORDER BY stream, sequence_number")
                .params(Sql.values(stream, after, until, type.name()))
                .query((row, n) -> codec.read(row, type.events()))
                .list();
    }

    /** Each stream's events after the version given for it, and perhaps some earlier ones. */
    Map<StreamKey, List<RecordedEvent<Object>>> readAfter(Map<StreamKey, Long> versions) {
        return read(versions, version -> version <= SHORT_STREAM && versions.size() > 1, "sequence_number >= ?");
    }

    /** Each stream's events up to the version given for it. */
    Map<StreamKey, List<RecordedEvent<Object>>> readUntil(Map<StreamKey, Long> versions) {
        return read(versions, version -> false, "sequence_number < ?");
    }

    /** @param whole picks, by their versions, the streams that are read with no regard to {@code range} */
    private Map<StreamKey, List<RecordedEvent<Object>>> read(
            Map<StreamKey, Long> versions, LongPredicate whole, String range) {
        List<StreamKey> keys = List.copyOf(versions.keySet());
        Map<StreamKey, List<RecordedEvent<Object>>> events = new HashMap<>();
        keys.forEach(key -> events.put(key, new ArrayList<>()));
        for (int from = 0; from < keys.size(); from += STREAMS_AT_ONCE) {
            List<String> wholeStreams = new ArrayList<>();
            List<Condition> parts = new ArrayList<>();
            for (StreamKey key : keys.subList(from, Math.min(keys.size(), from + STREAMS_AT_ONCE))) {
                long version = requireNonNull(versions.get(key));
                if (whole.test(version)) {
                    wholeStreams.add(key.id());
                } else {
                    // Given a list of streams and a range together, H2 would read the whole table.
                    parts.add(Condition.where("stream = ? AND " + range, key.id(), version));
                }
            }
            if (!wholeStreams.isEmpty()) {
                parts.add(Condition.in("stream", wholeStreams));
            }
            select(parts).stream()
                    .filter(stored -> events.containsKey(stored.stream))
                    .forEach(stored -> requireNonNull(events.get(stored.stream)).add(stored.recorded));
        }
        events.values().forEach(stream -> stream.sort(Comparator.comparingLong(RecordedEvent::version)));
        return events;
    }

    private List<StoredEvent> select(List<Condition> parts) {
        Condition all = Condition.unionAll(
                parts.stream().map(part -> part.inside(SELECT + "%s")).toList());
        return jdbc.sql(all.sql())
                .params(all.parameters())
                .query((row, n) -> new StoredEvent(
                        new StreamKey(row.getString("stream_type"), row.getString("stream")),
                        codec.read(row, Object.class)))
                .list();
    }

    private Leaf leaf(long logIndex, RecordedEvent<Object> recorded) {
        String name = codec.name(recorded.event().getClass());
        EventMetadata metadata = recorded.metadata();
        return new Leaf(
                logIndex,
                name.substring(0, name.indexOf('.')),
                recorded.stream(),
                recorded.version(),
                name,
                codec.version(name),
                metadata.account(),
                metadata.recordedAt().truncatedTo(ChronoUnit.MICROS),
                Ids.bytes(SALT_BYTES),
                codec.write(metadata),
                codec.write(recorded.event()));
    }
}
