package org.esimdesk.cases.reporting;

import org.axonframework.commandhandling.CommandHandler;
import org.esimdesk.cases.model.Case;
import org.esimdesk.cases.model.CaseEvent;
import org.esimdesk.cases.model.CaseEvent.Amended;
import org.esimdesk.cases.model.CaseEvent.EvidenceAdded;
import org.esimdesk.cases.model.CaseEvent.SourceIdentified;
import org.esimdesk.cases.model.CaseLimits;
import org.esimdesk.cases.model.CaseRules;
import org.esimdesk.cases.report.InterferenceReport;
import org.esimdesk.cases.reporting.ReportingCommand.AddEvidence;
import org.esimdesk.cases.reporting.ReportingCommand.AmendReport;
import org.esimdesk.cases.reporting.ReportingCommand.Disclose;
import org.esimdesk.cases.reporting.ReportingCommand.RouteAgain;
import org.esimdesk.cases.workflow.CaseHandlers;
import org.esimdesk.eventstore.axon.EventRecorder;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.shared.refusal.Refusal;

/** The part of the case aggregate that decides on the report, and what is learned of its source afterwards. */
public final class ReportingHandlers extends CaseHandlers {
    public ReportingHandlers(EventRecorder<Case, CaseEvent> aggregate) {
        super(aggregate);
    }

    @CommandHandler
    void handle(AmendReport change, EventMetadata metadata) {
        CaseRules.AFFECTED_WHILE_OPEN.require(state(), metadata);
        InterferenceReport amended = ReportRules.amended(state().file().report(), change.report(), metadata);
        boolean changed = !amended.equals(state().file().report());
        if (!changed && change.route().source() == null) {
            throw Refusal.invalid("", "nothing-changed");
        }
        if (changed) {
            record(new Amended(amended, change.text()), metadata);
        }
        follow(change.route(), changed ? null : change.text(), changed ? metadata.consequence() : metadata);
    }

    @CommandHandler
    void handle(RouteAgain again, EventMetadata metadata) {
        CaseRules.PARTY_WHILE_OPEN.require(state(), metadata);
        CaseLimits.checkRoom(state(), state().file().sources(), SourceIdentified.class, metadata);
        follow(again.route().keeping(state().file().sources()), again.text(), metadata);
    }

    @CommandHandler
    void handle(Disclose disclose, EventMetadata metadata) {
        CaseRules.OPEN.require(state(), metadata);
        CaseLimits.checkRoom(state(), state().file().sources(), SourceIdentified.class, metadata);
        follow(disclose.route().keeping(state().file().sources()), disclose.text(), metadata);
    }

    @CommandHandler
    void handle(AddEvidence add, EventMetadata metadata) {
        CaseRules.PARTY_WHILE_OPEN.require(state(), metadata);
        CaseLimits.checkRoom(state(), state().file().evidence(), EvidenceAdded.class, metadata);
        record(new EvidenceAdded(add.evidence(), add.text()), metadata);
    }
}
