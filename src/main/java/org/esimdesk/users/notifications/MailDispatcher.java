package org.esimdesk.users.notifications;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import org.esimdesk.eventstore.database.Sql;
import org.esimdesk.eventstore.events.Json;
import org.esimdesk.eventstore.log.StoreWriter;
import org.esimdesk.shared.fields.Limits;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.users.accounts.Accounts;
import org.esimdesk.web.layout.PortalSettings;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.mail.MailException;
import org.springframework.stereotype.Component;

/**
 * Takes mail from the outbox to the server, outside the writer's lock. A crash between sending and noting it repeats
 * that one mail.
 */
@Component
public class MailDispatcher {
    private static final int MOST_IN_ONE_MAIL = 500;
    private static final Duration FIRST_RETRY = Duration.ofMinutes(1);
    /** The wait between attempts doubles up to 64 minutes. Attempts go on until the mail leaves or is discarded. */
    private static final int MOST_DOUBLINGS = 6;

    private record Taken(String id, int attempts, OutboxEntry envelope) {}

    private final JdbcClient jdbc;
    private final StoreWriter writer;
    private final Outbox outbox;
    private final Accounts accounts;
    private final MailServer server;
    private final PortalSettings settings;

    MailDispatcher(
            JdbcClient jdbc,
            StoreWriter writer,
            Outbox outbox,
            Accounts accounts,
            MailServer server,
            PortalSettings settings) {
        this.jdbc = jdbc;
        this.writer = writer;
        this.outbox = outbox;
        this.accounts = accounts;
        this.server = server;
        this.settings = settings;
    }

    public synchronized void deliverDue() {
        while (outbox.open() && !due().isEmpty()) {
            List<Taken> mail = writer.write(this::take);
            String failure = mail.isEmpty() ? "" : send(mail);
            writer.run(() -> mail.forEach(row -> {
                if (failure.isEmpty()) {
                    jdbc.sql("DELETE FROM outbox WHERE id = ?").param(row.id).update();
                } else {
                    jdbc.sql("UPDATE outbox SET failure = ?, due_at = ? WHERE id = ?")
                            .params(Sql.values(failure, retryAt(row.attempts), row.id))
                            .update();
                }
            }));
        }
    }

    /** All that is due for the reader who has waited longest. */
    private List<Taken> due() {
        return jdbc.sql("""
                        SELECT o.id, o.attempts, o.content FROM outbox o
                        JOIN (SELECT party, reader FROM outbox WHERE due_at <= :now ORDER BY due_at FETCH FIRST ROW ONLY) longest
                        ON o.party = longest.party AND o.reader = longest.reader
                        WHERE o.due_at <= :now ORDER BY o.created_at, o.id FETCH FIRST :most ROWS ONLY""")
                .param("now", Sql.value(writer.present()))
                .param("most", MOST_IN_ONE_MAIL)
                .query((row, n) -> new Taken(
                        row.getString(1), row.getInt(2), Json.MAPPER.readValue(row.getString(3), OutboxEntry.class)))
                .list();
    }

    /**
     * Claims the due mail by putting off its due time. No other node then takes it, and it falls due again if this one
     * dies.
     */
    private List<Taken> take() {
        List<Taken> mail = due();
        mail.forEach(row -> jdbc.sql("UPDATE outbox SET attempts = attempts + 1, due_at = ? WHERE id = ?")
                .params(Sql.values(retryAt(MOST_DOUBLINGS / 2), row.id))
                .update());
        return mail;
    }

    private Instant retryAt(int failuresBefore) {
        return writer.now().plus(FIRST_RETRY.multipliedBy(1L << Math.min(MOST_DOUBLINGS, failuresBefore)));
    }

    /** Returns why sending failed, or an empty text. An account that has been disabled meanwhile gets no mail. */
    private String send(List<Taken> mail) {
        List<OutboxEntry> envelopes = mail.stream().map(Taken::envelope).toList();
        OutboxEntry latest = envelopes.get(envelopes.size() - 1);
        if (latest.account() != null && !accounts.isActive(latest.account())) {
            return "";
        }
        OutboxEntry.MailText written = latest.written() != null
                ? latest.written()
                : MailTexts.notices(
                        new Messages(latest.language(), latest.zone()),
                        envelopes.stream()
                                .map(OutboxEntry::notice)
                                .filter(Objects::nonNull)
                                .toList(),
                        path -> settings.link(() -> "", path));
        try {
            String rows = mail.stream().map(Taken::id).collect(Collectors.joining());
            server.send(UUID.nameUUIDFromBytes(rows.getBytes(UTF_8)), latest, written);
            return "";
        } catch (MailException e) {
            String why = e.getMostSpecificCause().toString().replaceAll("\\s+", " ");
            return why.substring(0, Math.min(why.length(), 2 * Limits.LINE));
        }
    }
}
