package org.esimdesk.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.BiPredicate;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.RandomAccessStore;
import org.springframework.jdbc.core.ConnectionCallback;
import org.springframework.jdbc.core.JdbcTemplate;

/**
 * The database in a file. Each commit writes every page that it changed anew, and leaves the old one as waste. H2's own
 * clean-up runs on a thread that would be a second writer, so the writer does it here, a little at a time.
 */
final class H2 implements Database {

    static final Map<String, Object> DEFAULTS =
            Map.of("spring.datasource.username", "sa", "spring.flyway.placeholders.collation", "");

    /** H2 closes the database when a write fails, so we stop first, and pages can still be read. */
    private static final long RESERVE_BYTES = 64L << 20;

    private static final int WRITES_BETWEEN_CLEAN_UPS = 100;
    private static final int BYTES_AT_ONCE = 4 << 20;
    private static final int BUSY_FILL_PERCENT = 40;
    private static final int QUIET_FILL_PERCENT = 60;

    /** Below this, waste is not worth a write. */
    private static final long SMALL_FILE_BYTES = 8L << 20;

    private final JdbcTemplate jdbc;
    private final Path folder;
    private int writes;

    H2(JdbcTemplate jdbc, Path folder) {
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
        // H2 does not sync its file on commit.
        jdbc.execute("CHECKPOINT SYNC");
        if (++writes % WRITES_BETWEEN_CLEAN_UPS == 0) {
            onFile((store, file) -> gather(store, BUSY_FILL_PERCENT));
        }
    }

    @Override
    public boolean tidy() {
        return onFile((store, file) -> gather(store, QUIET_FILL_PERCENT) || shorten(store, file));
    }

    @Override
    public void alone(Runnable work) {
        work.run();
    }

    @Override
    public void checkNotServed() {
        // The lock on the data folder has seen to that.
    }

    /** Copies the pages still in use out of the emptiest chunks, whose space can then be used again. */
    private static boolean gather(MVStore store, int fillPercent) {
        boolean copied = store.compact(fillPercent, BYTES_AT_ONCE);
        store.commit();
        store.sync();
        return copied;
    }

    /** Moves chunks from the file's end into its gaps. */
    private static boolean shorten(MVStore store, RandomAccessStore file) {
        long before = file.size();
        file.compactMoveChunks(QUIET_FILL_PERCENT, 4L * BYTES_AT_ONCE, store);
        return file.size() < before;
    }

    private boolean onFile(BiPredicate<MVStore, RandomAccessStore> work) {
        return Boolean.TRUE.equals(jdbc.execute((ConnectionCallback<Boolean>) connection -> {
            if (!(connection.unwrap(JdbcConnection.class).getSession() instanceof SessionLocal session)) {
                return false;
            }
            MVStore store = session.getDatabase().getStore().getMvStore();
            return store.getFileStore() instanceof RandomAccessStore file
                    && file.size() > SMALL_FILE_BYTES
                    && work.test(store, file);
        }));
    }
}
