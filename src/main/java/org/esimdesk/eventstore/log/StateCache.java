package org.esimdesk.eventstore.log;

import static java.util.Objects.requireNonNullElse;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.Collection;
import org.springframework.stereotype.Component;

/**
 * The committed states that this node has folded, and the position in the log up to which it knows them to be current.
 * A state whose stream has moved on is kept, as the place to go on folding from.
 */
@Component
class StateCache {
    private static final int MOST_STATES = 5_000;

    /** That a stream does not exist is worth knowing too, and takes far less room. */
    private static final int ABSENCES_PER_STATE = 10;

    record CachedStream(FoldedStream stream, boolean current) {}

    private final Cache<StreamKey, CachedStream> streams = Caffeine.newBuilder()
            .maximumWeight((long) MOST_STATES * ABSENCES_PER_STATE)
            .<StreamKey, CachedStream>weigher((key, cached) -> cached.stream.version() == 0 ? 1 : ABSENCES_PER_STATE)
            .executor(Runnable::run)
            .build();

    private volatile LogPosition position = LogPosition.start();

    LogPosition position() {
        return position;
    }

    CachedStream get(StreamKey key) {
        return requireNonNullElse(streams.getIfPresent(key), new CachedStream(FoldedStream.EMPTY, false));
    }

    /** @param readAt the position before the stream was read; if the log has moved since, so may the stream */
    synchronized void put(StreamKey key, FoldedStream stream, LogPosition readAt) {
        if (readAt.epoch() == position.epoch()
                && stream.version() >= get(key).stream.version()) {
            streams.put(key, new CachedStream(stream, readAt.size() == position.size()));
        }
    }

    /** Another thread may have come further meanwhile, and then nothing is done. */
    synchronized void advance(LogPosition to, Collection<StreamKey> changed) {
        if (to.epoch() == position.epoch() && to.size() > position.size()) {
            changed.forEach(key ->
                    streams.asMap().computeIfPresent(key, (same, cached) -> new CachedStream(cached.stream, false)));
            position = to;
        }
    }

    /** @param to a position of a new epoch */
    synchronized void restart(LogPosition to) {
        streams.invalidateAll();
        position = to;
    }
}
