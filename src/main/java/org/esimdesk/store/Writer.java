package org.esimdesk.store;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * The one way to change the database: one writer at a time, one transaction, on disk before it returns. The lock is
 * taken before anything is read, so rules that span aggregates cannot race. Nothing slow belongs under it.
 */
@Component
public class Writer {

    /** Fair, so that batches of bulk work give way to waiting commands. */
    private final ReentrantLock lock = new ReentrantLock(true);

    private final TransactionTemplate transaction;
    private final JdbcTemplate jdbc;
    private final EventLog log;
    private final Clock clock;
    private @Nullable Instant recordedAt;

    Writer(PlatformTransactionManager transactions, JdbcTemplate jdbc, EventLog log, Clock clock) {
        this.transaction = new TransactionTemplate(transactions);
        this.jdbc = jdbc;
        this.log = log;
        this.clock = clock;
    }

    /** A write inside another joins it. */
    public <T> T write(Supplier<T> work) {
        if (lock.isHeldByCurrentThread()) {
            return work.get();
        }
        lock.lock();
        try {
            T result = requireNonNull(transaction.execute(status -> work.get()));
            // H2 does not sync its file on commit.
            jdbc.execute("CHECKPOINT SYNC");
            return result;
        } finally {
            recordedAt = null;
            lock.unlock();
        }
    }

    public void run(Runnable work) {
        write(() -> {
            work.run();
            return true;
        });
    }

    /** The recorded time of this write: later than every earlier event's, even if the clock has gone back. */
    public Instant now() {
        checkWriting();
        if (recordedAt == null) {
            Instant now = clock.instant().truncatedTo(ChronoUnit.MICROS);
            recordedAt = log.lastRecordedAt()
                    .map(last -> last.plus(1, ChronoUnit.MICROS))
                    .filter(now::isBefore)
                    .orElse(now);
        }
        return recordedAt;
    }

    /** Lets the rest of this write have a later recorded time, for a write that holds many separate acts. */
    public void tick() {
        checkWriting();
        recordedAt = null;
    }

    /** It is ahead of the clock if that has gone back. */
    public Instant lastRecordedAt() {
        return log.lastRecordedAt().orElse(Instant.EPOCH);
    }

    /** The recorded time inside a write, and the clock's time outside one. */
    public Instant present() {
        return lock.isHeldByCurrentThread() ? now() : clock.instant();
    }

    void checkWriting() {
        if (!lock.isHeldByCurrentThread()) {
            throw new IllegalStateException("Not inside a write");
        }
    }
}
