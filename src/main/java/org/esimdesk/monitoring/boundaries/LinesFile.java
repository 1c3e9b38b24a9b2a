package org.esimdesk.monitoring.boundaries;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.esimdesk.engineering.atlas.OfficialLines;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.monitoring.boundaries.LinesEvent.Accepted;
import org.esimdesk.monitoring.boundaries.LinesEvent.Rejected;
import org.esimdesk.monitoring.boundaries.LinesEvent.Uploaded;
import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.parties.Administrations;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.web.resources.FileRejection;
import org.esimdesk.web.search.Indexed;
import org.jspecify.annotations.Nullable;

/** A file of an administration's own limits or low-water line. */
record LinesFile(
        String id,
        EventMetadata uploadedBy,
        Uploaded upload,
        LinesStatus status,
        List<OfficialLines.Replaced> replaced,
        @Nullable FileRejection rejection)
        implements Indexed {
    static final StreamType<LinesFile, LinesEvent> STREAM =
            new StreamType<>("official-lines", LinesEvent.class, LinesFile::after);

    enum LinesStatus {
        CHECKING,
        IN_FORCE,
        REFUSED,
        WITHDRAWN
    }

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

    @Override
    public String searchKey() {
        return TypedText.searchKey(upload.name() + " " + Administrations.searchText(owner()));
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
}
