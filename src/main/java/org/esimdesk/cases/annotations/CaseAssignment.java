package org.esimdesk.cases.annotations;

import java.util.List;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;
import org.esimdesk.eventstore.axon.StreamAggregate;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.Ids;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.shared.fields.Internal;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parties.Party;
import org.jspecify.annotations.Nullable;

/** Who handles one case for one party. It is a stream of its own, which no other party can reach. */
public record CaseAssignment(String inCase, Party party, @Nullable Ref assignee) {

    public static final StreamType<CaseAssignment, AssignmentEvent> STREAM = new StreamType<>(
            "case-assignment",
            AssignmentEvent.class,
            CaseAssignmentAggregate.class,
            CaseAssignment::after,
            CaseAssignment::rows);

    sealed interface AssignmentEvent {

        String inCase();

        record Assigned(@Internal String inCase, Ref assignee) implements AssignmentEvent {}

        record Unassigned(@Internal String inCase) implements AssignmentEvent {}
    }

    record HandOver(String inCase, @Nullable Ref assignee) {}

    record CaseAssignmentRow(
            String id, String inCase, Party party, @Nullable String account) {}

    static String idFor(String caseId, Party party) {
        return Ids.derived("assignment " + caseId + " " + party.id());
    }

    private static CaseAssignment after(@Nullable CaseAssignment unused, RecordedEvent<AssignmentEvent> recorded) {
        return new CaseAssignment(
                recorded.event().inCase(),
                recorded.metadata().party(),
                recorded.event() instanceof AssignmentEvent.Assigned assigned ? assigned.assignee() : null);
    }

    private List<Record> rows() {
        return List.of(
                new CaseAssignmentRow(idFor(inCase, party), inCase, party, assignee == null ? null : assignee.id()));
    }

    static final class CaseAssignmentAggregate extends StreamAggregate<CaseAssignment, AssignmentEvent> {

        @Override
        protected StreamType<CaseAssignment, AssignmentEvent> type() {
            return STREAM;
        }

        @CommandHandler
        @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
        void handle(HandOver handOver, EventMetadata metadata) {
            Ref assignee = handOver.assignee();
            start(
                    idFor(handOver.inCase(), metadata.party()),
                    assignee == null
                            ? new AssignmentEvent.Unassigned(handOver.inCase())
                            : new AssignmentEvent.Assigned(handOver.inCase(), assignee),
                    metadata);
        }
    }
}
