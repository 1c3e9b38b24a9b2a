package org.esimdesk.cases.annotations;

import java.time.Instant;
import java.util.List;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;
import org.esimdesk.eventstore.axon.StreamAggregate;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** A link between two cases. It is a stream of its own, since only those who see both may know of it. */
public record CaseLink(String id, LinkEvent.Linked link, Party madeBy, Instant madeAt) {
    public static final StreamType<CaseLink, LinkEvent> STREAM =
            new StreamType<>("case-link", LinkEvent.class, CaseLinkAggregate.class, CaseLink::after, CaseLink::rows);

    sealed interface LinkEvent {
        /** @param duplicate the first case was closed as a duplicate of the second */
        record Linked(
                String fromCase,
                String toCase,
                boolean duplicate,
                @Nullable String text) implements LinkEvent {}
    }

    record Connect(String id, LinkEvent.Linked link) {}

    record CaseLinkRow(String id, String fromCase, String toCase) {}

    private static CaseLink after(@Nullable CaseLink unused, RecordedEvent<LinkEvent> recorded) {
        return new CaseLink(
                recorded.stream(),
                (LinkEvent.Linked) recorded.event(),
                recorded.metadata().acting(),
                recorded.metadata().recordedAt());
    }

    private List<Record> rows() {
        return List.of(new CaseLinkRow(id, link.fromCase(), link.toCase()));
    }

    static final class CaseLinkAggregate extends StreamAggregate<CaseLink, LinkEvent> {
        @Override
        protected StreamType<CaseLink, LinkEvent> type() {
            return STREAM;
        }

        @CommandHandler
        @CreationPolicy(AggregateCreationPolicy.ALWAYS)
        void handle(Connect connect, EventMetadata metadata) {
            if (connect.link().fromCase().equals(connect.link().toCase())) {
                throw Refusal.invalid("case", "same-case");
            }
            start(connect.id(), connect.link(), metadata);
        }
    }
}
