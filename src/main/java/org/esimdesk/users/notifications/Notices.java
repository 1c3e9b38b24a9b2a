package org.esimdesk.users.notifications;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.esimdesk.eventstore.database.Sql;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.Ids;
import org.esimdesk.eventstore.events.Json;
import org.esimdesk.eventstore.log.StoreWriter;
import org.esimdesk.users.accounts.PartyAccounts;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Tells parties what they should not miss. A party with no accounts is told nothing unless an officer writes to it. */
@Component
public class Notices {
    private static final Duration KEPT_FOR = Duration.ofDays(400);

    private final JdbcClient jdbc;
    private final StoreWriter writer;
    private final PartyAccounts partyAccounts;
    private final Outbox outbox;

    Notices(JdbcClient jdbc, StoreWriter writer, PartyAccounts partyAccounts, Outbox outbox) {
        this.jdbc = jdbc;
        this.writer = writer;
        this.partyAccounts = partyAccounts;
        this.outbox = outbox;
    }

    /** The account that acted is not told of its own act. */
    public void send(Notice notice, EventMetadata cause) {
        add(Ids.at(cause.recordedAt()), notice, cause.account());
    }

    /** For a reminder: however often it is found to be due, an equal notice is sent only once. */
    public void sendOnce(Notice notice) {
        String id = Ids.derived(String.join(
                " ",
                notice.kind().name(),
                notice.to().id(),
                notice.link(),
                String.valueOf(notice.what()),
                String.valueOf(notice.when()),
                String.valueOf(notice.who())));
        if (jdbc.sql("SELECT 1 FROM notice WHERE id = ?")
                .param(id)
                .query()
                .singleColumn()
                .isEmpty()) {
            add(id, notice, "");
        }
    }

    @Scheduled(initialDelay = 1, fixedDelay = 24, timeUnit = TimeUnit.HOURS)
    void forgetOld() {
        writer.run(() -> jdbc.sql("DELETE FROM notice WHERE created_at < ?")
                .param(Sql.value(writer.now().minus(KEPT_FOR)))
                .update());
    }

    private void add(String id, Notice notice, String causedBy) {
        if (partyAccounts.hasAccounts(notice.to())) {
            jdbc.sql(
                            "INSERT INTO notice (id, party, account, caused_by, created_at, content) VALUES (?, ?, ?, ?, ?, ?)")
                    .params(Sql.values(
                            id,
                            notice.to(),
                            requireNonNullElse(notice.account(), ""),
                            causedBy,
                            writer.now(),
                            Json.MAPPER.writeValueAsString(notice)))
                    .update();
            outbox.post(notice, causedBy);
        }
    }
}
