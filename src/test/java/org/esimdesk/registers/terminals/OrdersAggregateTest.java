package org.esimdesk.registers.terminals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esimdesk.shared.refusal.Refusal.Kind.CONFLICT;
import static org.esimdesk.testing.Officials.GERMANY;
import static org.esimdesk.testing.Officials.NORWAY;
import static org.esimdesk.testing.Officials.OPERATOR;

import java.util.List;
import org.esimdesk.registers.terminals.OrderCommand.ConfirmDisabling;
import org.esimdesk.registers.terminals.OrderCommand.ConfirmOrder;
import org.esimdesk.registers.terminals.OrderCommand.DisownDisabling;
import org.esimdesk.registers.terminals.OrderCommand.LiftHold;
import org.esimdesk.registers.terminals.OrderCommand.PlaceHold;
import org.esimdesk.registers.terminals.OrderEvent.DisablingConfirmed;
import org.esimdesk.registers.terminals.OrderEvent.DisablingDisowned;
import org.esimdesk.registers.terminals.OrderEvent.EnablingConfirmed;
import org.esimdesk.registers.terminals.OrderEvent.EnablingOrdered;
import org.esimdesk.registers.terminals.OrderEvent.HoldLifted;
import org.esimdesk.registers.terminals.OrderEvent.HoldPlaced;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.testing.Given;
import org.junit.jupiter.api.Test;

class OrdersAggregateTest {
    private static final Ref SHIP = new Ref("terminal", "Havbris");
    private static final Ref FIRST = new Ref("first-case", "ACEF-2345");
    private static final Ref SECOND = new Ref("second-case", "HJKL-6792");

    private final Given<Orders, OrderEvent> ordered =
            Given.of(Orders.STREAM).and(GERMANY, new HoldPlaced(SHIP, FIRST, "M1"));
    private final Given<Orders, OrderEvent> held = ordered.and(OPERATOR, new DisablingConfirmed(FIRST, "M1"));
    private final Given<Orders, OrderEvent> lifted =
            held.and(GERMANY, new HoldLifted(FIRST, "M1", false)).and(GERMANY, new EnablingOrdered());

    private static Given<Orders, OrderEvent> withSecondHold(Given<Orders, OrderEvent> past) {
        return past.and(NORWAY, new HoldPlaced(SHIP, SECOND, "M1"));
    }

    @Test
    void aHoldOrdersTheNcmcToDisableAndItConfirms() {
        Given.of(Orders.STREAM)
                .when(GERMANY, new PlaceHold(SHIP, FIRST, "M1"))
                .thenRecorded(new HoldPlaced(SHIP, FIRST, "M1"));
        assertThat(ordered.state().status()).isEqualTo(Orders.OrderStatus.DISABLING_ORDERED);
        ordered.when(OPERATOR, new ConfirmDisabling(FIRST, "M1")).thenRecorded(new DisablingConfirmed(FIRST, "M1"));
        assertThat(held.state().status()).isEqualTo(Orders.OrderStatus.HELD);
    }

    @Test
    void theNcmcIsOrderedToEnableOnceNoHoldRemains() {
        withSecondHold(held)
                .when(GERMANY, new LiftHold(FIRST, "M1", false))
                .thenRecorded(new HoldLifted(FIRST, "M1", false));
        held.when(GERMANY, new LiftHold(FIRST, "M1", false))
                .thenRecorded(new HoldLifted(FIRST, "M1", false), new EnablingOrdered());
    }

    @Test
    void anOrderWithdrawnBeforeItsAnswerMayHaveBeenCarriedOut() {
        ordered.when(GERMANY, new LiftHold(FIRST, "M1", false))
                .thenRecorded(new HoldLifted(FIRST, "M1", false), new EnablingOrdered());
    }

    @Test
    void anNcmcThatDeclinesItsOnlyOrderHasNothingToUndo() {
        ordered.when(OPERATOR, new LiftHold(FIRST, "M1", true)).thenRecorded(new HoldLifted(FIRST, "M1", true));
    }

    @Test
    void decliningTheLastHoldStillEnablesWhatAnEarlierOneMayHaveSwitchedOff() {
        HoldLifted first = new HoldLifted(FIRST, "M1", false);
        for (Given<Orders, OrderEvent> past : List.of(
                withSecondHold(held).and(GERMANY, first),
                withSecondHold(ordered).and(GERMANY, first),
                withSecondHold(lifted))) {
            past.when(OPERATOR, new LiftHold(SECOND, "M1", true))
                    .thenRecorded(new HoldLifted(SECOND, "M1", true), new EnablingOrdered());
        }
    }

    @Test
    void theNcmcConfirmsAnOrderToEnableOnlyWhileItStands() {
        lifted.when(OPERATOR, new ConfirmOrder(null)).thenRecorded(new EnablingConfirmed(null));
        for (Given<Orders, OrderEvent> past :
                List.of(held, withSecondHold(lifted), lifted.and(OPERATOR, new EnablingConfirmed(null)))) {
            past.when(OPERATOR, new ConfirmOrder(null)).thenRefused(CONFLICT, "no-order-to-enable");
        }
    }

    @Test
    void anOrderWhoseConfirmationIsDisownedWaitsForTheNcmcAgain() {
        held.when(OPERATOR, new DisownDisabling(FIRST, "M1")).thenRecorded(new DisablingDisowned(FIRST, "M1"));
        Orders orders = held.and(OPERATOR, new DisablingDisowned(FIRST, "M1")).state();
        assertThat(orders.status()).isEqualTo(Orders.OrderStatus.DISABLING_ORDERED);
        assertThat(orders.confirmedOff()).isFalse();
    }

    @Test
    void disowningOneConfirmationLeavesOthersAndAnOrderToEnableStanding() {
        DisablingDisowned disowned = new DisablingDisowned(FIRST, "M1");
        assertThat(withSecondHold(held)
                        .and(OPERATOR, new DisablingConfirmed(SECOND, "M1"))
                        .and(OPERATOR, disowned)
                        .state()
                        .confirmedOff())
                .isTrue();
        assertThat(lifted.and(OPERATOR, disowned).state().status()).isEqualTo(Orders.OrderStatus.ENABLING_ORDERED);
    }
}
