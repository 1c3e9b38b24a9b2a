package org.esimdesk.terminals;

import org.esimdesk.fields.Ref;
import org.esimdesk.registers.Custody;
import org.esimdesk.registers.Timeline;
import org.esimdesk.store.Recorded;
import org.esimdesk.store.Stamp;
import org.esimdesk.store.Store;
import org.esimdesk.store.StreamType;
import org.esimdesk.terminals.OrderCommand.ConfirmDisabling;
import org.esimdesk.terminals.OrderCommand.DisownDisabling;
import org.esimdesk.terminals.OrderCommand.LiftHold;
import org.esimdesk.terminals.OrderCommand.PlaceHold;
import org.esimdesk.terminals.TerminalCommand.Switch;
import org.springframework.context.annotation.Bean;
import org.springframework.stereotype.Component;

/** Carries what a case decides about a terminal to that terminal's NCMC, in the case's own transaction. */
@Component
public class Holds {
    private final Store store;
    private final Terminals terminals;

    Holds(Store store, Terminals terminals) {
        this.store = store;
        this.terminals = terminals;
    }

    @Bean
    static StreamType<Orders, OrderEvent> ordersStream() {
        return Orders.STREAM;
    }

    public void place(Ref terminal, Ref inCase, String measure, Stamp stamp) {
        send(terminal, new PlaceHold(terminal, inCase, measure), stamp);
    }

    public void confirm(Ref terminal, Ref inCase, String measure, Stamp stamp) {
        send(terminal, new ConfirmDisabling(inCase, measure), stamp);
        switchTo(terminal, true, stamp);
    }

    /** The operator denies a confirmation that another party recorded for it. */
    public void disownConfirmation(Ref terminal, Ref inCase, String measure, Stamp stamp) {
        send(terminal, new DisownDisabling(inCase, measure), stamp);
        if (!store.state(Orders.STREAM, Orders.idFor(terminal.id())).confirmedOff()) {
            switchTo(terminal, false, stamp);
        }
    }

    public void lift(Ref terminal, Ref inCase, String measure, boolean declined, Stamp stamp) {
        send(terminal, new LiftHold(inCase, measure, declined), stamp);
    }

    /** When a terminal was under an order to disable: from the first hold until none remained. */
    public Timeline<Boolean> overTime(String terminal) {
        Timeline<Boolean> held = Timeline.always(false);
        Orders orders = null;
        for (Recorded<OrderEvent> recorded :
                store.streams().events(Orders.STREAM, Orders.idFor(terminal), 0, Long.MAX_VALUE)) {
            orders = Orders.STREAM.fold().after(orders, recorded);
            held = held.from(recorded.stamp().recordedAt(), !orders.holds().isEmpty());
        }
        return held;
    }

    /** Whoever records an operator's letter gains no say over a register entry that it does not keep. */
    void switchTo(Ref terminal, boolean disabled, Stamp stamp) {
        Custody custody = terminals.get(terminal.id()).custody();
        boolean keeper = stamp.party().answerable().equals(custody.owner())
                || (custody.awaitsReview() && stamp.party().equals(custody.recordedBy()));
        if (keeper) {
            store.send(Terminal.STREAM, terminal.id(), new Switch(disabled), stamp.consequence());
        }
    }

    private void send(Ref terminal, Record command, Stamp stamp) {
        store.send(Orders.STREAM, Orders.idFor(terminal.id()), command, stamp.consequence());
    }
}
