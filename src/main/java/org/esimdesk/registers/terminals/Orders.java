package org.esimdesk.registers.terminals;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.Ids;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.registers.terminals.OrderEvent.DisablingConfirmed;
import org.esimdesk.registers.terminals.OrderEvent.DisablingDisowned;
import org.esimdesk.registers.terminals.OrderEvent.EnablingConfirmed;
import org.esimdesk.registers.terminals.OrderEvent.EnablingOrdered;
import org.esimdesk.registers.terminals.OrderEvent.HoldLifted;
import org.esimdesk.registers.terminals.OrderEvent.HoldPlaced;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Provision;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.web.search.Indexed;
import org.jspecify.annotations.Nullable;

/**
 * The holds on one terminal, from all cases, and what its NCMC has been ordered to do.
 *
 * @param confirmations the orders to disable that the NCMC has confirmed since it last enabled the terminal
 * @param maybeOff whether the NCMC may have switched it off, on an order that it confirmed or that was withdrawn
 */
record Orders(
        String id,
        Ref terminal,
        List<Hold> holds,
        List<DisablingConfirmed> confirmations,
        boolean maybeOff,
        boolean enablingOrdered,
        Instant changedAt)
        implements Indexed {
    static final StreamType<Orders, OrderEvent> STREAM = new StreamType<>("orders", OrderEvent.class, Orders::after);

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

        Hold answered(boolean nowConfirmed) {
            return new Hold(inCase, measure, placedBy, placedAt, nowConfirmed);
        }
    }

    static String idFor(String terminal) {
        return Ids.derived("orders " + terminal);
    }

    OrderStatus status() {
        if (holds.isEmpty()) {
            return enablingOrdered ? OrderStatus.ENABLING_ORDERED : OrderStatus.NONE;
        }
        return holds.stream().allMatch(Hold::confirmed) ? OrderStatus.HELD : OrderStatus.DISABLING_ORDERED;
    }

    boolean confirmedOff() {
        return !confirmations.isEmpty();
    }

    boolean unsettled() {
        return status() != OrderStatus.NONE;
    }

    void checkEnablingOrdered() {
        if (!enablingOrdered) {
            throw Refusal.conflict("no-order-to-enable").under(Provision.RESOLVES_5_2);
        }
    }

    @Override
    public String searchKey() {
        return TypedText.searchKey(terminal.name());
    }

    private static Orders after(@Nullable Orders before, RecordedEvent<OrderEvent> recorded) {
        OrderEvent event = recorded.event();
        EventMetadata metadata = recorded.metadata();
        Orders was = before == null
                ? new Orders(
                        recorded.stream(),
                        ((HoldPlaced) event).terminal(),
                        List.of(),
                        List.of(),
                        false,
                        false,
                        metadata.recordedAt())
                : before;
        boolean enabled = event instanceof EnablingConfirmed;
        boolean withdrawn = event instanceof HoldLifted lifted && !lifted.declined();
        return new Orders(
                was.id,
                event instanceof HoldPlaced placed ? placed.terminal() : was.terminal,
                was.holdsAfter(event, metadata),
                enabled ? List.of() : was.confirmationsAfter(event),
                (was.maybeOff && !enabled) || withdrawn || event instanceof DisablingConfirmed,
                event instanceof EnablingOrdered || (was.enablingOrdered && event instanceof DisablingDisowned),
                metadata.recordedAt());
    }

    private List<Hold> holdsAfter(OrderEvent event, EventMetadata metadata) {
        List<Hold> changed = new ArrayList<>(holds);
        if (event instanceof HoldPlaced placed) {
            changed.add(new Hold(placed.inCase(), placed.measure(), metadata.acting(), metadata.recordedAt(), false));
        } else if (event instanceof DisablingConfirmed confirmed) {
            changed.replaceAll(hold -> hold.is(confirmed.inCase(), confirmed.measure()) ? hold.answered(true) : hold);
        } else if (event instanceof DisablingDisowned disowned) {
            changed.replaceAll(hold -> hold.is(disowned.inCase(), disowned.measure()) ? hold.answered(false) : hold);
        } else if (event instanceof HoldLifted lifted) {
            changed.removeIf(hold -> hold.is(lifted.inCase(), lifted.measure()));
        }
        return List.copyOf(changed);
    }

    private List<DisablingConfirmed> confirmationsAfter(OrderEvent event) {
        List<DisablingConfirmed> changed = new ArrayList<>(confirmations);
        if (event instanceof DisablingConfirmed confirmed) {
            changed.add(confirmed);
        } else if (event instanceof DisablingDisowned disowned) {
            changed.remove(new DisablingConfirmed(disowned.inCase(), disowned.measure()));
        }
        return List.copyOf(changed);
    }
}
