package org.esimdesk.monitoring.positionlogs;

import java.time.Instant;
import java.util.List;
import org.axonframework.eventhandling.EventHandler;
import org.esimdesk.eventstore.events.StateChange;
import org.esimdesk.eventstore.views.Projection;
import org.esimdesk.eventstore.views.ViewTables;
import org.esimdesk.monitoring.positionlogs.LogEvent.Read;
import org.esimdesk.monitoring.positionlogs.UploadedLog.LogStatus;
import org.esimdesk.shared.parties.Party;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Keeps the view of position logs. */
@Component
class LogProjection implements Projection {
    record PositionLogRow(
            String id,
            Party owner,
            LogStatus status,
            Instant uploadedAt,
            @Nullable Instant coversFrom,
            @Nullable Instant coversUntil,
            String searchKey) {}

    private final ViewTables views;

    LogProjection(ViewTables views) {
        this.views = views;
    }

    @EventHandler
    void on(LogEvent event, StateChange<UploadedLog> change) {
        views.update(change, LogProjection::rows);
    }

    private static List<Record> rows(UploadedLog it) {
        Read read = it.read();
        return List.of(new PositionLogRow(
                it.id(),
                it.owner(),
                it.status(),
                it.uploadedBy().recordedAt(),
                read == null ? null : read.from(),
                read == null ? null : read.until(),
                it.searchKey()));
    }
}
