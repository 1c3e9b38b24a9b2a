package org.esimdesk.registers.terminals;

import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parties.Party;

sealed interface TerminalCommand {
    record Register(String id, Party notifying, Ref network, TerminalParticulars particulars)
            implements TerminalCommand {}

    record Change(TerminalParticulars particulars, String reason) implements TerminalCommand {}

    record MoveTo(Ref network, String reason) implements TerminalCommand {}

    /** The NCMC has confirmed an order. */
    record Switch(boolean disabled) implements TerminalCommand {}

    record Retire(@Prose String reason) implements TerminalCommand {}
}
