package org.esimdesk.eventstore.log;

import java.util.List;
import org.esimdesk.eventstore.database.DatabaseRow;
import org.esimdesk.eventstore.database.Sql;
import org.esimdesk.shared.merkle.Hash;
import org.esimdesk.shared.merkle.Leaf;

/** The columns of the table {@code event}. */
public final class EventRows {
    static final String INSERT = """
            INSERT INTO event (log_index, stream_type, stream, sequence_number, event_type, event_version,
                account, recorded_at, salt, stamp, payload, hashes)
            VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""";

    private EventRows() {}

    public static Leaf leaf(DatabaseRow row) {
        return new Leaf(
                row.number("log_index"),
                row.text("stream_type"),
                row.text("stream"),
                // Axon counts from 0.
                row.number("sequence_number") + 1,
                row.text("event_type"),
                row.text("event_version"),
                row.text("account"),
                row.time("recorded_at"),
                row.bytes("salt"),
                row.bytes("stamp"),
                row.bytes("payload"));
    }

    static List<Object> values(Leaf leaf, List<Hash> completed) {
        return Sql.values(
                leaf.logIndex(),
                leaf.streamType(),
                leaf.stream(),
                leaf.version() - 1,
                leaf.type(),
                leaf.typeVersion(),
                leaf.account(),
                leaf.recordedAt(),
                leaf.salt(),
                leaf.stamp(),
                leaf.data(),
                Hash.join(completed));
    }
}
