package org.esimdesk.eventstore.log;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.esimdesk.eventstore.database.Sql;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.Ids;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.shared.merkle.Frontier;
import org.esimdesk.shared.merkle.Leaf;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The table of events. Rows are only ever added. */
@Component
public class EventLog {
    private static final int SALT_BYTES = 16;

    private final JdbcClient jdbc;
    private final EventCodec codec;
    private final MerkleLog merkleLog;

    EventLog(JdbcClient jdbc, EventCodec codec, MerkleLog merkleLog) {
        this.jdbc = jdbc;
        this.codec = codec;
        this.merkleLog = merkleLog;
    }

    /** The batch that Axon executes. With one writer, the log's order is the order of commits, and has no gaps. */
    public PreparedStatement append(Connection connection, List<RecordedEvent<Object>> events) throws SQLException {
        Frontier tree = merkleLog.frontier();
        PreparedStatement insert = connection.prepareStatement(EventRows.INSERT);
        for (RecordedEvent<Object> recorded : events) {
            Leaf leaf = leaf(tree.size(), recorded);
            List<Object> values = EventRows.values(leaf, tree.add(leaf.hash()));
            for (int i = 0; i < values.size(); i++) {
                insert.setObject(i + 1, values.get(i));
            }
            insert.addBatch();
        }
        merkleLog.seal(tree);
        return insert;
    }

    Optional<Instant> lastRecordedAt() {
        return jdbc.sql("SELECT recorded_at FROM event WHERE log_index = (SELECT MAX(log_index) FROM event)")
                .query((row, n) -> Sql.instant(row, "recorded_at"))
                .optional();
    }

    long versionAt(String stream, Instant when) {
        return jdbc.sql("SELECT COUNT(*) FROM event WHERE stream = ? AND recorded_at <= ?")
                .params(Sql.values(stream, when))
                .query(Long.class)
                .single();
    }

    /** The events of a stream with versions above {@code after}, up to and including {@code until}. */
    <E> List<RecordedEvent<E>> read(StreamType<?, E> type, String stream, long after, long until) {
        return jdbc.sql("""
                        SELECT sequence_number, event_type, event_version, payload, stamp FROM event
                        WHERE stream = ? AND sequence_number >= ? AND sequence_number < ? AND stream_type = ?
                        ORDER BY stream, sequence_number""")
                .params(stream, after, until, type.name())
                .query((row, n) -> new RecordedEvent<>(
                        stream,
                        row.getLong("sequence_number") + 1,
                        codec.readMetadata(row.getBytes("stamp")),
                        type.events()
                                .cast(codec.readEvent(
                                        row.getString("event_type"),
                                        row.getString("event_version"),
                                        row.getBytes("payload")))))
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
