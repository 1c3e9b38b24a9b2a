package org.esimdesk.oversight.backup;

import io.micrometer.core.instrument.Gauge;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.esimdesk.eventstore.database.StoreSettings;
import org.esimdesk.eventstore.jobs.Job;
import org.esimdesk.eventstore.jobs.JobQueue;
import org.esimdesk.eventstore.log.StoreWriter;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.shared.refusal.Refusal;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Backups that a system administrator starts while the portal runs. They stay in the data folder. */
@Component
class ServerBackups implements Job {

    static final String KIND = "backup";

    private static final DateTimeFormatter NAME = DateTimeFormatter.ofPattern(
                    "'esim-desk-'uuuuMMdd-HHmmss-SSS'.backup'")
            .withZone(ZoneOffset.UTC);

    record Written(String name, long sizeBytes, Instant madeAt) {}

    private final Backup backup;
    private final JobQueue jobs;
    private final StoreWriter writer;
    private final JdbcClient jdbc;
    private final Path folder;

    ServerBackups(Backup backup, JobQueue jobs, StoreWriter writer, JdbcClient jdbc, StoreSettings settings) {
        this.backup = backup;
        this.jobs = jobs;
        this.writer = writer;
        this.jdbc = jdbc;
        this.folder = settings.dataDir().resolve("backups");
    }

    void start() {
        writer.run(() -> {
            if (running()) {
                throw Refusal.conflict("backup-running");
            }
            jdbc.sql("DELETE FROM backup_failure").update();
            jobs.enqueue(KIND, "");
        });
    }

    boolean running() {
        return jobs.any(KIND);
    }

    /** Why the last one failed, if it did. */
    Optional<Phrase> failure() {
        return jdbc.sql("SELECT reason FROM backup_failure")
                .query(String.class)
                .optional()
                .map(reason -> reason.isEmpty()
                        ? Phrase.of("refusal.server-fault")
                        : Phrase.of("refusal.file-not-writable", folder, reason));
    }

    Path folder() {
        return folder;
    }

    /** The backups in the folder, the latest first. */
    List<Written> written() {
        List<Written> written = new ArrayList<>();
        try {
            for (Path file : files(".backup")) {
                BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
                written.add(new Written(
                        file.getFileName().toString(),
                        facts.size(),
                        facts.lastModifiedTime().toInstant()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return written;
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public void run(String unused, Gauge gauge) throws IOException {
        // What a stop in the middle of an earlier backup left behind.
        for (Path partial : files(".partial")) {
            Files.delete(partial);
        }
        try {
            backup.write(folder.resolve(NAME.format(writer.present())));
        } catch (Refusal notWritten) {
            List<Object> details = notWritten.phrase().arguments();
            noteFailure(String.valueOf(details.get(details.size() - 1)));
        }
    }

    @Override
    public void giveUp(String unused) {
        noteFailure("");
    }

    private void noteFailure(String reason) {
        writer.run(() -> {
            jdbc.sql("DELETE FROM backup_failure").update();
            jdbc.sql("INSERT INTO backup_failure (reason) VALUES (?)")
                    .param(reason)
                    .update();
        });
    }

    private List<Path> files(String ending) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted(Comparator.reverseOrder())
                    .toList();
        }
    }
}
