package org.esimdesk.cases.annotations;

import org.esimdesk.eventstore.events.Ids;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.shared.fields.Internal;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parties.Party;
import org.jspecify.annotations.Nullable;

/** Who handles one case for one party. It is a stream of its own, which no other party can reach. */
public record CaseAssignment(
        String inCase, Party party, @Nullable Ref assignee) {

    public static final StreamType<CaseAssignment, AssignmentEvent> STREAM =
            new StreamType<>("case-assignment", AssignmentEvent.class, CaseAssignment::after);

    public sealed interface AssignmentEvent {

        String inCase();

        record Assigned(@Internal String inCase, Ref assignee) implements AssignmentEvent {}

        record Unassigned(@Internal String inCase) implements AssignmentEvent {}
    }

    record HandOver(String inCase, @Nullable Ref assignee) {}

    static String idFor(String caseId, Party party) {
        return Ids.derived("assignment " + caseId + " " + party.id());
    }

    private static CaseAssignment after(@Nullable CaseAssignment unused, RecordedEvent<AssignmentEvent> recorded) {
        return new CaseAssignment(
                recorded.event().inCase(),
                recorded.metadata().party(),
                recorded.event() instanceof AssignmentEvent.Assigned assigned ? assigned.assignee() : null);
    }
}
