package org.esimdesk.monitoring.boundaries;

import java.time.Instant;
import java.util.List;
import org.axonframework.eventhandling.EventHandler;
import org.esimdesk.eventstore.events.StateChange;
import org.esimdesk.eventstore.views.Projection;
import org.esimdesk.eventstore.views.ViewTables;
import org.esimdesk.monitoring.boundaries.LinesFile.LinesStatus;
import org.esimdesk.shared.parties.Party;
import org.springframework.stereotype.Component;

/** Keeps the view of official lines. */
@Component
class LinesProjection implements Projection {
    record OfficialLinesRow(
            String id, Party owner, LinesStatus status, boolean accepted, Instant uploadedAt, String searchKey) {}

    private final ViewTables views;

    LinesProjection(ViewTables views) {
        this.views = views;
    }

    @EventHandler
    void on(LinesEvent event, StateChange<LinesFile> change) {
        views.update(change, LinesProjection::rows);
    }

    private static List<Record> rows(LinesFile it) {
        return List.of(new OfficialLinesRow(
                it.id(),
                it.owner(),
                it.status(),
                !it.replaced().isEmpty(),
                it.uploadedBy().recordedAt(),
                it.searchKey()));
    }
}
