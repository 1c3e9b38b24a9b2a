package org.esimdesk.monitoring.tracing;

import java.time.Instant;
import java.util.List;
import org.axonframework.eventhandling.EventHandler;
import org.esimdesk.eventstore.events.StateChange;
import org.esimdesk.eventstore.views.Projection;
import org.esimdesk.eventstore.views.ViewTables;
import org.esimdesk.monitoring.tracing.TracingRequest.RequestStatus;
import org.esimdesk.monitoring.tracing.TracingRequestEvent.Sent;
import org.esimdesk.shared.parties.Party;
import org.springframework.stereotype.Component;

/** Keeps the view of tracing requests. */
@Component
class TracingRequestProjection implements Projection {
    record TracingRequestRow(
            String id,
            Party asker,
            Party notifying,
            Party operator,
            String inCase,
            String network,
            RequestStatus status,
            Instant sentAt,
            Instant dueAt,
            String searchKey) {}

    private final ViewTables views;

    TracingRequestProjection(ViewTables views) {
        this.views = views;
    }

    @EventHandler
    void on(TracingRequestEvent event, StateChange<TracingRequest> change) {
        views.update(change, TracingRequestProjection::rows);
    }

    private static List<Record> rows(TracingRequest it) {
        Sent sent = it.sent();
        return List.of(new TracingRequestRow(
                it.id(),
                it.asker(),
                sent.notifying(),
                sent.operator(),
                sent.inCase(),
                sent.network().id(),
                it.status(),
                it.sentAt(),
                sent.dueAt(),
                it.searchKey()));
    }
}
