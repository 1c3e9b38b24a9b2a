package org.esimdesk.registers.networks;

import org.esimdesk.shared.fields.Inline;
import org.esimdesk.shared.fields.Prose;

sealed interface NetworkCommand {
    record Register(String id, NetworkParticulars particulars) implements NetworkCommand {}

    record Amend(
            @Inline NetworkParticulars particulars, @Prose String reason) implements NetworkCommand {}

    record Withdraw(@Prose String reason) implements NetworkCommand {}
}
