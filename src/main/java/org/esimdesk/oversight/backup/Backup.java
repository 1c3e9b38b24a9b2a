package org.esimdesk.oversight.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import javax.sql.DataSource;
import org.esimdesk.eventstore.database.DatabaseSnapshot;
import org.esimdesk.eventstore.database.PrivateFiles;
import org.esimdesk.eventstore.database.StoreSettings;
import org.esimdesk.eventstore.lifecycle.Releases;
import org.esimdesk.eventstore.lifecycle.UnfinishedWork;
import org.esimdesk.eventstore.log.SigningKeys;
import org.esimdesk.eventstore.log.StoreWriter;
import org.esimdesk.eventstore.views.ViewTables;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.merkle.SigningKey;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.signedzip.ArchiveWriter;
import org.esimdesk.web.layout.AccessLog;
import org.flywaydb.core.Flyway;
import org.springframework.stereotype.Component;
import tools.jackson.core.JacksonException;

/** Writes a whole installation to one file that depends on no database. Views are left out; a restore rebuilds them. */
@Component
public class Backup {
    static final String FORMAT = "esim-desk/backup/1";
    static final String SCHEMA = "schema";
    static final String RELEASE = "release";

    private final DataSource database;
    private final StoreWriter writer;
    private final Flyway flyway;
    private final SigningKeys keys;
    private final StoreSettings settings;
    private final AccessLog accessLog;
    private final Clock clock;

    Backup(
            DataSource database,
            StoreWriter writer,
            Flyway flyway,
            SigningKeys keys,
            StoreSettings settings,
            AccessLog accessLog,
            Clock clock) {
        this.database = database;
        this.writer = writer;
        this.flyway = flyway;
        this.keys = keys;
        this.settings = settings;
        this.accessLog = accessLog;
        this.clock = clock;
    }

    /** The backup holds only what is on disk. Writes wait while it begins, and then go on. */
    public void write(Path file) {
        if (Files.exists(file)) {
            throw Refusal.conflict("file-exists", file);
        }
        accessLog.flush();
        SigningKey key = keys.signing();
        try (DatabaseSnapshot snapshot = writer.betweenWrites(() -> DatabaseSnapshot.takenNow(database))) {
            PrivateFiles.write(file, out -> write(snapshot, key, new ArchiveWriter(out, key, FORMAT)));
        } catch (IOException | JacksonException e) {
            throw Refusal.conflict("file-not-writable", file, String.valueOf(e.getMessage()));
        }
    }

    private void write(DatabaseSnapshot snapshot, SigningKey key, ArchiveWriter archive) throws IOException {
        archive.fact(RELEASE, Releases.THIS);
        archive.fact(SCHEMA, flyway.info().current().getVersion());
        archive.fact("made", clock.instant());
        archive.add("README.txt", (Messages.ENGLISH.say("backup.secrets") + "\n").getBytes(UTF_8));
        archive.add(StoreSettings.KEY_FILE, key.secret().getBytes(UTF_8));
        if (Files.exists(settings.settingsFile())) {
            archive.add(StoreSettings.SETTINGS_FILE, Files.readAllBytes(settings.settingsFile()));
        }
        for (String table : snapshot.tables()) {
            if (!ViewTables.isView(table) && !UnfinishedWork.isOwnTable(table)) {
                archive.add(TableFile.path(table), out -> TableFile.write(snapshot, table, out));
            }
        }
        archive.finish();
    }
}
