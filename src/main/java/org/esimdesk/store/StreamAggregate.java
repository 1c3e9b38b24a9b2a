package org.esimdesk.store;

import static java.util.Objects.requireNonNull;

import org.axonframework.eventhandling.DomainEventMessage;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.messaging.MetaData;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.AggregateLifecycle;
import org.jspecify.annotations.Nullable;

/** An Axon aggregate around an immutable state. A subclass holds command handlers, each taking the {@link Stamp}. */
public abstract class StreamAggregate<S, E> {

    /** The key of the stamp in the metadata of commands and events. */
    public static final String STAMP = "stamp";

    @AggregateIdentifier
    private @Nullable String id;

    private @Nullable S state;
    private long version;

    protected abstract StreamType<S, E> type();

    protected final S state() {
        return requireNonNull(state);
    }

    protected final boolean started() {
        return state != null;
    }

    /** Records an event that begins the stream, unless it has begun already. */
    protected final void start(String stream, E event, Stamp stamp) {
        id = id == null ? stream : id;
        record(event, stamp);
    }

    protected final void record(E event, Stamp stamp) {
        AggregateLifecycle.apply(event, MetaData.with(STAMP, stamp));
    }

    @EventSourcingHandler
    final void source(Record event, DomainEventMessage<?> message, Stamp stamp) {
        id = id == null ? message.getAggregateIdentifier() : id;
        state = type().fold()
                .after(
                        state,
                        new Recorded<>(id, ++version, stamp, type().events().cast(event)));
    }

    @EventSourcingHandler
    final void resume(Versioned<S> snapshot) {
        id = snapshot.id();
        version = snapshot.version();
        state = snapshot.state();
    }
}
