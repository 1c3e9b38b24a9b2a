package org.esimdesk.registers.terminals;

import org.esimdesk.shared.fields.Internal;
import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.fields.Ref;
import org.jspecify.annotations.Nullable;

/** All that can happen to a terminal's holds and orders. A hold is named by its case and its measure there. */
sealed interface OrderEvent {
    /** It orders the NCMC to disable transmission. */
    record HoldPlaced(Ref terminal, Ref inCase, String measure) implements OrderEvent {}

    record DisablingConfirmed(Ref inCase, String measure) implements OrderEvent {}

    /** The confirmation had been recorded for the operator, which denies it. */
    record DisablingDisowned(Ref inCase, String measure) implements OrderEvent {}

    /** @param declined the NCMC refused the order, so it has nothing to undo for this hold */
    record HoldLifted(Ref inCase, String measure, @Internal boolean declined) implements OrderEvent {}

    record EnablingOrdered() implements OrderEvent {}

    record EnablingConfirmed(@Prose @Nullable String text) implements OrderEvent {}
}
