package org.esimdesk.registers.networks;

import java.util.List;
import org.axonframework.eventhandling.EventHandler;
import org.esimdesk.eventstore.events.StateChange;
import org.esimdesk.eventstore.views.Projection;
import org.esimdesk.eventstore.views.ViewTables;
import org.esimdesk.registers.CustodyColumns;
import org.esimdesk.registers.networks.Network.NetworkStatus;
import org.esimdesk.shared.fields.Inline;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.parties.Party;
import org.springframework.stereotype.Component;

/** Keeps the view of networks. */
@Component
class NetworkProjection implements Projection {
    record NetworkRow(
            String id,
            @Inline CustodyColumns custody,
            Party operator,
            String name,
            String nameKey,
            NetworkStatus status,
            String searchKey) {}

    private final ViewTables views;

    NetworkProjection(ViewTables views) {
        this.views = views;
    }

    @EventHandler
    void on(NetworkEvent event, StateChange<Network> change) {
        views.update(change, NetworkProjection::rows);
    }

    private static List<Record> rows(Network it) {
        return List.of(new NetworkRow(
                it.id(),
                CustodyColumns.of(it),
                it.operator(),
                it.name(),
                TypedText.identifierKey(it.name()),
                it.status(),
                it.searchKey()));
    }
}
