package org.esimdesk.eventstore.axon;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.axonframework.commandhandling.CommandBus;
import org.axonframework.commandhandling.GenericCommandMessage;
import org.axonframework.commandhandling.SimpleCommandBus;
import org.axonframework.commandhandling.callbacks.FutureCallback;
import org.axonframework.common.lock.NoOpLock;
import org.axonframework.eventhandling.GenericDomainEventMessage;
import org.axonframework.eventsourcing.EventSourcingRepository;
import org.axonframework.eventsourcing.eventstore.DomainEventStream;
import org.axonframework.eventsourcing.eventstore.EventStore;
import org.axonframework.modelling.command.AggregateAnnotationCommandHandler;
import org.axonframework.modelling.command.MetaDataCommandTargetResolver;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.eventstore.events.Versioned;
import org.esimdesk.eventstore.log.EventStreams;
import org.esimdesk.eventstore.log.StoreWriter;
import org.esimdesk.eventstore.views.Digest;
import org.esimdesk.eventstore.views.ViewTables;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;

/** Sends a command to its aggregate, and brings the views up to date in the same transaction. */
@Component
public class Commands {

    /** The key of the target stream in a command's metadata. */
    public static final String TARGET = "target";

    /** A bus for each kind of aggregate, so that several can take the same command. */
    private final Map<String, CommandBus> buses = new ConcurrentHashMap<>();

    private final EventStore eventStore;
    private final EventStreams streams;
    private final ViewTables views;
    private final Digest digest;
    private final StoreWriter writer;
    private final ObjectProvider<Reaction<?>> reactionBeans;
    private final Map<String, List<Reaction<?>>> reactions = new ConcurrentHashMap<>();

    Commands(
            EventStore eventStore,
            EventStreams streams,
            ViewTables views,
            Digest digest,
            StoreWriter writer,
            ObjectProvider<Reaction<?>> reactionBeans) {
        this.eventStore = eventStore;
        this.streams = streams;
        this.views = views;
        this.digest = digest;
        this.writer = writer;
        this.reactionBeans = reactionBeans;
    }

    /** Returns the events that the command recorded. It must be called inside {@link StoreWriter#write}. */
    public <S, E> List<RecordedEvent<E>> send(
            StreamType<S, E> type, String id, Record command, EventMetadata metadata) {
        writer.checkWriting();
        Versioned<S> before = streams.find(type, id).orElse(null);
        FutureCallback<Object, Object> outcome = new FutureCallback<>();
        buses.computeIfAbsent(type.name(), name -> bus(type, type.aggregate()))
                .dispatch(
                        new GenericCommandMessage<>(command, Map.of(TARGET, id, StreamAggregate.METADATA, metadata)),
                        outcome);
        Throwable failure = outcome.join().optionalExceptionResult().orElse(null);
        if (failure != null) {
            throw failure instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(failure);
        }
        List<RecordedEvent<E>> events = streams.events(type, id, before == null ? 0 : before.version(), Long.MAX_VALUE);
        S after = streams.advance(type, before, events);
        List<Record> oldRows = before == null ? List.of() : type.rows().apply(before.state());
        List<Record> newRows = type.rows().apply(after);
        views.change(oldRows, newRows);
        views.change(digest.ofRows(type, id, oldRows), digest.ofRows(type, id, newRows));
        views.insertMissing(
                events.stream().flatMap(event -> digest.ofEvent(event).stream()).toList());
        if (!events.isEmpty()) {
            reactionsTo(type)
                    .forEach(reaction -> reaction.react(before == null ? null : before.state(), after, metadata));
        }
        return events;
    }

    /** Found at first use, since they depend on the store themselves. */
    @SuppressWarnings("unchecked") // they are picked by their stream
    private <S> List<Reaction<S>> reactionsTo(StreamType<S, ?> type) {
        return (List<Reaction<S>>) (List<?>) reactions.computeIfAbsent(
                type.name(),
                name -> reactionBeans.stream()
                        .filter(reaction -> reaction.stream().name().equals(name))
                        .toList());
    }

    private <A> CommandBus bus(StreamType<?, ?> type, Class<A> aggregate) {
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
                        return resume(type, id);
                    }
                })
                .commandTargetResolver(new MetaDataCommandTargetResolver(TARGET))
                .build()
                .subscribe(bus);
        return bus;
    }

    /** The folded state serves as a snapshot, so a command costs no more on a long stream than on a short one. */
    private DomainEventStream resume(StreamType<?, ?> type, String id) {
        return streams.find(type, id)
                .map(known -> DomainEventStream.of(
                        new GenericDomainEventMessage<>(type.name(), id, known.version() - 1, known)))
                .orElseGet(DomainEventStream::empty);
    }
}
