package org.esimdesk.testing;

import static org.esimdesk.testing.Scenario.ID;
import static org.esimdesk.testing.Scenario.by;

import java.util.ArrayList;
import java.util.List;
import org.esimdesk.parties.Party;
import org.esimdesk.store.Recorded;
import org.esimdesk.store.Stamp;
import org.esimdesk.store.StreamType;

/** What has happened to one stream: the "given" of any number of scenarios, and the state that it leaves. */
public record Past<S, E>(StreamType<S, E> type, List<Recorded<E>> events) {
    public static <S, E> Past<S, E> of(StreamType<S, E> type) {
        return new Past<>(type, List.of());
    }

    public Past<S, E> and(Party party, E event) {
        return and(by(party), event);
    }

    public Past<S, E> and(Stamp stamp, E event) {
        List<Recorded<E>> longer = new ArrayList<>(events);
        longer.add(new Recorded<>(ID, events.size() + 1, stamp, event));
        return new Past<>(type, List.copyOf(longer));
    }

    public Scenario.Then when(Party party, Record command) {
        return when(by(party), command);
    }

    public Scenario.Then when(Stamp stamp, Record command) {
        Scenario<E> scenario = Scenario.of(type);
        events.forEach(recorded -> scenario.given(recorded.stamp(), recorded.event()));
        return scenario.when(stamp, command);
    }

    public S state() {
        S state = null;
        for (Recorded<E> recorded : events) {
            state = type.fold().after(state, recorded);
        }
        return state;
    }
}
