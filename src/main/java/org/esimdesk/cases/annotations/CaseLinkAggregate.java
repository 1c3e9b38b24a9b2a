package org.esimdesk.cases.annotations;

import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;
import org.esimdesk.cases.annotations.CaseLink.Connect;
import org.esimdesk.cases.annotations.CaseLink.LinkEvent;
import org.esimdesk.eventstore.axon.Aggregate;
import org.esimdesk.eventstore.axon.StreamAggregate;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.shared.refusal.Refusal;

@Aggregate
final class CaseLinkAggregate extends StreamAggregate<CaseLink, LinkEvent> {
    CaseLinkAggregate() {
        super(CaseLink.STREAM);
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.ALWAYS)
    void handle(Connect connect, EventMetadata metadata) {
        if (connect.link().fromCase().equals(connect.link().toCase())) {
            throw Refusal.invalid("case", "same-case");
        }
        start(connect.id(), connect.link(), metadata);
    }
}
