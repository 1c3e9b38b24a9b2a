package org.esimdesk.registers.terminals;

import org.esimdesk.registers.RegisterEntry;
import org.esimdesk.registers.Review;
import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parties.Party;
import org.jspecify.annotations.Nullable;

/** All that can happen to a terminal. Holds are not here: those who authorize it may not see other parties' cases. */
sealed interface TerminalEvent {
    record Registered(Party notifying, Ref network, TerminalParticulars particulars) implements TerminalEvent {}

    record Amended(TerminalParticulars particulars, @Prose String reason) implements TerminalEvent {}

    record Moved(Ref network, @Prose String reason) implements TerminalEvent {}

    record Disabled() implements TerminalEvent {}

    record Enabled() implements TerminalEvent {}

    record Retired(@Prose String reason) implements TerminalEvent {}

    record Reviewed(Review review, @Prose @Nullable String text) implements TerminalEvent, RegisterEntry.Reviewed {}
}
