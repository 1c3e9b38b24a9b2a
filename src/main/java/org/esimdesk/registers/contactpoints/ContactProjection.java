package org.esimdesk.registers.contactpoints;

import java.time.Instant;
import java.util.List;
import org.axonframework.eventhandling.EventHandler;
import org.esimdesk.eventstore.events.StateChange;
import org.esimdesk.eventstore.views.Projection;
import org.esimdesk.eventstore.views.ViewTables;
import org.esimdesk.registers.CustodyColumns;
import org.esimdesk.registers.contactpoints.ContactPoint.ContactKind;
import org.esimdesk.registers.contactpoints.ContactPoint.ContactStatus;
import org.esimdesk.shared.fields.Inline;
import org.esimdesk.shared.fields.Ref;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Keeps the view of contact points. */
@Component
class ContactProjection implements Projection {
    record ContactPointRow(
            String id,
            @Inline CustodyColumns custody,
            @Nullable String network,
            ContactKind kind,
            ContactStatus status,
            Instant confirmedAt,
            String placeInDirectory,
            String searchKey) {}

    private final ViewTables views;

    ContactProjection(ViewTables views) {
        this.views = views;
    }

    @EventHandler
    void on(ContactEvent event, StateChange<ContactPoint> change) {
        views.update(change, ContactProjection::rows);
    }

    private static List<Record> rows(ContactPoint it) {
        Ref network = it.network();
        String placeInDirectory = (it.status() == ContactStatus.ACTIVE ? "0 " : "1 ")
                + it.custody().owner().id() + " " + it.kind().name();
        return List.of(new ContactPointRow(
                it.id(),
                CustodyColumns.of(it),
                network == null ? null : network.id(),
                it.kind(),
                it.status(),
                it.confirmedAt(),
                placeInDirectory,
                it.searchKey()));
    }
}
