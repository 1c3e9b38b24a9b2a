package org.esimdesk.eventstore.jobs;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.OptionalInt;
import org.esimdesk.eventstore.database.Sql;
import org.esimdesk.eventstore.events.Ids;
import org.esimdesk.eventstore.log.StoreWriter;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * The queue. A worker holds a job by a lease that it keeps renewing, so that one whose process died is taken over.
 */
@Component
public class JobQueue {
    static final Duration LEASE = Duration.ofSeconds(15);

    /** @param attempts this one included */
    record Lease(String id, String subject, int attempts) {}

    private final JdbcClient jdbc;
    private final StoreWriter writer;
    private final Clock clock;

    JobQueue(JdbcClient jdbc, StoreWriter writer, Clock clock) {
        this.jdbc = jdbc;
        this.writer = writer;
        this.clock = clock;
    }

    public void enqueue(String kind, String subject) {
        writer.run(() -> jdbc.sql(
                        "INSERT INTO job (id, kind, subject, queued_at, leased_until, attempts, percent) VALUES (?, ?, ?, ?, ?, 0, 0)")
                .params(Sql.values(Ids.next(), kind, subject, writer.now(), Instant.EPOCH))
                .update());
    }

    public void cancelAll(String kind) {
        writer.run(() -> jdbc.sql("DELETE FROM job WHERE kind = ?").param(kind).update());
    }

    /** How many are queued or running. */
    public long size() {
        return jdbc.sql("SELECT COUNT(*) FROM job").query(Long.class).single();
    }

    /** Whether one is queued or running. */
    public boolean any(String kind) {
        return !jdbc.sql("SELECT 1 FROM job WHERE kind = ?")
                .param(kind)
                .query()
                .singleColumn()
                .isEmpty();
    }

    /** Empty while it waits for its turn, and once it is done. */
    public OptionalInt percent(String subject) {
        return jdbc
                .sql("SELECT percent FROM job WHERE subject = ? AND attempts > 0")
                .param(subject)
                .query((row, n) -> row.getInt(1))
                .list()
                .stream()
                .mapToInt(Integer::intValue)
                .max();
    }

    Optional<Lease> claim(String kind) {
        // An idle worker then takes no lock and syncs nothing.
        if (next(kind).isEmpty()) {
            return Optional.empty();
        }
        return writer.write(() -> {
            Optional<Lease> claim = next(kind);
            claim.ifPresent(taken -> jdbc.sql("UPDATE job SET attempts = ?, leased_until = ?, percent = 0 WHERE id = ?")
                    .params(Sql.values(taken.attempts, clock.instant().plus(LEASE), taken.id))
                    .update());
            return claim;
        });
    }

    void renew(Lease claim, int percent) {
        writer.run(() -> jdbc.sql("UPDATE job SET leased_until = ?, percent = ? WHERE id = ? AND attempts = ?")
                .params(Sql.values(clock.instant().plus(LEASE), percent, claim.id, claim.attempts))
                .update());
    }

    void finish(Lease claim, Runnable last) {
        writer.run(() -> {
            last.run();
            jdbc.sql("DELETE FROM job WHERE id = ?").param(claim.id).update();
        });
    }

    private Optional<Lease> next(String kind) {
        return jdbc.sql(
                        "SELECT id, subject, attempts FROM job WHERE kind = ? AND leased_until < ? ORDER BY queued_at, id FETCH FIRST ROW ONLY")
                .params(Sql.values(kind, clock.instant()))
                .query((row, n) -> new Lease(row.getString(1), row.getString(2), row.getInt(3) + 1))
                .optional();
    }
}
