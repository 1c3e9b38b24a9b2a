package org.esimdesk.eventstore.log;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.eventstore.events.Versioned;
import org.jspecify.annotations.Nullable;

/**
 * A stream's state, with the time at which each of its events was recorded.
 *
 * @param state absent if the stream has no events
 */
record FoldedStream(@Nullable Object state, List<Instant> recordedAt) {
    static final FoldedStream EMPTY = new FoldedStream(null, List.of());

    long version() {
        return recordedAt.size();
    }

    /** The number of events that had been recorded by then. */
    long versionAt(Instant when) {
        int version = recordedAt.size();
        while (version > 0 && recordedAt.get(version - 1).isAfter(when)) {
            version--;
        }
        return version;
    }

    /** Passes over the events that it has folded already. */
    @SuppressWarnings("unchecked") // a stream keeps its type
    <S, E> FoldedStream after(StreamType<S, E> type, List<? extends RecordedEvent<?>> events) {
        if (events.isEmpty()) {
            return this;
        }
        S folded = (S) state;
        List<Instant> times = new ArrayList<>(recordedAt);
        for (RecordedEvent<?> event : events) {
            if (event.version() > version()) {
                folded = type.fold().after(folded, (RecordedEvent<E>) event);
                times.add(event.metadata().recordedAt());
            }
        }
        return new FoldedStream(folded, times);
    }

    @SuppressWarnings("unchecked") // a stream keeps its type
    <S> Optional<Versioned<S>> as(String id) {
        return Optional.ofNullable(state).map(known -> new Versioned<>(id, version(), (S) known));
    }
}
