package org.esimdesk.registers.terminals;

import org.axonframework.eventhandling.EventHandler;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.StateChange;
import org.esimdesk.registers.networks.Network;
import org.esimdesk.users.notifications.Notice;
import org.esimdesk.users.notifications.Notices;
import org.springframework.stereotype.Component;

/** Passes transmission orders on to the NCMC (resolves 5.2). */
@Component
class OrderNotices {
    private final Terminals terminals;
    private final Notices notices;

    OrderNotices(Terminals terminals, Notices notices) {
        this.terminals = terminals;
        this.notices = notices;
    }

    @EventHandler
    void on(OrderEvent event, StateChange<Orders> change) {
        Orders before = change.before();
        Orders after = change.after();
        EventMetadata metadata = change.metadata();
        if (after.holds().size() > (before == null ? 0 : before.holds().size())) {
            send(
                    Notice.NoticeKind.ORDER_TO_DISABLE,
                    after,
                    "/cases/"
                            + after.holds()
                                    .get(after.holds().size() - 1)
                                    .inCase()
                                    .id(),
                    metadata);
        } else if (after.enablingOrdered() && (before == null || !before.enablingOrdered())) {
            send(Notice.NoticeKind.ORDER_TO_ENABLE, after, "/orders/" + after.id(), metadata);
        }
    }

    private void send(Notice.NoticeKind kind, Orders orders, String link, EventMetadata metadata) {
        Terminal terminal = terminals.get(orders.terminal().id());
        Network network = terminals.networkOf(terminal);
        if (!terminal.custody().holdsForRecorderAlone()) {
            notices.send(
                    Notice.of(kind, network.operator(), terminal.name(), link).urgentIf(true), metadata);
        }
    }
}
