package org.esimdesk.cases;

import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.AggregateMember;
import org.axonframework.modelling.command.CreationPolicy;
import org.esimdesk.cases.closure.ClosureHandlers;
import org.esimdesk.cases.cooperation.CooperationHandlers;
import org.esimdesk.cases.mitigation.MitigationHandlers;
import org.esimdesk.cases.model.Case;
import org.esimdesk.cases.model.CaseEvent;
import org.esimdesk.cases.model.CaseEvent.Reported;
import org.esimdesk.cases.model.CaseEvent.TargetsChanged;
import org.esimdesk.cases.participation.ParticipationHandlers;
import org.esimdesk.cases.reporting.ReportRules;
import org.esimdesk.cases.reporting.ReportingCommand.Open;
import org.esimdesk.cases.reporting.ReportingHandlers;
import org.esimdesk.cases.workflow.CaseGateway;
import org.esimdesk.eventstore.axon.Aggregate;
import org.esimdesk.eventstore.axon.StreamAggregate;
import org.esimdesk.eventstore.events.EventMetadata;

/** The interference case as Axon knows it. It opens the case, and has a member for each stage of resolves 4 that decides the rest. */
@Aggregate
@SuppressWarnings("UnusedVariable") // Axon reads the members
final class CaseAggregate extends StreamAggregate<Case, CaseEvent> {
    @AggregateMember
    private final ReportingHandlers reporting = new ReportingHandlers(this);

    @AggregateMember
    private final ParticipationHandlers participation = new ParticipationHandlers(this);

    @AggregateMember
    private final CooperationHandlers cooperation = new CooperationHandlers(this);

    @AggregateMember
    private final MitigationHandlers mitigation = new MitigationHandlers(this);

    @AggregateMember
    private final ClosureHandlers closure = new ClosureHandlers(this);

    CaseAggregate() {
        super(Case.STREAM);
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.ALWAYS)
    void handle(Open open, EventMetadata metadata) {
        ReportRules.checkReport(open.report(), open.route(), metadata);
        start(open.id(), new Reported(open.reference(), open.report(), open.targets()), metadata);
        reporting.follow(open.route(), null, metadata.consequence());
    }

    @CommandHandler
    void handle(CaseGateway.ChangeTargets change, EventMetadata metadata) {
        record(new TargetsChanged(change.targets()), metadata);
    }
}
