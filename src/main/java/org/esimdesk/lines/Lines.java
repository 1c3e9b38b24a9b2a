package org.esimdesk.lines;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;
import org.esimdesk.desks.Rejection;
import org.esimdesk.fields.Prose;
import org.esimdesk.lines.LinesEvent.Accepted;
import org.esimdesk.lines.LinesEvent.Rejected;
import org.esimdesk.lines.LinesEvent.Uploaded;
import org.esimdesk.lines.LinesEvent.Withdrawn;
import org.esimdesk.maps.OfficialLines;
import org.esimdesk.parties.Administrations;
import org.esimdesk.parties.Party;
import org.esimdesk.refusal.Refusal;
import org.esimdesk.store.Recorded;
import org.esimdesk.store.Stamp;
import org.esimdesk.store.StreamAggregate;
import org.esimdesk.store.StreamType;
import org.esimdesk.typed.TypedText;
import org.jspecify.annotations.Nullable;

/** A file of an administration's own limits or low-water line. */
record Lines(
        String id,
        Stamp uploadedBy,
        Uploaded upload,
        LinesStatus status,
        List<OfficialLines.Replaced> replaced,
        @Nullable Rejection rejection) {
    static final StreamType<Lines, LinesEvent> STREAM =
            new StreamType<>("official-lines", LinesEvent.class, Aggregate.class, Lines::after, Lines::rows);

    enum LinesStatus {
        CHECKING,
        IN_FORCE,
        REFUSED,
        WITHDRAWN
    }

    record OfficialLinesRow(
            String id, Party owner, LinesStatus status, boolean accepted, Instant uploadedAt, String searchKey) {}

    record Upload(String id, Uploaded upload) {}

    record Conclude(LinesEvent outcome) {}

    record Withdraw(@Prose String reason) {}

    Party owner() {
        return uploadedBy.party();
    }

    void checkWithdrawable(Stamp stamp) {
        if (!stamp.party().equals(owner())) {
            throw Refusal.forbidden("only-owner", owner());
        }
        if (status != LinesStatus.IN_FORCE) {
            throw Refusal.conflict("wrong-status", status);
        }
    }

    private static Lines after(@Nullable Lines before, Recorded<LinesEvent> recorded) {
        LinesEvent event = recorded.event();
        if (event instanceof Uploaded upload) {
            return new Lines(recorded.stream(), recorded.stamp(), upload, LinesStatus.CHECKING, List.of(), null);
        }
        Lines was = requireNonNull(before);
        if (event instanceof Accepted accepted) {
            return new Lines(was.id, was.uploadedBy, was.upload, LinesStatus.IN_FORCE, accepted.replaced(), null);
        } else if (event instanceof Rejected rejected) {
            return new Lines(was.id, was.uploadedBy, was.upload, LinesStatus.REFUSED, List.of(), rejected.rejection());
        }
        return new Lines(was.id, was.uploadedBy, was.upload, LinesStatus.WITHDRAWN, was.replaced, null);
    }

    private List<Record> rows() {
        return List.of(new OfficialLinesRow(
                id,
                owner(),
                status,
                !replaced.isEmpty(),
                uploadedBy.recordedAt(),
                TypedText.searchKey(upload.name() + " " + Administrations.searchText(owner()))));
    }

    static final class Aggregate extends StreamAggregate<Lines, LinesEvent> {
        @Override
        protected StreamType<Lines, LinesEvent> type() {
            return STREAM;
        }

        @CommandHandler
        @CreationPolicy(AggregateCreationPolicy.ALWAYS)
        void handle(Upload upload, Stamp stamp) {
            start(upload.id(), upload.upload(), stamp);
        }

        @CommandHandler
        void handle(Conclude conclude, Stamp stamp) {
            if (state().status() == LinesStatus.CHECKING) {
                record(conclude.outcome(), stamp);
            }
        }

        @CommandHandler
        void handle(Withdraw withdraw, Stamp stamp) {
            state().checkWithdrawable(stamp);
            record(new Withdrawn(withdraw.reason()), stamp);
        }
    }
}
