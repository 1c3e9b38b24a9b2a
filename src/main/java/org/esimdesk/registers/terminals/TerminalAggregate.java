package org.esimdesk.registers.terminals;

import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;
import org.esimdesk.eventstore.axon.Aggregate;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.registers.EntryAggregate;
import org.esimdesk.registers.Review;
import org.esimdesk.registers.terminals.TerminalCommand.Change;
import org.esimdesk.registers.terminals.TerminalCommand.MoveTo;
import org.esimdesk.registers.terminals.TerminalCommand.Register;
import org.esimdesk.registers.terminals.TerminalCommand.Retire;
import org.esimdesk.registers.terminals.TerminalCommand.Switch;
import org.esimdesk.registers.terminals.TerminalEvent.Amended;
import org.esimdesk.registers.terminals.TerminalEvent.Disabled;
import org.esimdesk.registers.terminals.TerminalEvent.Enabled;
import org.esimdesk.registers.terminals.TerminalEvent.Moved;
import org.esimdesk.registers.terminals.TerminalEvent.Registered;
import org.esimdesk.registers.terminals.TerminalEvent.Retired;
import org.esimdesk.registers.terminals.TerminalEvent.Reviewed;
import org.jspecify.annotations.Nullable;

@Aggregate
final class TerminalAggregate extends EntryAggregate<Terminal, TerminalEvent> {
    TerminalAggregate() {
        super(Terminal.STREAM);
    }

    @Override
    protected TerminalEvent reviewed(Review review, @Nullable String text) {
        return new Reviewed(review, text);
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.ALWAYS)
    void handle(Register register, EventMetadata metadata) {
        start(
                register.id(),
                new Registered(register.notifying(), register.network(), register.particulars()),
                metadata);
    }

    @CommandHandler
    void handle(Change amend, EventMetadata metadata) {
        state().checkChangeable(metadata);
        checkChanges(state().particulars(), amend.particulars());
        record(new Amended(amend.particulars(), amend.reason()), metadata);
    }

    @CommandHandler
    void handle(MoveTo move, EventMetadata metadata) {
        state().checkChangeable(metadata);
        checkChanges(state().network().id(), move.network().id());
        record(new Moved(move.network(), move.reason()), metadata);
    }

    @CommandHandler
    void handle(Switch confirmed, EventMetadata metadata) {
        if (confirmed.disabled() != state().disabled()) {
            record(confirmed.disabled() ? new Disabled() : new Enabled(), metadata);
        }
    }

    @CommandHandler
    void handle(Retire retire, EventMetadata metadata) {
        state().checkChangeable(metadata);
        record(new Retired(retire.reason()), metadata);
    }
}
