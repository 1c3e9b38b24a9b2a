package org.esimdesk.registers.terminals;

import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.fields.Ref;
import org.jspecify.annotations.Nullable;

sealed interface OrderCommand {
    record PlaceHold(Ref terminal, Ref inCase, String measure) implements OrderCommand {}

    record ConfirmDisabling(Ref inCase, String measure) implements OrderCommand {}

    record DisownDisabling(Ref inCase, String measure) implements OrderCommand {}

    /** @param declined the NCMC refused the order, so it has nothing to undo for this hold */
    record LiftHold(Ref inCase, String measure, boolean declined) implements OrderCommand {}

    /** Confirms the order to enable. An order to disable is confirmed in its case. */
    record ConfirmOrder(@Prose @Nullable String text) implements OrderCommand {}
}
