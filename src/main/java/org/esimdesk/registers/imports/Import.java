package org.esimdesk.registers.imports;

import static java.util.Objects.requireNonNull;

import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.registers.imports.ImportEvent.Confirmed;
import org.esimdesk.registers.imports.ImportEvent.Finished;
import org.esimdesk.registers.imports.ImportEvent.Previewed;
import org.esimdesk.registers.imports.ImportEvent.Stopped;
import org.esimdesk.registers.imports.ImportEvent.Uploaded;
import org.esimdesk.shared.fields.FileRef;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.web.resources.FileRejection;
import org.esimdesk.web.search.Indexed;
import org.jspecify.annotations.Nullable;

/**
 * A file on its way into a register.
 *
 * @param requestedBy whose rights and name the running job has
 * @param report of the preview, and then of the import
 */
record Import(
        String id,
        EventMetadata uploadedBy,
        Uploaded upload,
        EventMetadata requestedBy,
        ImportStatus status,
        @Nullable ImportCounts tally,
        @Nullable FileRef report,
        @Nullable FileRejection rejection)
        implements Indexed {

    static final StreamType<Import, ImportEvent> STREAM = new StreamType<>("import", ImportEvent.class, Import::after);

    enum ImportStatus {
        CHECKING,
        PREVIEWED,
        IMPORTING,
        COMPLETED,
        INTERRUPTED,
        REFUSED,
        WITHDRAWN
    }

    record UploadImport(String id, Uploaded upload) {}

    record ConcludeImport(ImportStatus during, ImportEvent outcome) {}

    record Confirm() {}

    record Discard() {}

    boolean busy() {
        return status == ImportStatus.CHECKING || status == ImportStatus.IMPORTING;
    }

    void checkUndecided() {
        if (status != ImportStatus.PREVIEWED && status != ImportStatus.INTERRUPTED) {
            throw Refusal.conflict("wrong-status", status);
        }
    }

    void checkConfirmable() {
        checkUndecided();
        if (tally != null && tally.created() + tally.changed() == 0) {
            throw Refusal.conflict("nothing-to-import");
        }
    }

    @Override
    public String searchKey() {
        return TypedText.searchKey(upload.file().name());
    }

    private static Import after(@Nullable Import before, RecordedEvent<ImportEvent> recorded) {
        ImportEvent event = recorded.event();
        EventMetadata metadata = recorded.metadata();
        if (event instanceof Uploaded upload) {
            return new Import(recorded.stream(), metadata, upload, metadata, ImportStatus.CHECKING, null, null, null);
        }
        Import was = requireNonNull(before);
        if (event instanceof Previewed previewed) {
            return was.reporting(ImportStatus.PREVIEWED, previewed.tally(), previewed.report());
        } else if (event instanceof Finished finished) {
            return was.reporting(ImportStatus.COMPLETED, finished.tally(), finished.report());
        } else if (event instanceof Stopped stopped) {
            ImportStatus status = was.report == null ? ImportStatus.REFUSED : ImportStatus.INTERRUPTED;
            return was.in(status, was.requestedBy, stopped.rejection());
        }
        return was.in(event instanceof Confirmed ? ImportStatus.IMPORTING : ImportStatus.WITHDRAWN, metadata, null);
    }

    private Import reporting(ImportStatus next, ImportCounts counts, FileRef file) {
        return new Import(id, uploadedBy, upload, requestedBy, next, counts, file, null);
    }

    private Import in(ImportStatus next, EventMetadata by, @Nullable FileRejection why) {
        return new Import(id, uploadedBy, upload, by, next, tally, report, why);
    }
}
