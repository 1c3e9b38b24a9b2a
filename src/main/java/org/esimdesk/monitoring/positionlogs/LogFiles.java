package org.esimdesk.monitoring.positionlogs;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.esimdesk.engineering.tracks.report.LogExcerpt;
import org.esimdesk.engineering.tracks.report.ReadingReport;
import org.esimdesk.eventstore.events.Json;
import org.esimdesk.eventstore.files.StoredFiles;
import org.esimdesk.eventstore.files.WorkFile;
import org.esimdesk.monitoring.positionlogs.LogEvent.Read;
import org.esimdesk.monitoring.positionlogs.LogEvent.Screened;
import org.esimdesk.shared.fields.FileRef;
import org.springframework.stereotype.Component;

/** The files that a log's jobs write: how it was read, its tracks, and its screening. */
@Component
class LogFiles {
    private final StoredFiles files;
    private final Cache<String, Record> recent =
            Caffeine.newBuilder().maximumSize(4).softValues().build();

    LogFiles(StoredFiles files) {
        this.files = files;
    }

    StoredFiles.Staged stage(WorkFile.Filling content) throws IOException {
        try (WorkFile file = WorkFile.of(content);
                InputStream written = Files.newInputStream(file.path())) {
            return files.stage(written);
        }
    }

    StoredFiles.Staged stageJson(Record value) throws IOException {
        return stage(out -> Json.MAPPER.writeValue(new GZIPOutputStream(out), value));
    }

    ReadingReport report(Read read) {
        return json(read.report(), ReadingReport.class);
    }

    LogExcerpt excerpt(FileRef file) {
        return json(file, LogExcerpt.class);
    }

    LogResult result(Screened screened) {
        return json(screened.result(), LogResult.class);
    }

    private <R extends Record> R json(FileRef file, Class<R> type) {
        return type.cast(recent.get(file.sha256(), sha256 -> {
            try (InputStream json = new GZIPInputStream(files.open(sha256))) {
                return Json.MAPPER.readValue(json, type);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }));
    }
}
