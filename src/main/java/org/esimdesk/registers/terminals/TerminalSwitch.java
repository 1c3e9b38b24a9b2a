package org.esimdesk.registers.terminals;

import org.axonframework.eventhandling.EventHandler;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.events.StateChange;
import org.esimdesk.registers.Custody;
import org.esimdesk.shared.parties.Party;
import org.springframework.stereotype.Component;

/** Shows a terminal as disabled or enabled once its NCMC has confirmed the order (resolves 5.2). */
@Component
class TerminalSwitch {
    private final Store store;
    private final Terminals terminals;

    TerminalSwitch(Store store, Terminals terminals) {
        this.store = store;
        this.terminals = terminals;
    }

    @EventHandler
    void on(OrderEvent.DisablingConfirmed event, StateChange<Orders> change) {
        switchTo(true, change);
    }

    @EventHandler
    void on(OrderEvent.DisablingDisowned event, StateChange<Orders> change) {
        if (!change.after().confirmedOff()) {
            switchTo(false, change);
        }
    }

    @EventHandler
    void on(OrderEvent.EnablingConfirmed event, StateChange<Orders> change) {
        switchTo(false, change);
    }

    /** Whoever records an operator's letter gains no say over a register entry that it does not keep. */
    private void switchTo(boolean disabled, StateChange<Orders> change) {
        Terminal terminal = terminals.get(change.after().terminal().id());
        Custody custody = terminal.custody();
        Party party = change.metadata().party();
        if (party.answerable().equals(custody.owner())
                || (custody.awaitsReview() && party.equals(custody.recordedBy()))) {
            store.send(
                    Terminal.STREAM,
                    terminal.id(),
                    new TerminalCommand.Switch(disabled),
                    change.metadata().consequence());
        }
    }
}
