package org.esimdesk.monitoring.tracing;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.monitoring.tracing.TracingRequestEvent.Disclosed;
import org.esimdesk.monitoring.tracing.TracingRequestEvent.MailQueued;
import org.esimdesk.monitoring.tracing.TracingRequestEvent.Sent;
import org.esimdesk.monitoring.tracing.TracingRequestEvent.Withdrawn;
import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.parties.Administrations;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Provision;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.web.search.Indexed;
import org.jspecify.annotations.Nullable;

/** One administration's question to one network. Each network gets its own, so that none learns of another. */
record TracingRequest(String id, Party asker, Instant sentAt, Sent sent, RequestStatus status, List<Ref> disclosed)
        implements Indexed {
    static final StreamType<TracingRequest, TracingRequestEvent> STREAM =
            new StreamType<>("tracing-request", TracingRequestEvent.class, TracingRequest::after);

    enum RequestStatus {
        OPEN,
        NOTHING_TO_DISCLOSE,
        DISCLOSED,
        WITHDRAWN
    }

    record Send(String id, Sent sent) {}

    record NothingToDisclose(@Prose @Nullable String text) {}

    record NameTerminal(Ref terminal, String text) {}

    record NoteMail(MailQueued mail) {}

    record Withdraw() {}

    boolean addressedTo(Party party) {
        return party.equals(sent.operator()) || party.equals(sent.notifying());
    }

    void checkMayDecline(EventMetadata metadata) {
        checkMayDisclose(metadata);
        checkOpen();
    }

    /** More can be disclosed after any answer, as other logs come in. */
    void checkMayDisclose(EventMetadata metadata) {
        if (!addressedTo(metadata.acting())) {
            throw Refusal.forbidden("only-addressee").under(Provision.RESOLVES_5_4);
        }
        if (status == RequestStatus.WITHDRAWN) {
            throw Refusal.conflict("wrong-status", status);
        }
    }

    void checkAskersAndOpen(EventMetadata metadata) {
        if (!metadata.party().equals(asker)) {
            throw Refusal.forbidden("only-affected");
        }
        checkOpen();
    }

    void checkOpen() {
        if (status != RequestStatus.OPEN) {
            throw Refusal.conflict("wrong-status", status);
        }
    }

    @Override
    public String searchKey() {
        return TypedText.searchKey(sent.network().name() + " " + Administrations.searchText(asker));
    }

    private static TracingRequest after(@Nullable TracingRequest before, RecordedEvent<TracingRequestEvent> recorded) {
        TracingRequestEvent event = recorded.event();
        if (event instanceof Sent sent) {
            return new TracingRequest(
                    recorded.stream(),
                    recorded.metadata().party(),
                    recorded.metadata().recordedAt(),
                    sent,
                    RequestStatus.OPEN,
                    List.of());
        }
        TracingRequest was = requireNonNull(before);
        if (event instanceof MailQueued) {
            return was;
        }
        if (event instanceof Disclosed answer) {
            return new TracingRequest(
                    was.id,
                    was.asker,
                    was.sentAt,
                    was.sent,
                    RequestStatus.DISCLOSED,
                    Stream.concat(was.disclosed.stream(), Stream.of(answer.terminal()))
                            .toList());
        }
        return new TracingRequest(
                was.id,
                was.asker,
                was.sentAt,
                was.sent,
                event instanceof Withdrawn ? RequestStatus.WITHDRAWN : RequestStatus.NOTHING_TO_DISCLOSE,
                was.disclosed);
    }
}
