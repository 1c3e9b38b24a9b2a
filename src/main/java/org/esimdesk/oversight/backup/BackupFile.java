package org.esimdesk.oversight.backup;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.esimdesk.eventstore.database.DatabaseRow;
import org.esimdesk.eventstore.database.StoreSettings;
import org.esimdesk.eventstore.database.TableScanner;
import org.esimdesk.eventstore.log.StoreAudit;
import org.esimdesk.shared.merkle.AuditFindings;
import org.esimdesk.shared.merkle.SigningKey;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.signedzip.Archive;
import org.esimdesk.shared.signedzip.Manifest;
import org.jspecify.annotations.Nullable;

/** A backup being read. */
public final class BackupFile implements TableScanner, AutoCloseable {
    private static final int MOST_GIGABYTES = 4_096;

    private final Path file;
    private final Archive archive;
    private Archive.@Nullable Sealed sealed;

    public BackupFile(Path file) {
        this.file = file;
        this.archive = Archive.open(file, MOST_GIGABYTES);
    }

    /** Checks every file against the manifest, then audits the log and the attachments inside. It needs no store. */
    public AuditFindings verify(LongConsumer progress) {
        if (!archive.paths().contains(TableFile.path("event"))
                && !archive.paths().contains(StoreSettings.KEY_FILE)) {
            throw Refusal.unreadable("not-a-backup", file);
        }
        AuditFindings findings = new AuditFindings();
        Optional<Archive.Sealed> checked = archive.check(findings);
        if (!findings.none()) {
            return findings;
        }
        String format = checked.orElseThrow().manifest().format();
        if (!format.equals(Backup.FORMAT)) {
            throw Refusal.unreadable("newer-format", file, format);
        }
        if (!checked.get().manifest().fact(Backup.SCHEMA).matches("\\d{1,18}(\\.\\d{1,18}){0,5}")) {
            throw Refusal.unreadable("not-a-backup", file);
        }
        AuditFindings audited =
                StoreAudit.of(this, key().verifier(), null, progress).findings();
        sealed = audited.none() ? checked.get() : null;
        return audited;
    }

    /** Available only after {@link #verify}. */
    Manifest manifest() {
        return requireNonNull(sealed, "The backup has not been verified").manifest();
    }

    SigningKey key() {
        return archive.text(StoreSettings.KEY_FILE)
                .flatMap(SigningKey::parse)
                .orElseThrow(() -> Refusal.unreadable("not-a-backup", file));
    }

    Optional<byte[]> settings() {
        return archive.bytes(StoreSettings.SETTINGS_FILE);
    }

    List<String> tables() {
        return archive.paths().stream()
                .flatMap(path -> TableFile.tableAt(path).stream())
                .toList();
    }

    @Override
    public void scan(String table, Consumer<DatabaseRow> each) {
        if (!archive.paths().contains(TableFile.path(table))) {
            throw Refusal.unreadable("not-a-backup", file);
        }
        try (InputStream rows = archive.open(TableFile.path(table))) {
            new TableReader(table).read(rows, each);
        } catch (IOException e) {
            throw Refusal.unreadable("zip-damaged", file);
        }
    }

    @Override
    public void close() throws IOException {
        archive.close();
    }
}
