package org.esimdesk.eventstore.log;

import static java.util.Objects.requireNonNullElseGet;

import java.util.List;
import org.esimdesk.eventstore.database.Sql;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.shared.merkle.Hash;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * Follows the end of the log, so that what a node has cached stays true whichever node writes. A request asks the
 * database once for the events that it has not seen. Outside a request or a write, every read asks.
 */
@Component
public class LogTail {
    /** A column that any query on the views can select, and pass to {@link #saw}. */
    public static final String SIZE = "(SELECT MAX(log_index) FROM event) + 1";

    /** A node that is further behind than this starts afresh. */
    private static final int MOST_FOLLOWED = 1_000;

    /** Ends a request's scope. */
    public interface OpenScope extends AutoCloseable {
        @Override
        void close();
    }

    @SuppressWarnings("ThreadLocalUsage") // one for each store, and tests open several in a process
    private final ThreadLocal<@Nullable ReadScope> scopes = new ThreadLocal<>();

    private final JdbcClient jdbc;
    private final StateCache cache;

    LogTail(JdbcClient jdbc, StateCache cache) {
        this.jdbc = jdbc;
        this.cache = cache;
    }

    public OpenScope beginRequest() {
        scopes.set(new ReadScope());
        return scopes::remove;
    }

    /** A query on the views saw a log of this size, so the states that are read next must be no older. */
    public void saw(long size) {
        ReadScope scope = scopes.get();
        if (scope != null && (scope.position == null || scope.position.size() < size)) {
            LogPosition known = cache.position();
            scope.position = known.size() == size ? known : null;
        }
    }

    /** Changes with each event of this type of stream, or with none given, with each event. */
    public long generation(@Nullable StreamType<?, ?> type) {
        return position().generation(type);
    }

    LogPosition position() {
        ReadScope scope = scope();
        if (scope.position == null) {
            scope.position = catchUp();
        }
        return scope.position;
    }

    /** The thread's, or one that lasts for a single read. */
    ReadScope scope() {
        return requireNonNullElseGet(scopes.get(), ReadScope::new);
    }

    boolean inScope() {
        return scopes.get() != null;
    }

    void appended(List<LogPosition.LogEntry> entries) {
        scope().position = position().after(entries);
    }

    /** Call it once the writer's lock is held. What the write folds goes into the cache when it commits. */
    void beginWrite() {
        ReadScope outer = scopes.get();
        ReadScope write = new ReadScope();
        scopes.set(write);
        TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
            @Override
            public void afterCommit() {
                LogPosition reached = write.position;
                if (reached != null && !write.written.isEmpty()) {
                    cache.advance(reached, write.written.keySet());
                    write.written.forEach((key, stream) -> cache.put(key, stream, reached));
                }
            }

            @Override
            public void afterCompletion(int status) {
                if (outer == null) {
                    scopes.remove();
                } else {
                    LogPosition shared = cache.position();
                    outer.position = write.position != null && shared.size() >= write.position.size() ? shared : null;
                    scopes.set(outer);
                }
            }
        });
    }

    /** For when the database may have lost what it last showed, or the views have been made anew. */
    public void forget() {
        cache.restart(LogPosition.start());
    }

    private LogPosition catchUp() {
        LogPosition known = cache.position();
        List<LogPosition.LogEntry> entries = entriesFrom(known.size() - 1);
        if (!known.leadsTo(entries)) {
            return restart(entries.isEmpty() ? entriesFrom(0) : entries);
        }
        List<LogPosition.LogEntry> added = entries.subList(known.size() == 0 ? 0 : 1, entries.size());
        LogPosition reached = known.after(added);
        cache.advance(reached, added.stream().map(LogPosition.LogEntry::stream).toList());
        // Another thread may have started afresh, from an earlier reading than this one.
        LogPosition shared = cache.position();
        return shared.epoch() == reached.epoch() ? shared : catchUp();
    }

    private LogPosition restart(List<LogPosition.LogEntry> latest) {
        cache.restart(LogPosition.start().after(latest));
        // What was committed while these entries were read has been forgotten with the rest.
        return catchUp();
    }

    private List<LogPosition.LogEntry> entriesFrom(long index) {
        return jdbc.sql("""
                        SELECT log_index, stream_type, stream, recorded_at, hashes FROM event
                        WHERE log_index >= GREATEST(CAST(? AS BIGINT), (SELECT MAX(log_index) FROM event) - ?) ORDER BY log_index""")
                .params(index, MOST_FOLLOWED)
                .query((row, n) -> new LogPosition.LogEntry(
                        row.getLong(1),
                        new StreamKey(row.getString(2), row.getString(3)),
                        Sql.instant(row, "recorded_at"),
                        leafIn(row.getBytes(5))))
                .list();
    }

    /** A damaged row is for the audit to report. It must not stop pages from being read. */
    private static Hash leafIn(byte[] hashes) {
        return hashes.length < Hash.BYTES
                ? Hash.ofEmptyTree()
                : Hash.split(hashes).get(0);
    }
}
