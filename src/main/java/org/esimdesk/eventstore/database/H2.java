package org.esimdesk.eventstore.database;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.ConnectionCallback;
import org.springframework.jdbc.core.JdbcTemplate;

/** The database in a file. H2's own clean-up runs on a thread that would be a second writer, so the writer does it, a little at a time. */
public final class H2 implements Database {
    static final Map<String, Object> DEFAULTS =
            Map.of("spring.datasource.username", "sa", "spring.flyway.placeholders.collation", "");

    /** H2 closes the database when a write fails, so we stop first, and pages can still be read. */
    private static final long RESERVE_BYTES = 64L << 20;

    /** Counted in bytes and not in writes, so that the clean-up keeps pace with an import as with single commands. */
    private static final long BYTES_BETWEEN_CLEAN_UPS = 6L << 20;

    private static final int MOST_CLEAN_UPS_AT_ONCE = 8;
    private static final int BUSY_FILL_PERCENT = 40;
    private static final int QUIET_FILL_PERCENT = 60;

    private final JdbcTemplate jdbc;
    private final Path folder;
    private long written;
    private long writtenAtCleanUp;
    private @Nullable H2File durableFile;
    private long durableVersion;

    public H2(JdbcTemplate jdbc, Path folder) {
        H2File.checkSupported();
        this.jdbc = jdbc;
        this.folder = folder;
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
