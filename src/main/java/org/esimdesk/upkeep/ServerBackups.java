package org.esimdesk.upkeep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.esimdesk.refusal.Phrase;
import org.esimdesk.refusal.Refusal;
import org.esimdesk.store.StoreSettings;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Backups that a system administrator starts while the portal runs. They stay on the server's disk. */
@Component
class ServerBackups {
    private static final DateTimeFormatter NAME = DateTimeFormatter.ofPattern(
                    "'esim-desk-'uuuuMMdd-HHmmss-SSS'.backup'")
            .withZone(ZoneOffset.UTC);
    private static final Logger LOG = LoggerFactory.getLogger(ServerBackups.class);

    record Written(String name, long sizeBytes, Instant madeAt) {}

    private final Backup backup;
    private final Clock clock;
    private final Path folder;
    private final AtomicBoolean running = new AtomicBoolean();
    private volatile @Nullable Phrase failure;

    ServerBackups(Backup backup, StoreSettings settings, Clock clock) {
        this.backup = backup;
        this.clock = clock;
        this.folder = settings.dataDir().resolve("backups");
    }

    void start() {
        if (!running.compareAndSet(false, true)) {
            throw Refusal.conflict("backup-running");
        }
        failure = null;
        Thread worker = new Thread(this::write, "backup");
        worker.setDaemon(true);
        worker.start();
    }

    boolean running() {
        return running.get();
    }

    /** Why the last one failed, if it did. */
    @Nullable
    Phrase failure() {
        return failure;
    }

    Path folder() {
        return folder;
    }

    /** The latest first. */
    List<Written> written() throws IOException {
        List<Written> written = new ArrayList<>();
        for (Path file : files(".backup")) {
            BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
            written.add(new Written(
                    file.getFileName().toString(),
                    facts.size(),
                    facts.lastModifiedTime().toInstant()));
        }
        return written;
    }

    private void write() {
        try {
            // What a stop in the middle of an earlier backup left behind.
            for (Path partial : files(".partial")) {
                Files.delete(partial);
            }
            backup.write(folder.resolve(NAME.format(clock.instant())));
        } catch (IOException | RuntimeException e) {
            LOG.error("The backup failed", e);
            failure = e instanceof Refusal refusal ? refusal.phrase() : Phrase.of("refusal.server-fault");
        } finally {
            running.set(false);
        }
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
