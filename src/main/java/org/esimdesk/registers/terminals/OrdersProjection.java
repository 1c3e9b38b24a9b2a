package org.esimdesk.registers.terminals;

import java.time.Instant;
import java.util.List;
import org.axonframework.eventhandling.EventHandler;
import org.esimdesk.eventstore.events.StateChange;
import org.esimdesk.eventstore.views.Projection;
import org.esimdesk.eventstore.views.ViewTables;
import org.esimdesk.registers.terminals.Orders.OrderStatus;
import org.springframework.stereotype.Component;

/** Keeps the view of terminals' holds and orders. */
@Component
class OrdersProjection implements Projection {
    record OrdersRow(String id, String terminal, OrderStatus status, Instant changedAt, String searchKey) {}

    private final ViewTables views;

    OrdersProjection(ViewTables views) {
        this.views = views;
    }

    @EventHandler
    void on(OrderEvent event, StateChange<Orders> change) {
        views.update(change, OrdersProjection::rows);
    }

    private static List<Record> rows(Orders it) {
        return List.of(new OrdersRow(it.id(), it.terminal().id(), it.status(), it.changedAt(), it.searchKey()));
    }
}
