package org.esimdesk.eventstore.log;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.esimdesk.eventstore.events.Moment;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.eventstore.events.Versioned;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** States folded from stored events. It applies no access rule: that is the caller's job. */
@Component
public class EventStreams {

    private static final int REMEMBERED_STATES = 5_000;

    private record StreamKey(String type, String stream) {}

    private final EventLog log;

    /** Committed states only. Events never change, so an old entry is merely a later place to start folding. */
    private volatile Cache<StreamKey, Versioned<?>> remembered = emptyCache();

    EventStreams(EventLog log) {
        this.log = log;
    }

    @SuppressWarnings("unchecked") // the key holds the type
    public <S, E> Optional<Versioned<S>> find(StreamType<S, E> type, String id) {
        StreamKey key = new StreamKey(type.name(), id);
        InWrite write = inWrite();
        if (write != null && write.states.containsKey(key)) {
            return Optional.of((Versioned<S>) write.states.get(key));
        }
        Cache<StreamKey, Versioned<?>> cache = remembered;
        Versioned<S> known = (Versioned<S>) cache.getIfPresent(key);
        Versioned<S> latest =
                fold(type, known, log.read(type, id, known == null ? 0 : known.version(), Long.MAX_VALUE));
        if (latest != null && write != null) {
            write.states.put(key, latest);
        } else if (latest != null && (known == null || latest.version() > known.version())) {
            cache.put(key, latest);
        }
        return Optional.ofNullable(latest);
    }

    /** The present state of a stream that is known to exist. */
    public <S, E> S state(StreamType<S, E> type, String id) {
        return find(type, id).orElseThrow().state();
    }

    /** The state after a stream's first {@code version} events, folded afresh. */
    public <S, E> Versioned<S> at(StreamType<S, E> type, String id, long version) {
        return requireNonNull(fold(type, null, log.read(type, id, 0, version)));
    }

    /** The stream's version at an instant of recorded time; 0 before its first event. */
    public long versionAt(String id, Instant when) {
        return log.versionAt(id, when);
    }

    /** Empty if it had not begun by then. */
    public <S, E> Optional<Versioned<S>> find(StreamType<S, E> type, String id, Moment moment) {
        Instant past = moment.past();
        return find(type, id).flatMap(present -> {
            long version = past == null ? present.version() : Math.min(present.version(), versionAt(id, past));
            if (version == 0) {
                return Optional.empty();
            }
            return Optional.of(version == present.version() ? present : at(type, id, version));
        });
    }

    /** The events with versions above {@code after}, up to and including {@code until}. */
    public <E> List<RecordedEvent<E>> events(StreamType<?, E> type, String id, long after, long until) {
        return log.read(type, id, after, until);
    }

    /** Folds in what a command has just appended. */
    public <S, E> S advance(StreamType<S, E> type, @Nullable Versioned<S> before, List<RecordedEvent<E>> appended) {
        Versioned<S> after = requireNonNull(fold(type, before, appended));
        requireNonNull(inWrite()).states.put(new StreamKey(type.name(), after.id()), after);
        return after.state();
    }

    void beginWrite() {
        InWrite write = new InWrite();
        TransactionSynchronizationManager.bindResource(this, write);
        TransactionSynchronizationManager.registerSynchronization(write);
    }

    /** A new cache, so that a reader who is still folding puts its state in the old one. */
    void forget() {
        remembered = emptyCache();
    }

    private static <S, E> @Nullable Versioned<S> fold(
            StreamType<S, E> type, @Nullable Versioned<S> from, List<RecordedEvent<E>> events) {
        Versioned<S> folded = from;
        for (RecordedEvent<E> event : events) {
            S state = type.fold().after(folded == null ? null : folded.state(), event);
            folded = new Versioned<>(event.stream(), event.version(), state);
        }
        return folded;
    }

    private static Cache<StreamKey, Versioned<?>> emptyCache() {
        return Caffeine.newBuilder()
                .maximumSize(REMEMBERED_STATES)
                .executor(Runnable::run)
                .build();
    }

    private @Nullable InWrite inWrite() {
        return (InWrite) TransactionSynchronizationManager.getResource(this);
    }

    /** What one write has folded. Nobody else can add an event meanwhile, so it reads each stream once. */
    private final class InWrite implements TransactionSynchronization {

        private final Map<StreamKey, Versioned<?>> states = new HashMap<>();

        @Override
        public void afterCommit() {
            remembered.putAll(states);
        }

        @Override
        public void afterCompletion(int status) {
            TransactionSynchronizationManager.unbindResource(EventStreams.this);
        }
    }
}
