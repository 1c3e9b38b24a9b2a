package org.esimdesk.eventstore.log;

import static java.util.Objects.requireNonNull;

import com.zaxxer.hikari.HikariDataSource;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.esimdesk.eventstore.database.Database;
import org.esimdesk.eventstore.database.Outage;
import org.esimdesk.shared.refusal.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * The one way to change the database: one writer at a time, one transaction, on disk before it returns. The lock is taken
 * before anything is read, so rules that span aggregates cannot race. Nothing slow belongs under it.
 */
@Component
public class StoreWriter {

    private static final Duration LONGEST_WAIT = Duration.ofMinutes(1);

    /** Fair, so that batches of bulk work give way to waiting commands. */
    private final ReentrantLock lock = new ReentrantLock(true);

    private final TransactionTemplate transaction;
    private final Database database;
    private final HikariDataSource connections;
    private final LogTail tail;
    private final Clock clock;
    private final Timer waits;
    private final Timer writes;
    private @Nullable Instant recordedAt;

    /** Counts commits before they show. It starts at one, since the last process may have died before its last sync. */
    private final AtomicLong commits = new AtomicLong(1);

    /** How many of the {@link #commits} are known to be on disk. */
    private volatile long synced;

    StoreWriter(
            PlatformTransactionManager transactions,
            Database database,
            HikariDataSource connections,
            LogTail tail,
            Clock clock,
            MeterRegistry meters) {
        this.transaction = new TransactionTemplate(transactions);
        this.database = database;
        this.connections = connections;
        this.tail = tail;
        this.clock = clock;
        this.waits = meters.timer("esim.write.wait");
        this.writes = meters.timer("esim.write");
    }

    /** A write inside another joins it. */
    public <T> T write(Supplier<T> work) {
        if (lock.isHeldByCurrentThread()) {
            return work.get();
        }
        database.checkRoom();
        return commit(work);
    }

    public void run(Runnable work) {
        write(() -> {
            work.run();
            return true;
        });
    }

    /** A write that is allowed even when the disk is nearly full, since it deletes or needs next to no room. */
    public void runOnReserve(Runnable work) {
        if (lock.isHeldByCurrentThread()) {
            work.run();
        } else {
            commit(() -> {
                work.run();
                return true;
            });
        }
    }

    /**
     * Reads what no crash can take back. Whatever is signed for a reader must be read in this way: H2 shows a commit
     * before it is on disk, and a signature on a commit that is then lost would prove that the host rewrote history.
     *
     * @param read runs a second time if a write was under way
     */
    public <T> T readDurable(Supplier<T> read) {
        checkNotWriting();
        long onDisk = synced;
        T seen = read.get();
        return !database.showsCommitsBeforeSync() || commits.get() == onDisk ? seen : betweenWrites(read);
    }

    /** Like {@link #readDurable}, for a quick read that must run only once. It waits its turn among the writes. */
    public <T> T betweenWrites(Supplier<T> read) {
        checkNotWriting();
        takeLock();
        try {
            if (commits.get() != synced) {
                sync();
            }
            return read.get();
        } finally {
            lock.unlock();
        }
    }

    /** Gives space back to the disk for as long as nobody wants to write. */
    @Scheduled(initialDelay = 5, fixedDelay = 5, timeUnit = TimeUnit.SECONDS)
    public void tidy() {
        boolean more = true;
        while (more && !lock.hasQueuedThreads() && lock.tryLock()) {
            try {
                more = database.tidy();
            } finally {
                lock.unlock();
            }
        }
    }

    /** The recorded time of this write: later than every earlier event's, even if the clock has gone back. */
    public Instant now() {
        checkWriting();
        if (recordedAt == null) {
            Instant now = clock.instant().truncatedTo(ChronoUnit.MICROS);
            Instant next = lastRecordedAt().plus(1, ChronoUnit.MICROS);
            recordedAt = now.isBefore(next) ? next : now;
        }
        return recordedAt;
    }

    /** Lets the rest of this write have a later recorded time, for a write that holds many separate acts. */
    public void tick() {
        checkWriting();
        recordedAt = null;
    }

    /** When the last event was recorded. That is ahead of the clock if the clock has gone back. */
    public Instant lastRecordedAt() {
        return tail.position().lastRecordedAt();
    }

    /** The recorded time inside a write, and the clock's time outside one. */
    public Instant present() {
        return lock.isHeldByCurrentThread() ? now() : clock.instant();
    }

    public void checkWriting() {
        if (!lock.isHeldByCurrentThread()) {
            throw new IllegalStateException("Not inside a write");
        }
    }

    private void checkNotWriting() {
        if (lock.isHeldByCurrentThread()) {
            throw new IllegalStateException("What a write sees is not yet on disk");
        }
    }

    private <T> T commit(Supplier<T> work) {
        waits.record(this::takeLock);
        Timer.Sample held = Timer.start();
        try {
            return durably(work);
        } catch (RuntimeException failure) {
            if (Outage.behind(failure).isPresent()) {
                // The database may come back without what it last showed, and with none of these connections.
                tail.forget();
                connections.getHikariPoolMXBean().softEvictConnections();
            }
            throw failure;
        } finally {
            recordedAt = null;
            lock.unlock();
            held.stop(writes);
        }
    }

    private <T> T durably(Supplier<T> work) {
        T result;
        try {
            result = requireNonNull(transaction.execute(status -> {
                database.beginWrite();
                tail.beginWrite();
                T done = work.get();
                commits.incrementAndGet();
                return done;
            }));
        } catch (Refusal rolledBack) {
            sync();
            throw rolledBack;
        }
        sync();
        return result;
    }

    private void sync() {
        database.endWrite();
        synced = commits.get();
    }

    private void takeLock() {
        try {
            if (!lock.tryLock(LONGEST_WAIT.toSeconds(), TimeUnit.SECONDS)) {
                throw Outage.busy();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Outage.busy();
        }
    }
}
