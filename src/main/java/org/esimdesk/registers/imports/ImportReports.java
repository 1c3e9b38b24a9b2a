package org.esimdesk.registers.imports;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.esimdesk.eventstore.events.Json;
import org.esimdesk.eventstore.files.StoredFiles;
import org.esimdesk.eventstore.files.WorkFile;
import org.esimdesk.shared.fields.FileRef;
import org.springframework.stereotype.Component;

/** Keeps each row's effect in a file that an event names. */
@Component
class ImportReports {
    /** @param ignored the headings and sheets that were passed over */
    record ImportReport(List<String> ignored, List<RowResult> rows) {}

    private final StoredFiles files;
    private final Cache<String, ImportReport> recent =
            Caffeine.newBuilder().maximumSize(4).softValues().build();

    ImportReports(StoredFiles files) {
        this.files = files;
    }

    StoredFiles.Staged stage(ImportReport report) throws IOException {
        try (WorkFile file = WorkFile.of(out -> Json.MAPPER.writeValue(new GZIPOutputStream(out), report));
                InputStream written = Files.newInputStream(file.path())) {
            return files.stage(written);
        }
    }

    /** Empty until the preview is made. */
    ImportReport of(Import file) {
        FileRef report = file.report();
        return report == null ? new ImportReport(List.of(), List.of()) : recent.get(report.sha256(), this::read);
    }

    private ImportReport read(String sha256) {
        try (InputStream json = new GZIPInputStream(files.open(sha256))) {
            return Json.MAPPER.readValue(json, ImportReport.class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
