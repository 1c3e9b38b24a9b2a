package org.esimdesk.monitoring.tracing;

import java.time.Instant;
import java.util.Optional;
import java.util.stream.Stream;
import org.axonframework.eventhandling.EventHandler;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.StateChange;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.monitoring.tracing.TracingRequestEvent.Sent;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.users.notifications.Notice;
import org.esimdesk.users.notifications.Notices;
import org.esimdesk.users.notifications.ReminderSource;
import org.esimdesk.users.notifications.Reminders;
import org.springframework.stereotype.Component;

/** Tells a network's side that it is asked to trace, and both sides when the answer is late. */
@Component
class TracingNotices implements ReminderSource {
    private final Store store;
    private final Notices notices;
    private final Reminders reminders;

    TracingNotices(Store store, Notices notices, Reminders reminders) {
        this.store = store;
        this.notices = notices;
        this.reminders = reminders;
    }

    @Override
    public StreamType<TracingRequest, ?> stream() {
        return TracingRequest.STREAM;
    }

    @EventHandler
    void on(TracingRequestEvent event, StateChange<TracingRequest> change) {
        TracingRequest before = change.before();
        TracingRequest after = change.after();
        EventMetadata metadata = change.metadata();
        if (before == null) {
            toNetwork(Notice.NoticeKind.TRACING_REQUEST, after)
                    .forEach(notice -> notices.send(notice.naming(after.asker()), metadata));
            reminders.lookAt(stream(), after.id(), after.sent().dueAt());
        }
    }

    @Override
    public Optional<Instant> remind(String id, Instant now) {
        TracingRequest request = store.state(stream(), id);
        if (request.status() == TracingRequest.RequestStatus.OPEN) {
            toNetwork(Notice.NoticeKind.DUTY_OVERDUE, request)
                    .forEach(notice -> notices.sendOnce(notice.about(Phrase.of("task.trace"))));
            Sent sent = request.sent();
            notices.sendOnce(Notice.of(
                            Notice.NoticeKind.OTHERS_OVERDUE,
                            request.asker(),
                            sent.network().name(),
                            "/tracing-requests/" + id)
                    .at(sent.dueAt())
                    .about(Phrase.of("task.trace"))
                    .naming(sent.operator()));
        }
        return Optional.empty();
    }

    private static Stream<Notice> toNetwork(Notice.NoticeKind kind, TracingRequest request) {
        Sent sent = request.sent();
        return Stream.of(sent.operator(), sent.notifying())
                .map(party -> Notice.of(kind, party, sent.network().name(), "/tracing-requests/" + request.id())
                        .at(sent.dueAt())
                        .urgentIf(true));
    }
}
