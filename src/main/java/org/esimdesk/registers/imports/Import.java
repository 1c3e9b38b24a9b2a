package org.esimdesk.registers.imports;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;
import org.esimdesk.eventstore.axon.StreamAggregate;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.registers.imports.ImportEvent.Confirmed;
import org.esimdesk.registers.imports.ImportEvent.Discarded;
import org.esimdesk.registers.imports.ImportEvent.Finished;
import org.esimdesk.registers.imports.ImportEvent.Previewed;
import org.esimdesk.registers.imports.ImportEvent.Stopped;
import org.esimdesk.registers.imports.ImportEvent.Uploaded;
import org.esimdesk.shared.fields.FileRef;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.web.resources.FileRejection;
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
        @Nullable FileRejection rejection) {

    static final StreamType<Import, ImportEvent> STREAM =
            new StreamType<>("import", ImportEvent.class, ImportAggregate.class, Import::after, Import::rows);

    enum ImportStatus {
        CHECKING,
        PREVIEWED,
        IMPORTING,
        COMPLETED,
        INTERRUPTED,
        REFUSED,
        WITHDRAWN
    }

    record ImportRow(String id, Party owner, ImportStatus status, Instant uploadedAt, String searchKey) {}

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

    private List<Record> rows() {
        return List.of(new ImportRow(
                id,
                uploadedBy.party(),
                status,
                uploadedBy.recordedAt(),
                TypedText.searchKey(upload.file().name())));
    }

    static final class ImportAggregate extends StreamAggregate<Import, ImportEvent> {
        @Override
        protected StreamType<Import, ImportEvent> type() {
            return STREAM;
        }

        @CommandHandler
        @CreationPolicy(AggregateCreationPolicy.ALWAYS)
        void handle(UploadImport upload, EventMetadata metadata) {
            start(upload.id(), upload.upload(), metadata);
        }

        @CommandHandler
        void handle(ConcludeImport conclude, EventMetadata metadata) {
            if (state().status() == conclude.during()) {
                record(conclude.outcome(), metadata);
            }
        }

        @CommandHandler
        void handle(Confirm confirm, EventMetadata metadata) {
            state().checkConfirmable();
            record(new Confirmed(), metadata);
        }

        @CommandHandler
        void handle(Discard discard, EventMetadata metadata) {
            state().checkUndecided();
            record(new Discarded(), metadata);
        }
    }
}
