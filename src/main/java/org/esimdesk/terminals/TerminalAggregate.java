package org.esimdesk.terminals;

import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;
import org.esimdesk.registers.EntryAggregate;
import org.esimdesk.registers.Review;
import org.esimdesk.store.Stamp;
import org.esimdesk.store.StreamType;
import org.esimdesk.terminals.TerminalCommand.Change;
import org.esimdesk.terminals.TerminalCommand.MoveTo;
import org.esimdesk.terminals.TerminalCommand.Register;
import org.esimdesk.terminals.TerminalCommand.Retire;
import org.esimdesk.terminals.TerminalCommand.Switch;
import org.esimdesk.terminals.TerminalEvent.Amended;
import org.esimdesk.terminals.TerminalEvent.Disabled;
import org.esimdesk.terminals.TerminalEvent.Enabled;
import org.esimdesk.terminals.TerminalEvent.Moved;
import org.esimdesk.terminals.TerminalEvent.Registered;
import org.esimdesk.terminals.TerminalEvent.Retired;
import org.esimdesk.terminals.TerminalEvent.Reviewed;
import org.jspecify.annotations.Nullable;

final class TerminalAggregate extends EntryAggregate<Terminal, TerminalEvent> {
    @Override
    protected StreamType<Terminal, TerminalEvent> type() {
        return Terminal.STREAM;
    }

    @Override
    protected TerminalEvent reviewed(Review review, @Nullable String text) {
        return new Reviewed(review, text);
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.ALWAYS)
    void handle(Register register, Stamp stamp) {
        start(register.id(), new Registered(register.notifying(), register.network(), register.particulars()), stamp);
    }

    @CommandHandler
    void handle(Change amend, Stamp stamp) {
        state().checkChangeable(stamp);
        checkChanges(state().particulars(), amend.particulars());
        record(new Amended(amend.particulars(), amend.reason()), stamp);
    }

    @CommandHandler
    void handle(MoveTo move, Stamp stamp) {
        state().checkChangeable(stamp);
        checkChanges(state().network().id(), move.network().id());
        record(new Moved(move.network(), move.reason()), stamp);
    }

    @CommandHandler
    void handle(Switch confirmed, Stamp stamp) {
        if (confirmed.disabled() != state().disabled()) {
            record(confirmed.disabled() ? new Disabled() : new Enabled(), stamp);
        }
    }

    @CommandHandler
    void handle(Retire retire, Stamp stamp) {
        state().checkChangeable(stamp);
        record(new Retired(retire.reason()), stamp);
    }
}
