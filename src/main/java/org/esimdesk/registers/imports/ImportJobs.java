package org.esimdesk.registers.imports;

import static java.util.Objects.requireNonNullElse;

import io.micrometer.core.instrument.Gauge;
import java.io.IOException;
import java.nio.charset.Charset;
import java.time.ZoneOffset;
import java.util.List;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.files.StoredFiles;
import org.esimdesk.eventstore.files.WorkFile;
import org.esimdesk.eventstore.jobs.Job;
import org.esimdesk.registers.RegisterEntry;
import org.esimdesk.registers.imports.Import.ImportStatus;
import org.esimdesk.registers.imports.ImportEvent.Finished;
import org.esimdesk.registers.imports.ImportEvent.Previewed;
import org.esimdesk.registers.imports.ImportEvent.Stopped;
import org.esimdesk.registers.imports.ImportEvent.Uploaded;
import org.esimdesk.registers.imports.ImportReports.ImportReport;
import org.esimdesk.shared.fields.FileRef;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.tabular.TableWriter;
import org.esimdesk.users.accounts.Accounts;
import org.esimdesk.web.resources.ActionExecutor;
import org.esimdesk.web.resources.FileRejection;
import org.springframework.context.annotation.Bean;
import org.springframework.stereotype.Component;

/** The background work on an import. Previews and imports have a queue each, so a long import holds up no preview. */
@Component
record ImportJobs(
        Store store,
        StoredFiles files,
        ImportReports reports,
        RegisterSheets sheets,
        ActionExecutor acts,
        Accounts accounts) {
    static final String PREVIEW = "import-preview";
    static final String IMPORT = "import";

    /** @param during the status of an import that waits for this job */
    record ImportStage(String kind, ImportStatus during, ImportJobs work) implements Job {
        @Override
        public void run(String id, Gauge gauge) throws IOException {
            Import file = work.store.state(Import.STREAM, id);
            if (file.status() != during) {
                return;
            }
            try {
                work.run(file, work.sheets.of(file.upload().register()), gauge);
            } catch (Refusal refusal) {
                work.conclude(
                        file,
                        during,
                        new Stopped(FileRejection.of(refusal, file.upload().language())));
            }
        }

        @Override
        public void giveUp(String id) {
            Import file = work.store.state(Import.STREAM, id);
            work.conclude(
                    file, during, new Stopped(FileRejection.fault(file.upload().language())));
        }
    }

    @Bean
    static Job importPreviewJob(ImportJobs work) {
        return new ImportStage(PREVIEW, ImportStatus.CHECKING, work);
    }

    @Bean
    static Job importJob(ImportJobs work) {
        return new ImportStage(IMPORT, ImportStatus.IMPORTING, work);
    }

    private <S extends RegisterEntry, I extends Record> void run(
            Import file, RegisterSheet<S, I> sheet, Job.Gauge gauge) throws IOException {
        Uploaded upload = file.upload();
        boolean previewing = file.status() == ImportStatus.CHECKING;
        Messages messages = new Messages(upload.language(), ZoneOffset.UTC);
        String reason = requireNonNullElse(
                upload.reason(), TableWriter.text(messages.say(Phrase.of("sheets.reason", upload.file()))));
        ImportPass<S, I> pass = new ImportPass<>(
                new RowPlanner<>(sheet, new CellReader(upload.dateOrder()), messages),
                new RowImporter<>(sheet, acts, messages, reason),
                actor(file),
                new Batches(store.writer(), previewing, () -> actor(file)));
        List<RowResult> preview = reports.of(file).rows();
        Charset encoding = upload.encoding() == null ? null : Charset.forName(upload.encoding());
        SheetFile table = new SheetFile(sheet.columns);
        try (WorkFile copy = WorkFile.of(out -> files.copy(upload.file().sha256(), out))) {
            // Counting first also refuses a damaged or overlong file before any row is tried.
            double rows = previewing ? table.read(copy.path(), encoding, row -> {}) : preview.size();
            table.read(copy.path(), encoding, row -> {
                if (previewing) {
                    pass.preview(row);
                } else {
                    pass.carryOut(row, preview);
                }
                gauge.reached(pass.rowsDone() / rows);
            });
        }
        keep(file, new ImportReport(table.ignored(), pass.finish()));
    }

    private void keep(Import file, ImportReport report) throws IOException {
        ImportCounts tally = ImportCounts.of(report.rows());
        StoredFiles.Staged staged = reports.stage(report);
        FileRef stored = staged.named("rows.json.gz");
        store.writer().run(() -> {
            files.keep(staged);
            boolean previewing = file.status() == ImportStatus.CHECKING;
            conclude(file, file.status(), previewing ? new Previewed(tally, stored) : new Finished(tally, stored));
        });
        files.release(staged);
    }

    /** The work ends with the account's right to do it. */
    private Actor actor(Import file) {
        return accounts.ifActive(file.requestedBy().account())
                .filter(Actor::mayChange)
                .orElseThrow(() -> Refusal.forbidden("importer-gone"));
    }

    private void conclude(Import file, ImportStatus during, ImportEvent outcome) {
        store.writer()
                .run(() -> store.send(
                        Import.STREAM,
                        file.id(),
                        new Import.ConcludeImport(during, outcome),
                        file.requestedBy().again(store.now())));
    }
}
