package org.esimdesk.registers.protectedservices;

import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;
import org.esimdesk.eventstore.axon.Aggregate;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.registers.EntryAggregate;
import org.esimdesk.registers.Review;
import org.esimdesk.registers.protectedservices.LicensedBandsEvent.Amended;
import org.esimdesk.registers.protectedservices.LicensedBandsEvent.Listed;
import org.esimdesk.registers.protectedservices.LicensedBandsEvent.Retired;
import org.esimdesk.registers.protectedservices.LicensedBandsEvent.Reviewed;
import org.esimdesk.shared.fields.Inline;
import org.esimdesk.shared.fields.Prose;
import org.jspecify.annotations.Nullable;

@Aggregate
final class LicensedBandsAggregate extends EntryAggregate<ProtectedService<LicensedBands>, LicensedBandsEvent> {

    record EnterLicensedBands(String id, LicensedBands particulars) {}

    record Amend(@Inline LicensedBands particulars, @Prose String reason) {}

    LicensedBandsAggregate() {
        super(LicensedBands.STREAM);
    }

    @Override
    protected LicensedBandsEvent reviewed(Review review, @Nullable String text) {
        return new Reviewed(review, text);
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.ALWAYS)
    void handle(EnterLicensedBands enter, EventMetadata metadata) {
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
