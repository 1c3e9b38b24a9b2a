package org.esimdesk.eventstore;

import java.time.Instant;
import java.util.List;
import org.esimdesk.eventstore.axon.Commands;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.Moment;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.eventstore.events.Versioned;
import org.esimdesk.eventstore.log.EventStreams;
import org.esimdesk.eventstore.log.StoreWriter;
import org.esimdesk.eventstore.views.ViewQueries;
import org.springframework.stereotype.Component;

/** The store as the features use it. */
@Component
public record Store(Commands commands, EventStreams streams, ViewQueries queries, StoreWriter writer) {

    public <S, E> List<RecordedEvent<E>> send(
            StreamType<S, E> type, String id, Record command, EventMetadata metadata) {
        return commands.send(type, id, command, metadata);
    }

    public <S> S state(StreamType<S, ?> type, String id) {
        return streams.state(type, id);
    }

    /** The states of the streams whose row in their own view table meets a condition. */
    public <S> List<S> states(StreamType<S, ?> type, Condition condition) {
        return states(type, condition, Moment.NOW);
    }

    /** As they were at a moment. The condition is met by today's rows, so it should be about what never changes. */
    public <S> List<S> states(StreamType<S, ?> type, Condition condition, Moment moment) {
        return queries.ids(type.table(), condition).stream()
                .flatMap(id -> streams.find(type, id, moment).stream())
                .map(Versioned::state)
                .toList();
    }

    public boolean any(StreamType<?, ?> type, Condition condition) {
        return queries.any(type.table(), condition);
    }

    public Instant now() {
        return writer.present();
    }
}
