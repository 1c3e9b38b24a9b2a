package org.esimdesk.registers.imports;

import java.time.Instant;
import java.util.List;
import org.axonframework.eventhandling.EventHandler;
import org.esimdesk.eventstore.events.StateChange;
import org.esimdesk.eventstore.views.Projection;
import org.esimdesk.eventstore.views.ViewTables;
import org.esimdesk.registers.imports.Import.ImportStatus;
import org.esimdesk.shared.parties.Party;
import org.springframework.stereotype.Component;

/** Keeps the view of imports. */
@Component
class ImportProjection implements Projection {
    record ImportRow(String id, Party owner, ImportStatus status, Instant uploadedAt, String searchKey) {}

    private final ViewTables views;

    ImportProjection(ViewTables views) {
        this.views = views;
    }

    @EventHandler
    void on(ImportEvent event, StateChange<Import> change) {
        views.update(change, ImportProjection::rows);
    }

    private static List<Record> rows(Import it) {
        return List.of(new ImportRow(
                it.id(), it.uploadedBy().party(), it.status(), it.uploadedBy().recordedAt(), it.searchKey()));
    }
}
