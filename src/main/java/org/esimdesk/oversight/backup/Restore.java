package org.esimdesk.oversight.backup;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import org.esimdesk.eventstore.database.DatabaseRow;
import org.esimdesk.eventstore.database.PrivateFiles;
import org.esimdesk.eventstore.database.Sql;
import org.esimdesk.eventstore.database.StoreSettings;
import org.esimdesk.eventstore.jobs.JobQueue;
import org.esimdesk.eventstore.lifecycle.Releases;
import org.esimdesk.eventstore.lifecycle.StoreOpener;
import org.esimdesk.eventstore.lifecycle.UnfinishedWork;
import org.esimdesk.eventstore.log.EventLog;
import org.esimdesk.eventstore.log.SigningKeys;
import org.esimdesk.eventstore.log.StoreWriter;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.shared.refusal.Refusal;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationVersion;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.jdbc.BadSqlGrammarException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/** Fills an empty store from a verified backup, at the backup's own schema, and then migrates it like any older store. */
@Component
public class Restore {
    private static final int ROWS_PER_WRITE = 10_000;
    private static final int BYTES_PER_WRITE = 8 * 1024 * 1024;

    private final Flyway flyway;
    private final JdbcTemplate jdbc;
    private final StoreWriter writer;
    private final UnfinishedWork unfinished;
    private final SigningKeys keys;
    private final StoreSettings settings;
    private final StoreOpener opener;
    private final EventLog log;
    private final JobQueue jobs;

    Restore(
            Flyway flyway,
            JdbcTemplate jdbc,
            StoreWriter writer,
            UnfinishedWork unfinished,
            SigningKeys keys,
            StoreSettings settings,
            StoreOpener opener,
            EventLog log,
            JobQueue jobs) {
        this.log = log;
        this.jobs = jobs;
        this.flyway = flyway;
        this.jdbc = jdbc;
        this.writer = writer;
        this.unfinished = unfinished;
        this.keys = keys;
        this.settings = settings;
        this.opener = opener;
    }

    public void from(BackupFile backup, LongConsumer progress) throws IOException {
        MigrationVersion schema = MigrationVersion.fromVersion(backup.manifest().fact(Backup.SCHEMA));
        if (Arrays.stream(flyway.info().all()).noneMatch(known -> schema.equals(known.getVersion()))) {
            throw Releases.tooNew(
                    Phrase.of("store.schema", schema), backup.manifest().fact(Backup.RELEASE));
        }
        checkEmpty(schema);
        Flyway.configure(getClass().getClassLoader())
                .configuration(flyway.getConfiguration())
                .target(schema)
                .load()
                .migrate();
        unfinished.begin(UnfinishedWork.Work.RESTORE);
        for (String table : backup.tables()) {
            fill(table, backup);
        }
        keys.replace(backup.key());
        Optional<byte[]> carried = backup.settings();
        // A settings file that is already in the new data folder is kept, in place of the backup's.
        if (carried.isPresent() && !Files.exists(settings.settingsFile())) {
            PrivateFiles.write(settings.settingsFile(), out -> out.write(carried.get()));
        }
        flyway.migrate();
        // The backup holds the job that was writing it, which must not run again.
        jobs.cancelAll(ServerBackups.KIND);
        unfinished.begin(UnfinishedWork.Work.REBUILD);
        unfinished.end(UnfinishedWork.Work.RESTORE);
        opener.prepare(progress);
    }

    private void fill(String table, BackupFile backup) {
        try {
            writer.run(() -> jdbc.execute("TRUNCATE TABLE " + table));
            Batch batch = new Batch(table);
            backup.scan(table, batch::add);
            batch.write();
        } catch (BadSqlGrammarException | DataIntegrityViolationException e) {
            throw Refusal.unreadable("backup-bad-table", TableFile.path(table));
        }
    }

    /** A restore that broke off can be run again. */
    private void checkEmpty(MigrationVersion schema) {
        MigrationInfo present = flyway.info().current();
        if (present == null) {
            return;
        }
        boolean hasEvents = log.size() > 0;
        if ((hasEvents && !unfinished.has(UnfinishedWork.Work.RESTORE))
                || present.getVersion().compareTo(schema) > 0) {
            throw Refusal.conflict("store-not-empty");
        }
    }

    private final class Batch {
        private final String table;
        private final List<DatabaseRow> rows = new ArrayList<>();
        private long bytes;

        Batch(String table) {
            this.table = table;
        }

        void add(DatabaseRow row) {
            rows.add(row);
            for (int place = 0; place < row.shape().columns().size(); place++) {
                Object value = row.value(place);
                bytes += value instanceof byte[] content
                        ? content.length
                        : value instanceof String text ? text.length() : 0;
            }
            if (rows.size() == ROWS_PER_WRITE || bytes > BYTES_PER_WRITE) {
                write();
            }
        }

        void write() {
            if (rows.isEmpty()) {
                return;
            }
            List<String> columns = rows.get(0).shape().columns().stream()
                    .map(DatabaseRow.DatabaseColumn::name)
                    .toList();

            writer.run(() -> Sql.insertAll(jdbc, table, columns, rows, DatabaseRow::value));
            rows.clear();
            bytes = 0;
        }
    }
}
