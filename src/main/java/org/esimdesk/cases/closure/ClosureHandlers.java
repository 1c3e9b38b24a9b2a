package org.esimdesk.cases.closure;

import static java.util.Objects.requireNonNull;

import org.axonframework.commandhandling.CommandHandler;
import org.esimdesk.cases.closure.ClosureCommand.Close;
import org.esimdesk.cases.closure.ClosureCommand.Reopen;
import org.esimdesk.cases.closure.ClosureCommand.ReportPersisting;
import org.esimdesk.cases.model.Case;
import org.esimdesk.cases.model.CaseEvent;
import org.esimdesk.cases.model.CaseEvent.Closed;
import org.esimdesk.cases.model.CaseEvent.PersistenceReported;
import org.esimdesk.cases.model.CaseEvent.Reopened;
import org.esimdesk.cases.model.CaseOutcome;
import org.esimdesk.cases.model.Measure;
import org.esimdesk.cases.model.RecordingRules;
import org.esimdesk.cases.workflow.CaseHandlers;
import org.esimdesk.eventstore.axon.EventRecorder;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.shared.refusal.Provision;
import org.esimdesk.shared.refusal.Refusal;

/** The part of the case aggregate that decides on verification and closure (resolves 4.2). */
public final class ClosureHandlers extends CaseHandlers {
    public ClosureHandlers(EventRecorder<Case, CaseEvent> aggregate) {
        super(aggregate);
    }

    @CommandHandler
    void handle(ReportPersisting report, EventMetadata metadata) {
        ClosureRules.REPORT_PERSISTING.require(state(), metadata);
        record(new PersistenceReported(report.text()), metadata);
    }

    @CommandHandler
    void handle(Close close, EventMetadata metadata) {
        if (metadata.acting().isBureau() != (close.outcome() == CaseOutcome.LAPSED)) {
            throw Refusal.forbidden("lapsed-is-the-bureaus");
        }
        ClosureRules.CLOSE.and(RecordingRules.CLOSURE).require(state(), metadata);
        if (close.outcome().needsCompletedMeasure() && !state().measures().anyCounts()) {
            throw Refusal.conflict("no-completed-measure").under(Provision.RESOLVES_4_2);
        }
        if (close.outcome().needsCompletedMeasure()) {
            metadata.checkNotBefore(
                    state().measures().where(Measure::counts).get(0).takenAt());
        }
        drop(measure -> true, metadata);
        record(new Closed(close.outcome(), close.text()), metadata);
    }

    @CommandHandler
    void handle(Reopen reopen, EventMetadata metadata) {
        ClosureRules.REOPEN.require(state(), metadata);
        metadata.checkNotBefore(requireNonNull(state().progress().closure()).closedAt());
        record(new Reopened(reopen.text()), metadata);
    }
}
