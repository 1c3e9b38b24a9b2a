package org.esimdesk.users.notifications;

import java.time.Instant;
import java.util.List;
import org.esimdesk.eventstore.database.Sql;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.eventstore.log.StoreWriter;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Keeps, for each record, when it is next to be looked at. So a round costs nothing for those with nothing due. */
@Component
public class Reminders {
    private static final int AT_ONCE = 25;

    private record Due(String streamType, String id) {}

    private final JdbcClient jdbc;
    private final StoreWriter writer;
    private final ObjectProvider<ReminderSource> kinds;

    Reminders(JdbcClient jdbc, StoreWriter writer, ObjectProvider<ReminderSource> kinds) {
        this.jdbc = jdbc;
        this.writer = writer;
        this.kinds = kinds;
    }

    /** Has a record looked at no later than this. */
    public void lookAt(StreamType<?, ?> stream, String id, Instant when) {
        if (jdbc.sql("UPDATE reminder SET due_at = LEAST(due_at, ?) WHERE id = ?")
                        .params(Sql.values(when, id))
                        .update()
                == 0) {
            jdbc.sql("INSERT INTO reminder (id, stream_type, due_at) VALUES (?, ?, ?)")
                    .params(Sql.values(id, stream.name(), when))
                    .update();
        }
    }

    /** In short batches, each found again under the lock, so that none is sent twice. */
    public void sendDue() {
        while (!due().isEmpty()) {
            writer.run(() -> due().forEach(this::review));
        }
    }

    private List<Due> due() {
        return jdbc.sql("SELECT stream_type, id FROM reminder WHERE due_at <= ? ORDER BY due_at FETCH FIRST " + AT_ONCE
                        + " ROWS ONLY")
                .param(Sql.value(writer.present()))
                .query((row, n) -> new Due(row.getString(1), row.getString(2)))
                .list();
    }

    private void review(Due due) {
        ReminderSource kind = kinds.stream()
                .filter(any -> any.stream().name().equals(due.streamType))
                .findFirst()
                .orElseThrow();
        jdbc.sql("DELETE FROM reminder WHERE id = ?").param(due.id).update();
        kind.remind(due.id, writer.now()).ifPresent(next -> lookAt(kind.stream(), due.id, next));
    }
}
