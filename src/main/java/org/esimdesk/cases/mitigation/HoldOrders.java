package org.esimdesk.cases.mitigation;

import static java.util.Objects.requireNonNull;

import org.axonframework.eventhandling.EventHandler;
import org.esimdesk.cases.model.Case;
import org.esimdesk.cases.model.CaseEvent;
import org.esimdesk.cases.model.Measure;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.StateChange;
import org.esimdesk.registers.terminals.Holds;
import org.esimdesk.shared.fields.Ref;
import org.springframework.stereotype.Component;

/** Keeps a terminal's holds in step with the measures that ordered it off, whichever command changed them (resolves 5.2). */
@Component
class HoldOrders {
    private final Holds holds;

    HoldOrders(Holds holds) {
        this.holds = holds;
    }

    @EventHandler
    void on(CaseEvent event, StateChange<Case> change) {
        Case before = change.before();
        if (before != null) {
            for (Measure measure : change.after().measures().where(any -> any.order() != null)) {
                passOn(before, measure, change.includes(CaseEvent.OrderDeclined.class), change.metadata());
            }
        }
    }

    private void passOn(Case before, Measure measure, boolean declined, EventMetadata metadata) {
        Ref terminal = requireNonNull(measure.order()).terminal();
        Measure was = before.measures().find(measure.id()).orElse(null);
        if (was == null) {
            holds.place(terminal, before.ref(), measure.id(), metadata);
            return;
        }
        if (was.status() == Measure.MeasureStatus.COMPLETED && measure.status() != Measure.MeasureStatus.COMPLETED) {
            holds.disownConfirmation(terminal, before.ref(), measure.id(), metadata);
        }
        if (was.held() && !measure.held()) {
            holds.lift(terminal, before.ref(), measure.id(), declined, metadata);
        } else if (was.open() && measure.status() == Measure.MeasureStatus.COMPLETED) {
            holds.confirm(terminal, before.ref(), measure.id(), metadata);
        }
    }
}
