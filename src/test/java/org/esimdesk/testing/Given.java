package org.esimdesk.testing;

import static org.esimdesk.testing.Scenario.ID;
import static org.esimdesk.testing.Scenario.by;

import java.util.ArrayList;
import java.util.List;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.shared.parties.Party;

/** What has happened to one stream: the "given" of any number of scenarios, and the state that it leaves. */
public record Given<S, E>(StreamType<S, E> type, List<RecordedEvent<E>> events) {
    public static <S, E> Given<S, E> of(StreamType<S, E> type) {
        return new Given<>(type, List.of());
    }

    public Given<S, E> and(Party party, E event) {
        return and(by(party), event);
    }

    public Given<S, E> and(EventMetadata metadata, E event) {
        List<RecordedEvent<E>> longer = new ArrayList<>(events);
        longer.add(new RecordedEvent<>(ID, events.size() + 1, metadata, event));
        return new Given<>(type, List.copyOf(longer));
    }

    public Scenario.Then when(Party party, Record command) {
        return when(by(party), command);
    }

    public Scenario.Then when(EventMetadata metadata, Record command) {
        Scenario<E> scenario = Scenario.of(type);
        events.forEach(recorded -> scenario.given(recorded.metadata(), recorded.event()));
        return scenario.when(metadata, command);
    }

    public S state() {
        S state = null;
        for (RecordedEvent<E> recorded : events) {
            state = type.fold().after(state, recorded);
        }
        return state;
    }
}
