package org.esimdesk.cases.annotations;

import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;
import org.esimdesk.cases.annotations.CaseAssignment.AssignmentEvent;
import org.esimdesk.cases.annotations.CaseAssignment.HandOver;
import org.esimdesk.eventstore.axon.Aggregate;
import org.esimdesk.eventstore.axon.StreamAggregate;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.shared.fields.Ref;

@Aggregate
final class CaseAssignmentAggregate extends StreamAggregate<CaseAssignment, AssignmentEvent> {

    CaseAssignmentAggregate() {
        super(CaseAssignment.STREAM);
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    void handle(HandOver handOver, EventMetadata metadata) {
        Ref assignee = handOver.assignee();
        start(
                CaseAssignment.idFor(handOver.inCase(), metadata.party()),
                assignee == null
                        ? new AssignmentEvent.Unassigned(handOver.inCase())
                        : new AssignmentEvent.Assigned(handOver.inCase(), assignee),
                metadata);
    }
}
