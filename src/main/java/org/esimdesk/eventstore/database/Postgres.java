package org.esimdesk.eventstore.database;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import javax.sql.DataSource;
import org.esimdesk.shared.refusal.Refusal;
import org.springframework.jdbc.core.ConnectionCallback;
import org.springframework.jdbc.core.JdbcTemplate;

/** The database that several nodes share. */
public final class Postgres implements Database {

    private static final String DRIVER = "spring.datasource.hikari.data-source-properties.";

    static final Map<String, Object> DEFAULTS = Map.of(
            // Texts then sort as they do in H2, and no upgrade of the system's locales can break an index.
            "spring.flyway.placeholders.collation",
            "COLLATE \"C\"",
            DRIVER + "ApplicationName",
            "${esim.process}",
            DRIVER + "reWriteBatchedInserts",
            "true",
            DRIVER + "tcpKeepAlive",
            "true",
            DRIVER + "socketTimeout",
            "120");

    private static final long WRITER_LOCK = 169_001;
    private static final long UPKEEP_LOCK = 169_002;

    /**
     * A node that freezes or loses its network with the lock in hand is cut off, so that the others can go on. And the
     * commit waits for the disk, even on a server where commits usually do not.
     */
    private static final String BEGIN_WRITE = """
            SELECT set_config('idle_in_transaction_session_timeout', '30s', true), set_config('lock_timeout', '60s', true),
                set_config('synchronous_commit', replace(current_setting('synchronous_commit'), 'off', 'on'), true),
                pg_advisory_xact_lock(?)""";

    private final JdbcTemplate jdbc;

    public Postgres(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    /** Another encoding fails only later, at the first Arabic or long text. */
    public static void checkEncoding(DataSource database) {
        String encoding = new JdbcTemplate(database).queryForObject("SHOW server_encoding", String.class);
        if (!"UTF8".equals(encoding)) {
            throw Refusal.conflict("database-encoding", String.valueOf(encoding));
        }
    }

    @Override
    public void checkRoom() {
        // Only the server knows, and it says so when a write fails.
    }

    @Override
    public void beginWrite() {
        jdbc.query(BEGIN_WRITE, row -> {}, WRITER_LOCK);
    }

    @Override
    public void endWrite() {
        // The commit itself has synced.
    }

    @Override
    public boolean showsCommitsBeforeSync() {
        return false;
    }

    @Override
    public boolean tidy() {
        return false;
    }

    @Override
    public void alone(Runnable work) {
        jdbc.execute((ConnectionCallback<Boolean>) connection -> {
            try (Statement statement = connection.createStatement()) {
                while (!tryLock(statement)) {
                    LockSupport.parkNanos(Duration.ofSeconds(1).toNanos());
                }
                try {
                    work.run();
                } finally {
                    statement.execute("SELECT pg_advisory_unlock(" + UPKEEP_LOCK + ")");
                }
                return true;
            }
        });
    }

    @Override
    public void checkNotServed() {
        String portals = "SELECT 1 FROM pg_stat_activity WHERE datname = current_database() AND application_name = ?";
        if (!jdbc.queryForList(portals, Integer.class, StoreSettings.SERVING).isEmpty()) {
            throw Refusal.conflict("nodes-running");
        }
    }

    private static boolean tryLock(Statement statement) throws SQLException {
        try (ResultSet taken = statement.executeQuery("SELECT pg_try_advisory_lock(" + UPKEEP_LOCK + ")")) {
            return taken.next() && taken.getBoolean(1);
        }
    }
}
