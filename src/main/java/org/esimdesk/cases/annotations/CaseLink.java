package org.esimdesk.cases.annotations;

import java.time.Instant;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.shared.parties.Party;
import org.jspecify.annotations.Nullable;

/** A link between two cases. It is a stream of its own, since only those who see both may know of it. */
public record CaseLink(String id, LinkEvent.Linked link, Party madeBy, Instant madeAt) {
    public static final StreamType<CaseLink, LinkEvent> STREAM =
            new StreamType<>("case-link", LinkEvent.class, CaseLink::after);

    sealed interface LinkEvent {
        /** @param duplicate the first case was closed as a duplicate of the second */
        record Linked(
                String fromCase,
                String toCase,
                boolean duplicate,
                @Nullable String text) implements LinkEvent {}
    }

    record Connect(String id, LinkEvent.Linked link) {}

    private static CaseLink after(@Nullable CaseLink unused, RecordedEvent<LinkEvent> recorded) {
        return new CaseLink(
                recorded.stream(),
                (LinkEvent.Linked) recorded.event(),
                recorded.metadata().acting(),
                recorded.metadata().recordedAt());
    }
}
