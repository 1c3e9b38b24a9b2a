package org.esimdesk.terminals;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.esimdesk.fields.Ref;
import org.esimdesk.parties.Party;
import org.esimdesk.refusal.Provision;
import org.esimdesk.refusal.Refusal;
import org.esimdesk.store.Ids;
import org.esimdesk.store.Recorded;
import org.esimdesk.store.Stamp;
import org.esimdesk.store.StreamType;
import org.esimdesk.terminals.OrderEvent.DisablingConfirmed;
import org.esimdesk.terminals.OrderEvent.EnablingConfirmed;
import org.esimdesk.terminals.OrderEvent.EnablingOrdered;
import org.esimdesk.terminals.OrderEvent.HoldLifted;
import org.esimdesk.terminals.OrderEvent.HoldPlaced;
import org.esimdesk.typed.TypedText;
import org.jspecify.annotations.Nullable;

/**
 * The holds on one terminal, from all cases, and what its NCMC has been ordered to do.
 *
 * @param maybeOff whether the NCMC may have switched it off, on an order that it confirmed or that was withdrawn
 */
record Orders(String id, Ref terminal, List<Hold> holds, boolean maybeOff, boolean enablingOrdered, Instant changedAt) {
    static final StreamType<Orders, OrderEvent> STREAM =
            new StreamType<>("orders", OrderEvent.class, OrdersAggregate.class, Orders::after, Orders::rows);

    enum OrderStatus {
        DISABLING_ORDERED,
        HELD,
        ENABLING_ORDERED,
        NONE
    }

    record Hold(Ref inCase, String measure, Party placedBy, Instant placedAt, boolean confirmed) {
        boolean is(Ref otherCase, String otherMeasure) {
            return inCase.id().equals(otherCase.id()) && measure.equals(otherMeasure);
        }
    }

    record OrdersRow(String id, String terminal, OrderStatus status, Instant changedAt, String searchKey) {}

    static String idFor(String terminal) {
        return Ids.derived("orders " + terminal);
    }

    OrderStatus status() {
        if (holds.isEmpty()) {
            return enablingOrdered ? OrderStatus.ENABLING_ORDERED : OrderStatus.NONE;
        }
        return holds.stream().allMatch(Hold::confirmed) ? OrderStatus.HELD : OrderStatus.DISABLING_ORDERED;
    }

    boolean unsettled() {
        return status() != OrderStatus.NONE;
    }

    void checkEnablingOrdered() {
        if (!enablingOrdered) {
            throw Refusal.conflict("no-order-to-enable").under(Provision.RESOLVES_5_2);
        }
    }

    private static Orders after(@Nullable Orders before, Recorded<OrderEvent> recorded) {
        OrderEvent event = recorded.event();
        Stamp stamp = recorded.stamp();
        List<Hold> holds = new ArrayList<>(before == null ? List.of() : before.holds);
        if (event instanceof HoldPlaced placed) {
            holds.add(new Hold(placed.inCase(), placed.measure(), stamp.acting(), stamp.recordedAt(), false));
        } else if (event instanceof DisablingConfirmed confirmed) {
            holds.replaceAll(hold -> hold.is(confirmed.inCase(), confirmed.measure())
                    ? new Hold(hold.inCase, hold.measure, hold.placedBy, hold.placedAt, true)
                    : hold);
        } else if (event instanceof HoldLifted lifted) {
            holds.removeIf(hold -> hold.is(lifted.inCase(), lifted.measure()));
        }
        boolean wasOff = before != null && before.maybeOff && !(event instanceof EnablingConfirmed);
        return new Orders(
                recorded.stream(),
                event instanceof HoldPlaced placed ? placed.terminal() : requireNonNull(before).terminal,
                List.copyOf(holds),
                wasOff || event instanceof DisablingConfirmed || event instanceof EnablingOrdered,
                event instanceof EnablingOrdered,
                stamp.recordedAt());
    }

    private List<Record> rows() {
        return List.of(new OrdersRow(id, terminal.id(), status(), changedAt, TypedText.searchKey(terminal.name())));
    }
}
