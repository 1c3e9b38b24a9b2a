package org.esimdesk.registers.protectedservices;

import java.util.List;
import org.axonframework.eventhandling.EventHandler;
import org.esimdesk.eventstore.events.StateChange;
import org.esimdesk.eventstore.views.Projection;
import org.esimdesk.eventstore.views.ViewTables;
import org.esimdesk.registers.CustodyColumns;
import org.esimdesk.shared.fields.Inline;
import org.springframework.stereotype.Component;

/** Keeps the views of licensed bands and of feeder links, which have the same columns. */
@Component
class ProtectedServiceProjection implements Projection {
    record ServiceColumns(
            @Inline CustodyColumns custody, ProtectedService.ProtectedServiceStatus status, String searchKey) {
        static ServiceColumns of(ProtectedService<?> it) {
            return new ServiceColumns(CustodyColumns.of(it), it.status(), it.searchKey());
        }
    }

    record LicensedBandsRow(String id, @Inline ServiceColumns columns) {}

    record FeederLinkRow(String id, @Inline ServiceColumns columns) {}

    private final ViewTables views;

    ProtectedServiceProjection(ViewTables views) {
        this.views = views;
    }

    @EventHandler
    void on(LicensedBandsEvent event, StateChange<ProtectedService<LicensedBands>> change) {
        views.update(change, it -> List.of(new LicensedBandsRow(it.id(), ServiceColumns.of(it))));
    }

    @EventHandler
    void on(FeederLinkEvent event, StateChange<ProtectedService<FeederLink>> change) {
        views.update(change, it -> List.of(new FeederLinkRow(it.id(), ServiceColumns.of(it))));
    }
}
