package org.esimdesk.cases.model;

import java.util.List;
import java.util.stream.Stream;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.shared.parties.Party;

/** How many events of each type each party has put into a case, its own or recorded for another. */
public record Contributions(List<Contribution> all) {
    static final Contributions NONE = new Contributions(List.of());

    public record Contribution(Party party, Class<? extends CaseEvent> type, int count) {}

    /** @param type one event's, or {@link CaseEvent} for all */
    int count(Party party, Class<? extends CaseEvent> type) {
        return all.stream()
                .filter(own -> own.party.equals(party) && type.isAssignableFrom(own.type))
                .mapToInt(Contribution::count)
                .sum();
    }

    Contributions after(RecordedEvent<CaseEvent> recorded) {
        Party party = recorded.metadata().party();
        Class<? extends CaseEvent> type = recorded.event().getClass();
        Contribution more = new Contribution(party, type, count(party, type) + 1);
        return new Contributions(Stream.concat(
                        all.stream().filter(other -> !other.party.equals(party) || other.type != type), Stream.of(more))
                .toList());
    }
}
