package org.esimdesk.registers.protectedservices;

import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;
import org.esimdesk.eventstore.axon.Aggregate;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.registers.EntryAggregate;
import org.esimdesk.registers.Review;
import org.esimdesk.registers.protectedservices.FeederLinkEvent.Amended;
import org.esimdesk.registers.protectedservices.FeederLinkEvent.Listed;
import org.esimdesk.registers.protectedservices.FeederLinkEvent.Retired;
import org.esimdesk.registers.protectedservices.FeederLinkEvent.Reviewed;
import org.esimdesk.shared.fields.Inline;
import org.esimdesk.shared.fields.Prose;
import org.jspecify.annotations.Nullable;

@Aggregate
final class FeederLinkAggregate extends EntryAggregate<ProtectedService<FeederLink>, FeederLinkEvent> {

    record EnterFeederLink(String id, FeederLink particulars) {}

    record Amend(@Inline FeederLink particulars, @Prose String reason) {}

    FeederLinkAggregate() {
        super(FeederLink.STREAM);
    }

    @Override
    protected FeederLinkEvent reviewed(Review review, @Nullable String text) {
        return new Reviewed(review, text);
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.ALWAYS)
    void handle(EnterFeederLink enter, EventMetadata metadata) {
        start(enter.id(), new Listed(enter.particulars()), metadata);
    }

    @CommandHandler
    void handle(Amend amend, EventMetadata metadata) {
        state().checkChangeable(metadata);
        checkChanges(state().particulars(), amend.particulars());
        record(new Amended(amend.particulars(), amend.reason()), metadata);
    }

    @CommandHandler
    void handle(ProtectedServiceResource.Retire retire, EventMetadata metadata) {
        state().checkChangeable(metadata);
        record(new Retired(retire.reason()), metadata);
    }
}
