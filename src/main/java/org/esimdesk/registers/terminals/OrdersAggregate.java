package org.esimdesk.registers.terminals;

import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;
import org.esimdesk.eventstore.axon.Aggregate;
import org.esimdesk.eventstore.axon.StreamAggregate;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.registers.terminals.OrderCommand.ConfirmDisabling;
import org.esimdesk.registers.terminals.OrderCommand.ConfirmOrder;
import org.esimdesk.registers.terminals.OrderCommand.DisownDisabling;
import org.esimdesk.registers.terminals.OrderCommand.LiftHold;
import org.esimdesk.registers.terminals.OrderCommand.PlaceHold;
import org.esimdesk.registers.terminals.OrderEvent.DisablingConfirmed;
import org.esimdesk.registers.terminals.OrderEvent.DisablingDisowned;
import org.esimdesk.registers.terminals.OrderEvent.EnablingConfirmed;
import org.esimdesk.registers.terminals.OrderEvent.EnablingOrdered;
import org.esimdesk.registers.terminals.OrderEvent.HoldLifted;
import org.esimdesk.registers.terminals.OrderEvent.HoldPlaced;

/** Who may place, confirm or lift a hold is decided in its case. */
@Aggregate
final class OrdersAggregate extends StreamAggregate<Orders, OrderEvent> {
    OrdersAggregate() {
        super(Orders.STREAM);
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    void handle(PlaceHold hold, EventMetadata metadata) {
        start(
                Orders.idFor(hold.terminal().id()),
                new HoldPlaced(hold.terminal(), hold.inCase(), hold.measure()),
                metadata);
    }

    @CommandHandler
    void handle(ConfirmDisabling confirm, EventMetadata metadata) {
        record(new DisablingConfirmed(confirm.inCase(), confirm.measure()), metadata);
    }

    @CommandHandler
    void handle(DisownDisabling disown, EventMetadata metadata) {
        record(new DisablingDisowned(disown.inCase(), disown.measure()), metadata);
    }

    @CommandHandler
    void handle(LiftHold lift, EventMetadata metadata) {
        record(new HoldLifted(lift.inCase(), lift.measure(), lift.declined()), metadata);
        if (state().holds().isEmpty() && state().maybeOff()) {
            record(new EnablingOrdered(), metadata);
        }
    }

    @CommandHandler
    void handle(ConfirmOrder confirm, EventMetadata metadata) {
        state().checkEnablingOrdered();
        record(new EnablingConfirmed(confirm.text()), metadata);
    }
}
