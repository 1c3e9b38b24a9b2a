package org.esimdesk.eventstore.axon;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.axonframework.commandhandling.CommandBus;
import org.axonframework.commandhandling.GenericCommandMessage;
import org.axonframework.commandhandling.SimpleCommandBus;
import org.axonframework.commandhandling.callbacks.FutureCallback;
import org.axonframework.common.lock.NoOpLock;
import org.axonframework.eventhandling.GenericDomainEventMessage;
import org.axonframework.eventsourcing.EventSourcingRepository;
import org.axonframework.eventsourcing.eventstore.DomainEventStream;
import org.axonframework.eventsourcing.eventstore.EventStore;
import org.axonframework.messaging.MetaData;
import org.axonframework.messaging.unitofwork.CurrentUnitOfWork;
import org.axonframework.modelling.command.AggregateAnnotationCommandHandler;
import org.axonframework.modelling.command.MetaDataCommandTargetResolver;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.eventstore.events.Versioned;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;

/** Has an aggregate decide a command. Axon's event store appends the events that the aggregate records. */
@Component
public class CommandDispatcher {
    /** The key of the target stream in a command's metadata. */
    public static final String TARGET = "target";

    private static final String LOADED = "loaded";

    /** A bus for each kind of aggregate, so that several can take the same command. Each is built at its first use. */
    private final Map<String, Supplier<CommandBus>> buses = new HashMap<>();

    CommandDispatcher(EventStore eventStore, List<StreamAggregate<?, ?>> aggregates) {
        aggregates.forEach(aggregate -> buses.put(
                aggregate.type().name(),
                SingletonSupplier.of(() -> bus(aggregate.getClass(), aggregate.type(), eventStore))));
    }

    /** @param loaded the stream's state, if it has begun */
    public <S> void dispatch(
            StreamType<S, ?> type, String id, Optional<Versioned<S>> loaded, Record command, EventMetadata metadata) {
        MetaData context = MetaData.with(TARGET, id)
                .and(StreamAggregate.METADATA, metadata)
                .and(LOADED, loaded.orElse(null));
        FutureCallback<Object, Object> outcome = new FutureCallback<>();
        requireNonNull(buses.get(type.name())).get().dispatch(new GenericCommandMessage<>(command, context), outcome);
        Throwable failure = outcome.join().optionalExceptionResult().orElse(null);
        if (failure != null) {
            throw failure instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(failure);
        }
    }

    private static <A> CommandBus bus(Class<A> aggregate, StreamType<?, ?> type, EventStore eventStore) {
        EventSourcingRepository.Builder<A> settings = EventSourcingRepository.builder(aggregate)
                .eventStore(eventStore)
                // The writer's lock already covers every aggregate.
                .lockFactory(id -> NoOpLock.INSTANCE);
        CommandBus bus = SimpleCommandBus.builder().build();
        AggregateAnnotationCommandHandler.<A>builder()
                .aggregateType(aggregate)
                .repository(new EventSourcingRepository<>(settings) {
                    @Override
                    protected DomainEventStream readEvents(String id) {
                        return snapshot(type);
                    }
                })
                .commandTargetResolver(new MetaDataCommandTargetResolver(TARGET))
                .build()
                .subscribe(bus);
        return bus;
    }

    /** The loaded state serves as Axon's snapshot, so a command costs no more on a long stream than on a short one. */
    private static DomainEventStream snapshot(StreamType<?, ?> type) {
        return CurrentUnitOfWork.get().getMessage().getMetaData().get(LOADED) instanceof Versioned<?> loaded
                ? DomainEventStream.of(
                        new GenericDomainEventMessage<>(type.name(), loaded.id(), loaded.version() - 1, loaded))
                : DomainEventStream.empty();
    }
}
