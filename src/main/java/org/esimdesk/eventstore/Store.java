package org.esimdesk.eventstore;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.esimdesk.eventstore.axon.CommandDispatcher;
import org.esimdesk.eventstore.axon.EventProcessors;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.Moment;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.eventstore.events.Versioned;
import org.esimdesk.eventstore.log.EventStreams;
import org.esimdesk.eventstore.log.LogTail;
import org.esimdesk.eventstore.log.StoreWriter;
import org.esimdesk.eventstore.views.CachedLookup;
import org.esimdesk.eventstore.views.PageQuery;
import org.esimdesk.eventstore.views.Sort;
import org.esimdesk.eventstore.views.ViewQueries;
import org.esimdesk.eventstore.views.ViewTables;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The event store as the other modules use it: it takes commands, and gives states. */
@Component
public class Store {
    private final StoreWriter writer;
    private final EventStreams streams;
    private final CommandDispatcher dispatcher;
    private final EventProcessors processors;
    private final ViewQueries queries;
    private final LogTail tail;

    Store(
            StoreWriter writer,
            EventStreams streams,
            CommandDispatcher dispatcher,
            EventProcessors processors,
            ViewQueries queries,
            LogTail tail) {
        this.writer = writer;
        this.streams = streams;
        this.dispatcher = dispatcher;
        this.processors = processors;
        this.queries = queries;
        this.tail = tail;
    }

    /**
     * The way of every command: load the state, have the aggregate decide, record its events, and publish them to the
     * event handlers. It must be called inside {@link StoreWriter#write}. A command that an event handler sends is
     * carried out after all the handlers have run, in the same transaction.
     */
    public <S> void send(StreamType<S, ?> type, String id, Record command, EventMetadata metadata) {
        writer.checkWriting();
        if (processors.holdBack(() -> send(type, id, command, metadata))) {
            return;
        }
        Optional<Versioned<S>> loaded = streams.loadForCommand(type, id);
        dispatcher.dispatch(type, id, loaded, command, metadata);
        streams.foldAppended(type, id, metadata).ifPresent(processors::publish);
    }

    /** The present state of a stream that is known to exist. */
    public <S> S state(StreamType<S, ?> type, String id) {
        return streams.find(type, id).orElseThrow().state();
    }

    /** The states of all the streams whose row in their own view table meets a condition. */
    public <S> List<S> allStates(StreamType<S, ?> type, Condition condition) {
        return allStates(type, condition, Moment.NOW);
    }

    /** As they were at a moment. The condition is met by today's rows, so it should be about what never changes. */
    public <S> List<S> allStates(StreamType<S, ?> type, Condition condition, Moment moment) {
        return states(type, queries.allIds(ViewTables.of(type), condition), moment);
    }

    /** The first few in an order, as for a picker. */
    public <S> List<S> firstStates(StreamType<S, ?> type, Condition condition, Sort sort, int most) {
        return states(
                type,
                queries.ids(PageQuery.first(ViewTables.of(type), condition, sort, most))
                        .items(),
                Moment.NOW);
    }

    /** Without those that had not begun by the moment. */
    public <S> List<S> states(StreamType<S, ?> type, List<String> ids, Moment moment) {
        return streams.findAll(type, ids).stream()
                .flatMap(present ->
                        moment.isPast() ? streams.find(type, present.id(), moment).stream() : Stream.of(present))
                .map(Versioned::state)
                .toList();
    }

    public boolean any(StreamType<?, ?> type, Condition condition) {
        return queries.any(ViewTables.of(type), condition);
    }

    /** @param dependsOn the one type of stream whose events can change an answer; none, if any event can */
    public <K, V> CachedLookup<K, V> cached(@Nullable StreamType<?, ?> dependsOn, Function<K, V> answer) {
        return new CachedLookup<>(() -> tail.generation(dependsOn), keys -> answer);
    }

    /** The ids of the streams whose row meets a condition, by the value that it has in any of some columns. */
    public CachedLookup<String, List<String>> idsBy(StreamType<?, ?> type, Condition condition, String... columns) {
        return new CachedLookup<>(() -> tail.generation(type), keys -> {
            Map<String, List<String>> ids = new HashMap<>();
            // As one condition with OR, two columns would have H2 read the whole table.
            Condition keyed = Arrays.stream(columns)
                    .map(column ->
                            Condition.in(column, keys).inside("SELECT id FROM " + ViewTables.of(type) + " WHERE %s"))
                    .reduce(Condition::union)
                    .orElseThrow();
            queries.allRows(ViewTables.of(type), keyed.inside("v.id IN (%s)").and(condition), (row, n) -> {
                for (String column : columns) {
                    ids.computeIfAbsent(row.getString(column), key -> new ArrayList<>())
                            .add(row.getString("id"));
                }
                return n;
            });
            return key -> List.copyOf(ids.getOrDefault(key, List.of()));
        });
    }

    /** The recorded time inside a write, and the clock's time outside one. */
    public Instant now() {
        return writer.present();
    }

    public StoreWriter writer() {
        return writer;
    }

    public EventStreams streams() {
        return streams;
    }

    public ViewQueries queries() {
        return queries;
    }
}
