package org.esimdesk.monitoring.boundaries;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;
import org.esimdesk.engineering.atlas.OfficialLines;
import org.esimdesk.eventstore.axon.StreamAggregate;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.monitoring.boundaries.LinesEvent.Accepted;
import org.esimdesk.monitoring.boundaries.LinesEvent.Rejected;
import org.esimdesk.monitoring.boundaries.LinesEvent.Uploaded;
import org.esimdesk.monitoring.boundaries.LinesEvent.Withdrawn;
import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.parties.Administrations;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.web.resources.FileRejection;
import org.jspecify.annotations.Nullable;

/** A file of an administration's own limits or low-water line. */
record LinesFile(
        String id,
        EventMetadata uploadedBy,
        Uploaded upload,
        LinesStatus status,
        List<OfficialLines.Replaced> replaced,
        @Nullable FileRejection rejection) {
    static final StreamType<LinesFile, LinesEvent> STREAM = new StreamType<>(
            "official-lines", LinesEvent.class, LinesAggregate.class, LinesFile::after, LinesFile::rows);

    enum LinesStatus {
        CHECKING,
        IN_FORCE,
        REFUSED,
        WITHDRAWN
    }

    record OfficialLinesRow(
            String id, Party owner, LinesStatus status, boolean accepted, Instant uploadedAt, String searchKey) {}

    record UploadLines(String id, Uploaded upload) {}

    record ConcludeCheck(LinesEvent outcome) {}

    record Withdraw(@Prose String reason) {}

    Party owner() {
        return uploadedBy.party();
    }

    void checkWithdrawable(EventMetadata metadata) {
        if (!metadata.party().equals(owner())) {
            throw Refusal.forbidden("only-owner", owner());
        }
        if (status != LinesStatus.IN_FORCE) {
            throw Refusal.conflict("wrong-status", status);
        }
    }

    private static LinesFile after(@Nullable LinesFile before, RecordedEvent<LinesEvent> recorded) {
        LinesEvent event = recorded.event();
        if (event instanceof Uploaded upload) {
            return new LinesFile(recorded.stream(), recorded.metadata(), upload, LinesStatus.CHECKING, List.of(), null);
        }
        LinesFile was = requireNonNull(before);
        if (event instanceof Accepted accepted) {
            return new LinesFile(was.id, was.uploadedBy, was.upload, LinesStatus.IN_FORCE, accepted.replaced(), null);
        } else if (event instanceof Rejected rejected) {
            return new LinesFile(
                    was.id, was.uploadedBy, was.upload, LinesStatus.REFUSED, List.of(), rejected.rejection());
        }
        return new LinesFile(was.id, was.uploadedBy, was.upload, LinesStatus.WITHDRAWN, was.replaced, null);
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

    static final class LinesAggregate extends StreamAggregate<LinesFile, LinesEvent> {
        @Override
        protected StreamType<LinesFile, LinesEvent> type() {
            return STREAM;
        }

        @CommandHandler
        @CreationPolicy(AggregateCreationPolicy.ALWAYS)
        void handle(UploadLines upload, EventMetadata metadata) {
            start(upload.id(), upload.upload(), metadata);
        }

        @CommandHandler
        void handle(ConcludeCheck conclude, EventMetadata metadata) {
            if (state().status() == LinesStatus.CHECKING) {
                record(conclude.outcome(), metadata);
            }
        }

        @CommandHandler
        void handle(Withdraw withdraw, EventMetadata metadata) {
            state().checkWithdrawable(metadata);
            record(new Withdrawn(withdraw.reason()), metadata);
        }
    }
}
