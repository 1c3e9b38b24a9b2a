package org.esimdesk.web.layout;

import jakarta.annotation.PreDestroy;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.database.Sql;
import org.esimdesk.eventstore.events.Ids;
import org.esimdesk.eventstore.log.StoreWriter;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.parties.Party;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/**
 * Sign-ins and downloads. They are not events: viewing must take no lock and sync nothing, so they wait in memory and
 * are written in batches, and a crash can lose the last few seconds of them.
 */
@Component
public class AccessLog {
    /** Past this, whoever adds one writes the batch. */
    private static final int MOST_WAITING = 5_000;

    public enum AccessKind {
        SIGN_IN,
        FAILED_SIGN_IN,
        DOWNLOAD,
        BACKUP
    }

    /** @param subject what was downloaded */
    public record Access(
            String id,
            Instant occurredAt,
            AccessKind kind,
            String account,
            String accountName,
            Party party,
            String address,
            String subject) {}

    private final Queue<Access> waiting = new ConcurrentLinkedQueue<>();
    private final JdbcTemplate jdbc;
    private final StoreWriter writer;
    private final Clock clock;
    private final Duration keptFor;

    AccessLog(JdbcTemplate jdbc, StoreWriter writer, Clock clock, @Value("${esim.access-log-days:400}") int days) {
        if (days < 1) {
            throw new IllegalArgumentException("esim.access-log-days must be at least 1");
        }
        this.jdbc = jdbc;
        this.writer = writer;
        this.clock = clock;
        this.keptFor = Duration.ofDays(days);
    }

    public void add(AccessKind kind, Actor actor, String address, String subject) {
        add(new Access(Ids.next(), now(), kind, actor.account(), actor.name(), actor.party(), address, subject));
    }

    /** For the host to see. What was typed is not kept: it is often a password in the wrong box. */
    public void addUnknownUsername(String address) {
        add(new Access(Ids.next(), now(), AccessKind.FAILED_SIGN_IN, "", "", Party.HOST, address, ""));
    }

    /**
     * The latest entries of a party that meet a condition, and all of those that still wait, which the caller narrows.
     */
    public Stream<Access> latest(Party party, Condition condition, int most) {
        List<Access> unwritten =
                waiting.stream().filter(access -> access.party.equals(party)).toList();
        Condition all = Condition.where("party = ?", party).and(condition);
        List<Access> written = jdbc.query(
                "SELECT * FROM access_log WHERE " + all.sql() + " ORDER BY occurred_at DESC, id DESC FETCH FIRST "
                        + most + " ROWS ONLY",
                (row, n) -> new Access(
                        row.getString("id"),
                        Sql.instant(row, "occurred_at"),
                        AccessKind.valueOf(
                                row.getString("kind").toUpperCase(Locale.ROOT).replace('-', '_')),
                        row.getString("account"),
                        row.getString("account_name"),
                        party,
                        row.getString("address"),
                        row.getString("subject")),
                all.parameters().toArray());
        return Stream.concat(unwritten.stream(), written.stream()).distinct();
    }

    @Scheduled(fixedDelay = 5, timeUnit = TimeUnit.SECONDS)
    @PreDestroy
    public synchronized void flush() {
        List<Access> batch = List.copyOf(waiting);
        if (!batch.isEmpty()) {
            writer.run(() -> Sql.insertRecords(jdbc, "access_log", batch));
            // Only now, so that a reader always finds an entry in one place or the other.
            batch.forEach(written -> waiting.poll());
        }
    }

    @Scheduled(initialDelay = 1, fixedDelay = 24, timeUnit = TimeUnit.HOURS)
    public void forgetOld() {
        writer.run(() -> jdbc.update("DELETE FROM access_log WHERE occurred_at < ?", Sql.value(now().minus(keptFor))));
    }

    private void add(Access access) {
        waiting.add(access);
        if (waiting.size() > MOST_WAITING) {
            flush();
        }
    }

    private Instant now() {
        return clock.instant().truncatedTo(ChronoUnit.MICROS);
    }
}
