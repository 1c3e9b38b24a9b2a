package org.esimdesk.eventstore.log;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.Moment;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.eventstore.events.StateChange;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.eventstore.events.Versioned;
import org.springframework.stereotype.Component;

/** Gives states, folded from stored events. It applies no access rule: that is the caller's job. */
@Component
public class EventStreams {
    private static final int MOST_PAST_STATES = 500;

    private record PastKey(StreamKey stream, long version, long epoch) {}

    private final EventLog log;
    private final EventCodec codec;
    private final LogTail tail;
    private final StateCache cache;
    private final Cache<PastKey, FoldedStream> past = Caffeine.newBuilder()
            .maximumSize(MOST_PAST_STATES)
            .executor(Runnable::run)
            .build();

    EventStreams(EventLog log, EventCodec codec, LogTail tail, StateCache cache) {
        this.log = log;
        this.codec = codec;
        this.tail = tail;
        this.cache = cache;
    }

    public <S> Optional<Versioned<S>> find(StreamType<S, ?> type, String id) {
        return present(type, id).as(id);
    }

    /** As it was at a moment; empty if it had not begun by then. */
    public <S> Optional<Versioned<S>> find(StreamType<S, ?> type, String id, Moment moment) {
        FoldedStream present = present(type, id);
        long version = moment.past() == null ? present.version() : present.versionAt(moment.past());
        if (version == present.version()) {
            return present.as(id);
        }
        return version == 0 ? Optional.empty() : Optional.of(at(type, id, version));
    }

    /** The present states of those that exist, in the order of the ids, with one statement at most. */
    public <S> List<Versioned<S>> findAll(StreamType<S, ?> type, List<String> ids) {
        Map<StreamKey, FoldedStream> found =
                present(ids.stream().map(id -> StreamKey.of(type, id)).toList());
        return ids.stream()
                .flatMap(id -> requireNonNull(found.get(StreamKey.of(type, id))).<S>as(id).stream())
                .toList();
    }

    /** Says that these streams will be asked for, so that the next read fetches them all with its one statement. */
    public void expect(StreamType<?, ?> type, Collection<String> ids) {
        if (tail.inScope()) {
            ids.forEach(id -> tail.scope().expected.add(StreamKey.of(type, id)));
        }
    }

    /** The state after a stream's first {@code version} events. */
    public <S> Versioned<S> at(StreamType<S, ?> type, String id, long version) {
        return requireNonNull(at(type, Map.of(id, version)).get(id));
    }

    /** The same for many streams, by their ids, with one statement at most. */
    public <S> Map<String, Versioned<S>> at(StreamType<S, ?> type, Map<String, Long> versions) {
        long epoch = cache.position().epoch();
        Map<String, Versioned<S>> states = new HashMap<>();
        Map<StreamKey, Long> missing = new HashMap<>();
        versions.forEach((id, version) -> {
            FoldedStream known = past.getIfPresent(new PastKey(StreamKey.of(type, id), version, epoch));
            if (known == null) {
                missing.put(StreamKey.of(type, id), version);
            } else {
                states.put(id, known.<S>as(id).orElseThrow());
            }
        });
        log.readUntil(missing).forEach((key, events) -> {
            FoldedStream folded = FoldedStream.EMPTY.after(type, events);
            if (!tail.scope().written.containsKey(key)) {
                past.put(new PastKey(key, folded.version(), epoch), folded);
            }
            states.put(key.id(), folded.<S>as(key.id()).orElseThrow());
        });
        return states;
    }

    /** The stream's version at an instant of recorded time; 0 before its first event. */
    public long versionAt(StreamType<?, ?> type, String id, Instant when) {
        return present(type, id).versionAt(when);
    }

    /** The events with versions above {@code after}, up to and including {@code until}. */
    public <E> List<RecordedEvent<E>> events(StreamType<?, E> type, String id, long after, long until) {
        return log.read(type, id, after, until);
    }

    /** Inside a write: the state that a command is decided on. It is held until the write ends, whatever the cache drops. */
    public <S> Optional<Versioned<S>> loadForCommand(StreamType<S, ?> type, String id) {
        FoldedStream stream = present(type, id);
        tail.scope().written.put(StreamKey.of(type, id), stream);
        return stream.as(id);
    }

    /** Folds in what that command has appended. It gives nothing if the command recorded no event. */
    public <S, E> Optional<StateChange<S>> foldAppended(StreamType<S, E> type, String id, EventMetadata metadata) {
        List<RecordedEvent<E>> events = log.takeAppended(type);
        if (events.isEmpty()) {
            return Optional.empty();
        }
        FoldedStream before = present(type, id);
        FoldedStream after = before.after(type, events);
        tail.scope().written.put(StreamKey.of(type, id), after);
        return Optional.of(new StateChange<>(
                type,
                id,
                before.<S>as(id).map(Versioned::state).orElse(null),
                after.<S>as(id).orElseThrow().state(),
                events,
                metadata));
    }

    private FoldedStream present(StreamType<?, ?> type, String id) {
        StreamKey key = StreamKey.of(type, id);
        return requireNonNull(present(List.of(key)).get(key));
    }

    private Map<StreamKey, FoldedStream> present(List<StreamKey> keys) {
        tail.position();
        ReadScope scope = tail.scope();
        LogPosition readAt = cache.position();
        Map<StreamKey, FoldedStream> streams = new HashMap<>();
        Map<StreamKey, Long> behind = new HashMap<>();
        Consumer<StreamKey> lookUp = key -> {
            FoldedStream written = scope.written.get(key);
            StateCache.CachedStream cached =
                    written == null ? cache.get(key) : new StateCache.CachedStream(written, true);
            streams.put(key, cached.stream());
            if (!cached.current()) {
                behind.put(key, cached.stream().version());
            }
        };
        keys.forEach(lookUp);
        if (!behind.isEmpty()) {
            scope.expected.stream().filter(key -> !streams.containsKey(key)).forEach(lookUp);
            scope.expected.clear();
            log.readAfter(behind).forEach((key, events) -> {
                FoldedStream folded = requireNonNull(streams.get(key)).after(codec.streamType(key.type()), events);
                streams.put(key, folded);
                cache.put(key, folded, readAt);
            });
        }
        return streams;
    }
}
