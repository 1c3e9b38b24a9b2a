package org.esimdesk.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The table of events. Rows are only ever added. */
@Component
class EventLog {

    private final JdbcClient jdbc;
    private final EventCodec codec;

    EventLog(JdbcClient jdbc, EventCodec codec) {
        this.jdbc = jdbc;
        this.codec = codec;
    }

    /** The batch that Axon executes. With one writer, the log's order is the order of commits, and has no gaps. */
    PreparedStatement append(Connection connection, List<Recorded<Object>> events) throws SQLException {
        long index = size();
        PreparedStatement insert = connection.prepareStatement("""
                INSERT INTO event (log_index, stream, sequence_number, stream_type, event_type, event_version,
                                   payload, stamp, recorded_at)
                VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)""");
        for (Recorded<Object> recorded : events) {
            String name = codec.name(recorded.event().getClass());
            insert.setLong(1, index++);
            insert.setString(2, recorded.stream());
            insert.setLong(3, recorded.version() - 1);
            insert.setString(4, name.substring(0, name.indexOf('.')));
            insert.setString(5, name);
            insert.setString(6, EventCodec.VERSION);
            insert.setBytes(7, codec.write(recorded.event()));
            insert.setBytes(8, codec.write(recorded.stamp()));
            insert.setObject(9, Sql.value(recorded.stamp().recordedAt()));
            insert.addBatch();
        }
        return insert;
    }

    long size() {
        return jdbc.sql("SELECT MAX(log_index) FROM event")
                        .query(Long.class)
                        .optional()
                        .orElse(-1L)
                + 1;
    }

    Optional<Instant> lastRecordedAt() {
        return jdbc.sql("SELECT recorded_at FROM event WHERE log_index = ?")
                .param(size() - 1)
                .query((row, n) -> Sql.instant(row, "recorded_at"))
                .optional();
    }

    /** The events of a stream with versions above {@code after}, up to and including {@code until}. */
    <E> List<Recorded<E>> read(StreamType<?, E> type, String stream, long after, long until) {
        return jdbc.sql("""
                        SELECT sequence_number, event_type, payload, stamp FROM event
                        WHERE stream = ? AND sequence_number >= ? AND sequence_number < ? AND stream_type = ?
                        ORDER BY sequence_number""")
                .params(stream, after, until, type.name())
                .query((row, n) -> new Recorded<>(
                        stream,
                        row.getLong("sequence_number") + 1,
                        codec.readStamp(row.getBytes("stamp")),
                        type.events().cast(codec.readEvent(row.getString("event_type"), row.getBytes("payload")))))
                .list();
    }
}
