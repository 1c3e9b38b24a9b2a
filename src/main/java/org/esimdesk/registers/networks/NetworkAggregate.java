package org.esimdesk.registers.networks;

import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;
import org.esimdesk.eventstore.axon.Aggregate;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.registers.EntryAggregate;
import org.esimdesk.registers.Review;
import org.esimdesk.registers.networks.NetworkCommand.Amend;
import org.esimdesk.registers.networks.NetworkCommand.Register;
import org.esimdesk.registers.networks.NetworkCommand.Withdraw;
import org.esimdesk.registers.networks.NetworkEvent.Amended;
import org.esimdesk.registers.networks.NetworkEvent.Registered;
import org.esimdesk.registers.networks.NetworkEvent.Reviewed;
import org.esimdesk.registers.networks.NetworkEvent.Withdrawn;
import org.jspecify.annotations.Nullable;

@Aggregate
final class NetworkAggregate extends EntryAggregate<Network, NetworkEvent> {
    NetworkAggregate() {
        super(Network.STREAM);
    }

    @Override
    protected NetworkEvent reviewed(Review review, @Nullable String text) {
        return new Reviewed(review, text);
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.ALWAYS)
    void handle(Register register, EventMetadata metadata) {
        metadata.checkPast("dateOfReceipt", register.particulars().dateOfReceipt());
        start(register.id(), new Registered(metadata.acting(), register.particulars()), metadata);
    }

    @CommandHandler
    void handle(Amend amend, EventMetadata metadata) {
        state().checkChangeable(metadata);
        metadata.checkPast("dateOfReceipt", amend.particulars().dateOfReceipt());
        checkChanges(state().particulars(), amend.particulars());
        record(new Amended(amend.particulars(), amend.reason()), metadata);
    }

    @CommandHandler
    void handle(Withdraw withdraw, EventMetadata metadata) {
        state().checkChangeable(metadata);
        record(new Withdrawn(withdraw.reason()), metadata);
    }
}
