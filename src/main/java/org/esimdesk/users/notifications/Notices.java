package org.esimdesk.users.notifications;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.esimdesk.eventstore.database.Sql;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.Ids;
import org.esimdesk.eventstore.events.Json;
import org.esimdesk.eventstore.log.StoreWriter;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.users.accounts.PartyAccounts;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** Tells parties what they should not miss. A party with no accounts is told nothing unless an officer writes to it. */
@Component
public class Notices {
    private static final Duration KEPT_FOR = Duration.ofDays(400);

    /** @param account empty for all of the party's, except the one that caused it */
    private record Readers(Party party, String account, String causedBy) {}

    private record NoticeKey(Instant recordedAt, Readers readers) {}

    /** What the present write has to tell, until it commits. The writer's lock guards it. */
    private final Map<NoticeKey, List<Notice>> pending = new LinkedHashMap<>();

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

    /** The account that acted is not told of its own act. What one act tells a party becomes one notice. */
    public void send(Notice notice, EventMetadata cause) {
        collect(notice, cause, cause.account());
    }

    /** For what an act brings about without its author's choosing, so that the author is told too. */
    public void sendToAll(Notice notice, EventMetadata cause) {
        collect(notice, cause, "");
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
            if (partyAccounts.hasAccounts(notice.to())) {
                insert(id, new Readers(notice.to(), requireNonNullElse(notice.account(), ""), ""), List.of(notice));
            }
        }
    }

    @Scheduled(initialDelay = 1, fixedDelay = 24, timeUnit = TimeUnit.HOURS)
    void forgetOld() {
        writer.run(() -> jdbc.sql("DELETE FROM notice WHERE created_at < ?")
                .param(Sql.value(writer.now().minus(KEPT_FOR)))
                .update());
    }

    private void collect(Notice notice, EventMetadata cause, String causedBy) {
        writer.checkWriting();
        if (!partyAccounts.hasAccounts(notice.to())) {
            return;
        }
        if (pending.isEmpty()) {
            TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
                @Override
                public void beforeCommit(boolean readOnly) {
                    pending.forEach((key, parts) -> insert(Ids.at(key.recordedAt), key.readers, parts));
                }

                @Override
                public void afterCompletion(int status) {
                    pending.clear();
                }
            });
        }
        Readers readers = new Readers(notice.to(), requireNonNullElse(notice.account(), ""), causedBy);
        pending.computeIfAbsent(new NoticeKey(cause.recordedAt(), readers), key -> new ArrayList<>())
                .add(notice);
    }

    private void insert(String id, Readers readers, List<Notice> parts) {
        StoredNotice stored = StoredNotice.of(parts);
        jdbc.sql("INSERT INTO notice (id, party, account, caused_by, created_at, content) VALUES (?, ?, ?, ?, ?, ?)")
                .params(Sql.values(
                        id,
                        readers.party,
                        readers.account,
                        readers.causedBy,
                        writer.now(),
                        Json.MAPPER.writeValueAsString(stored)))
                .update();
        // One by one, since an urgent part does not wait for a digest. Those that are due together leave as one mail.
        stored.parts().forEach(notice -> outbox.post(notice, readers.causedBy));
    }
}
