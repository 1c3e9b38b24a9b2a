package org.esimdesk.monitoring.tracing;

import java.time.Instant;
import java.util.List;
import org.axonframework.eventhandling.EventHandler;
import org.esimdesk.cases.model.CaseEvent;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.springframework.stereotype.Component;

/** A case's tracing requests that are still open. They are withdrawn when the case closes. */
@Component
class UnansweredRequests {
    private final Store store;

    UnansweredRequests(Store store) {
        this.store = store;
    }

    List<TracingRequest> in(String inCase) {
        return store.allStates(TracingRequest.STREAM, Condition.where("v.in_case = ? AND v.status = 'open'", inCase));
    }

    /** In the asker's name: who closed the case is no business of the networks. */
    @EventHandler
    void on(CaseEvent.Closed event, RecordedEvent<?> recorded) {
        EventMetadata closure = recorded.metadata();
        Instant now = closure.recordedAt();
        in(recorded.stream())
                .forEach(request -> store.send(
                        TracingRequest.STREAM,
                        request.id(),
                        new TracingRequest.Withdraw(),
                        closure.party().equals(request.asker())
                                ? closure.again(now)
                                : new EventMetadata(now, now, "server", "", request.asker(), null, null)));
    }
}
