package org.esimdesk.registers.terminals;

import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.registers.Timeline;
import org.esimdesk.registers.terminals.OrderCommand.ConfirmDisabling;
import org.esimdesk.registers.terminals.OrderCommand.DisownDisabling;
import org.esimdesk.registers.terminals.OrderCommand.LiftHold;
import org.esimdesk.registers.terminals.OrderCommand.PlaceHold;
import org.esimdesk.shared.fields.Ref;
import org.springframework.stereotype.Component;

/** Carries what a case decides about a terminal to that terminal's NCMC, in the case's own transaction. */
@Component
public class Holds {
    private final Store store;

    Holds(Store store) {
        this.store = store;
    }

    public void place(Ref terminal, Ref inCase, String measure, EventMetadata metadata) {
        send(terminal, new PlaceHold(terminal, inCase, measure), metadata);
    }

    public void confirm(Ref terminal, Ref inCase, String measure, EventMetadata metadata) {
        send(terminal, new ConfirmDisabling(inCase, measure), metadata);
    }

    /** The operator denies a confirmation that another party recorded for it. */
    public void disownConfirmation(Ref terminal, Ref inCase, String measure, EventMetadata metadata) {
        send(terminal, new DisownDisabling(inCase, measure), metadata);
    }

    public void lift(Ref terminal, Ref inCase, String measure, boolean declined, EventMetadata metadata) {
        send(terminal, new LiftHold(inCase, measure, declined), metadata);
    }

    /** When a terminal was under an order to disable: from the first hold until none remained. */
    public Timeline<Boolean> overTime(String terminal) {
        Timeline<Boolean> held = Timeline.always(false);
        Orders orders = null;
        for (RecordedEvent<OrderEvent> recorded :
                store.streams().events(Orders.STREAM, Orders.idFor(terminal), 0, Long.MAX_VALUE)) {
            orders = Orders.STREAM.fold().after(orders, recorded);
            held = held.from(recorded.metadata().recordedAt(), !orders.holds().isEmpty());
        }
        return held;
    }

    private void send(Ref terminal, Record command, EventMetadata metadata) {
        store.send(Orders.STREAM, Orders.idFor(terminal.id()), command, metadata.consequence());
    }
}
