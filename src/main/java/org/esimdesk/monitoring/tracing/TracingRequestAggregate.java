package org.esimdesk.monitoring.tracing;

import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;
import org.esimdesk.eventstore.axon.Aggregate;
import org.esimdesk.eventstore.axon.StreamAggregate;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.monitoring.tracing.TracingRequest.NameTerminal;
import org.esimdesk.monitoring.tracing.TracingRequest.NoteMail;
import org.esimdesk.monitoring.tracing.TracingRequest.NothingToDisclose;
import org.esimdesk.monitoring.tracing.TracingRequest.Send;
import org.esimdesk.monitoring.tracing.TracingRequest.Withdraw;
import org.esimdesk.monitoring.tracing.TracingRequestEvent.Disclosed;
import org.esimdesk.monitoring.tracing.TracingRequestEvent.NothingDisclosed;
import org.esimdesk.monitoring.tracing.TracingRequestEvent.Withdrawn;
import org.esimdesk.shared.refusal.Refusal;

@Aggregate
final class TracingRequestAggregate extends StreamAggregate<TracingRequest, TracingRequestEvent> {
    TracingRequestAggregate() {
        super(TracingRequest.STREAM);
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.ALWAYS)
    void handle(Send send, EventMetadata metadata) {
        start(send.id(), send.sent(), metadata);
    }

    @CommandHandler
    void handle(NothingToDisclose answer, EventMetadata metadata) {
        state().checkMayDecline(metadata);
        record(new NothingDisclosed(answer.text()), metadata);
    }

    @CommandHandler
    void handle(NameTerminal answer, EventMetadata metadata) {
        state().checkMayDisclose(metadata);
        if (state().disclosed().stream()
                .anyMatch(known -> known.id().equals(answer.terminal().id()))) {
            throw Refusal.invalid("terminal", "nothing-changed");
        }
        record(new Disclosed(answer.terminal(), answer.text()), metadata);
    }

    @CommandHandler
    void handle(NoteMail note, EventMetadata metadata) {
        state().checkAskersAndOpen(metadata);
        record(note.mail(), metadata);
    }

    /** Also when its case is closed, whoever closes it. */
    @CommandHandler
    void handle(Withdraw withdraw, EventMetadata metadata) {
        state().checkOpen();
        record(new Withdrawn(), metadata);
    }
}
