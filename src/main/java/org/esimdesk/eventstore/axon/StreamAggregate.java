package org.esimdesk.eventstore.axon;

import static java.util.Objects.requireNonNull;

import org.axonframework.eventhandling.DomainEventMessage;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.messaging.MetaData;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.AggregateLifecycle;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.eventstore.events.Versioned;
import org.jspecify.annotations.Nullable;

/** An Axon aggregate around an immutable state. A subclass holds command handlers, each taking the {@link EventMetadata}. */
public abstract class StreamAggregate<S, E> implements EventRecorder<S, E> {

    /** The key under which Axon's messages carry the {@link EventMetadata}. */
    public static final String METADATA = "stamp";

    private final StreamType<S, E> type;

    @AggregateIdentifier
    private @Nullable String id;

    private @Nullable S state;
    private long version;

    protected StreamAggregate(StreamType<S, E> type) {
        this.type = type;
    }

    public final StreamType<S, E> type() {
        return type;
    }

    @Override
    public final S state() {
        return requireNonNull(state);
    }

    protected final boolean started() {
        return state != null;
    }

    /** Records an event that begins the stream, unless it has begun already. */
    protected final void start(String stream, E event, EventMetadata metadata) {
        id = id == null ? stream : id;
        record(event, metadata);
    }

    @Override
    public final void record(E event, EventMetadata metadata) {
        AggregateLifecycle.apply(event, MetaData.with(METADATA, metadata));
    }

    @EventSourcingHandler
    final void source(Record event, DomainEventMessage<?> message, EventMetadata metadata) {
        id = id == null ? message.getAggregateIdentifier() : id;
        state = type.fold()
                .after(
                        state,
                        new RecordedEvent<>(
                                id, ++version, metadata, type.events().cast(event)));
    }

    @EventSourcingHandler
    final void resume(Versioned<S> snapshot) {
        id = snapshot.id();
        version = snapshot.version();
        state = snapshot.state();
    }
}
