package org.esimdesk.registers.contactpoints;

import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;
import org.esimdesk.eventstore.axon.Aggregate;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.registers.EntryAggregate;
import org.esimdesk.registers.Review;
import org.esimdesk.registers.contactpoints.ContactCommand.Confirm;
import org.esimdesk.registers.contactpoints.ContactCommand.Designate;
import org.esimdesk.registers.contactpoints.ContactCommand.HandOver;
import org.esimdesk.registers.contactpoints.ContactCommand.Retire;
import org.esimdesk.registers.contactpoints.ContactEvent.Changed;
import org.esimdesk.registers.contactpoints.ContactEvent.Confirmed;
import org.esimdesk.registers.contactpoints.ContactEvent.Designated;
import org.esimdesk.registers.contactpoints.ContactEvent.Replaced;
import org.esimdesk.registers.contactpoints.ContactEvent.Retired;
import org.esimdesk.registers.contactpoints.ContactEvent.Reviewed;
import org.esimdesk.shared.fields.Ref;
import org.jspecify.annotations.Nullable;

@Aggregate
final class ContactAggregate extends EntryAggregate<ContactPoint, ContactEvent> {
    ContactAggregate() {
        super(ContactPoint.STREAM);
    }

    @Override
    protected ContactEvent reviewed(Review review, @Nullable String text) {
        return new Reviewed(review, text);
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.ALWAYS)
    void handle(Designate designate, EventMetadata metadata) {
        checkHours(designate.network(), designate.details());
        start(designate.id(), new Designated(metadata.acting(), designate.network(), designate.details()), metadata);
    }

    @CommandHandler
    void handle(ContactCommand.Change change, EventMetadata metadata) {
        state().checkChangeable(metadata);
        checkHours(state().network(), change.details());
        checkChanges(state().details(), change.details());
        record(new Changed(change.details(), change.reason()), metadata);
    }

    @CommandHandler
    void handle(Confirm confirm, EventMetadata metadata) {
        state().checkChangeable(metadata);
        record(new Confirmed(), metadata);
    }

    @CommandHandler
    void handle(HandOver handOver, EventMetadata metadata) {
        state().checkChangeable(metadata);
        record(new Replaced(handOver.successor()), metadata);
    }

    @CommandHandler
    void handle(Retire retire, EventMetadata metadata) {
        state().checkChangeable(metadata);
        record(new Retired(retire.reason()), metadata);
    }

    private static void checkHours(@Nullable Ref network, ContactDetails details) {
        if (network != null) {
            details.checkPermanent("allHours");
        }
    }
}
