package org.esimdesk.tracing;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;
import org.esimdesk.fields.Prose;
import org.esimdesk.fields.Ref;
import org.esimdesk.parties.Administrations;
import org.esimdesk.parties.Party;
import org.esimdesk.refusal.Provision;
import org.esimdesk.refusal.Refusal;
import org.esimdesk.store.Recorded;
import org.esimdesk.store.Stamp;
import org.esimdesk.store.StreamAggregate;
import org.esimdesk.store.StreamType;
import org.esimdesk.tracing.RequestEvent.Disclosed;
import org.esimdesk.tracing.RequestEvent.MailQueued;
import org.esimdesk.tracing.RequestEvent.NothingDisclosed;
import org.esimdesk.tracing.RequestEvent.Sent;
import org.esimdesk.tracing.RequestEvent.Withdrawn;
import org.esimdesk.typed.TypedText;
import org.jspecify.annotations.Nullable;

/** One administration's question to one network. Each network gets its own, so that none learns of another. */
record TracingRequest(String id, Party asker, Instant sentAt, Sent sent, RequestStatus status, List<Ref> disclosed) {
    static final StreamType<TracingRequest, RequestEvent> STREAM = new StreamType<>(
            "tracing-request", RequestEvent.class, Aggregate.class, TracingRequest::after, TracingRequest::rows);

    enum RequestStatus {
        OPEN,
        NOTHING_TO_DISCLOSE,
        DISCLOSED,
        WITHDRAWN
    }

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

    record Send(String id, Sent sent) {}

    record NothingToDisclose(@Prose @Nullable String text) {}

    record Name(Ref terminal, String text) {}

    record NoteMail(MailQueued mail) {}

    record Withdraw() {}

    boolean addressedTo(Party party) {
        return party.equals(sent.operator()) || party.equals(sent.notifying());
    }

    void checkMayDecline(Stamp stamp) {
        checkMayDisclose(stamp);
        checkOpen();
    }

    /** More can be disclosed after any answer, as other logs come in. */
    void checkMayDisclose(Stamp stamp) {
        if (!addressedTo(stamp.acting())) {
            throw Refusal.forbidden("only-addressee").under(Provision.RESOLVES_5_4);
        }
        if (status == RequestStatus.WITHDRAWN) {
            throw Refusal.conflict("wrong-status", status);
        }
    }

    void checkAskersAndOpen(Stamp stamp) {
        if (!stamp.party().equals(asker)) {
            throw Refusal.forbidden("only-affected");
        }
        checkOpen();
    }

    private void checkOpen() {
        if (status != RequestStatus.OPEN) {
            throw Refusal.conflict("wrong-status", status);
        }
    }

    private static TracingRequest after(@Nullable TracingRequest before, Recorded<RequestEvent> recorded) {
        RequestEvent event = recorded.event();
        if (event instanceof Sent sent) {
            return new TracingRequest(
                    recorded.stream(),
                    recorded.stamp().party(),
                    recorded.stamp().recordedAt(),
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

    private List<Record> rows() {
        return List.of(new TracingRequestRow(
                id,
                asker,
                sent.notifying(),
                sent.operator(),
                sent.inCase(),
                sent.network().id(),
                status,
                sentAt,
                sent.dueAt(),
                TypedText.searchKey(sent.network().name() + " " + Administrations.searchText(asker))));
    }

    static final class Aggregate extends StreamAggregate<TracingRequest, RequestEvent> {
        @Override
        protected StreamType<TracingRequest, RequestEvent> type() {
            return STREAM;
        }

        @CommandHandler
        @CreationPolicy(AggregateCreationPolicy.ALWAYS)
        void handle(Send send, Stamp stamp) {
            start(send.id(), send.sent(), stamp);
        }

        @CommandHandler
        void handle(NothingToDisclose answer, Stamp stamp) {
            state().checkMayDecline(stamp);
            record(new NothingDisclosed(answer.text()), stamp);
        }

        @CommandHandler
        void handle(Name answer, Stamp stamp) {
            state().checkMayDisclose(stamp);
            if (state().disclosed().stream()
                    .anyMatch(known -> known.id().equals(answer.terminal().id()))) {
                throw Refusal.invalid("terminal", "nothing-changed");
            }
            record(new Disclosed(answer.terminal(), answer.text()), stamp);
        }

        @CommandHandler
        void handle(NoteMail note, Stamp stamp) {
            state().checkAskersAndOpen(stamp);
            record(note.mail(), stamp);
        }

        /** Also when its case is closed, whoever closes it. */
        @CommandHandler
        void handle(Withdraw withdraw, Stamp stamp) {
            state().checkOpen();
            record(new Withdrawn(), stamp);
        }
    }
}
