package org.esimdesk.eventstore.database;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.ConnectionCallback;
import org.springframework.jdbc.core.JdbcTemplate;

/**
 * The database in a file. H2's own clean-up runs on a thread that would be a second writer, so the writer does it, a
 * little at a time.
 */
public final class H2 implements Database {
    static final Map<String, Object> DEFAULTS =
            Map.of("spring.datasource.username", "sa", "spring.flyway.placeholders.collation", "");

    /**
     * H2 closes the database when its disk is full. Writes are refused below this much free space, so that pages can
     * still be read.
     */
    private static final long RESERVE_BYTES = 64L << 20;

    /** Counted in bytes and not in writes, so that the clean-up keeps pace with an import as with single commands. */
    private static final long BYTES_BETWEEN_CLEAN_UPS = 6L << 20;

    private static final int MOST_CLEAN_UPS_AT_ONCE = 8;
    private static final int BUSY_FILL_PERCENT = 40;
    private static final int QUIET_FILL_PERCENT = 60;

    private static final Logger LOG = LoggerFactory.getLogger(H2.class);

    private final JdbcTemplate jdbc;
    private final Path folder;
    private final boolean onServer;
    private long written;
    private long writtenAtCleanUp;
    private @Nullable H2File durableFile;
    private long durableVersion;

    /** @param dataFolder is watched for free space, unless the URL puts the file elsewhere */
    public H2(JdbcTemplate jdbc, H2Url url, Path dataFolder) {
        H2File.checkSupported();
        this.jdbc = jdbc;
        this.folder = url.folder().orElse(dataFolder);
        this.onServer = url.onServer();
        if (onServer) {
            LOG.warn(
                    "spring.datasource.url names an H2 server. If that server crashes, it can lose acknowledged writes."
                            + " Move the store to PostgreSQL, or to H2 in the data folder, with backup and restore.");
        }
    }

    @Override
    public void checkRoom() {
        if (Files.isDirectory(folder) && folder.toFile().getUsableSpace() < RESERVE_BYTES) {
            throw Outage.diskFull();
        }
    }

    @Override
    public void beginWrite() {
        // The lock in the process is enough: only one process can open the file.
    }

    @Override
    public void endWrite() {
        if (onServer) {
            // The file is out of reach, and this is the nearest that SQL comes to H2File.makeDurable.
            jdbc.execute("CHECKPOINT SYNC");
            return;
        }
        durably(file -> false);
        long owed = Math.min(MOST_CLEAN_UPS_AT_ONCE, (written - writtenAtCleanUp) / BYTES_BETWEEN_CLEAN_UPS);
        if (owed > 0) {
            while (owed > 0 && durably(file -> file.gather(BUSY_FILL_PERCENT))) {
                owed--;
            }
            writtenAtCleanUp = written;
        }
    }

    @Override
    public boolean showsCommitsBeforeSync() {
        return true;
    }

    @Override
    public boolean tidy() {
        return durably(file -> file.gather(QUIET_FILL_PERCENT) || file.shorten(QUIET_FILL_PERCENT));
    }

    @Override
    public void alone(Runnable work) {
        work.run();
    }

    @Override
    public void checkNotServed() {
        // The lock on the data folder has seen to that.
    }

    private boolean durably(Predicate<H2File> work) {
        return Boolean.TRUE.equals(jdbc.execute((ConnectionCallback<Boolean>) connection -> {
            H2File file = H2File.behind(connection).orElse(null);
            if (file == null) {
                return false;
            }
            boolean done = work.test(file);
            long version = file.commit();
            // After a failed write, H2 opens the file anew and may count the same versions again.
            if (version != durableVersion || !file.equals(durableFile)) {
                file.makeDurable();
                written = file.bytesWritten();
                writtenAtCleanUp = Math.min(writtenAtCleanUp, written);
                durableFile = file;
                durableVersion = version;
            }
            return done;
        }));
    }
}
