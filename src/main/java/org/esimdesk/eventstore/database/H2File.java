package org.esimdesk.eventstore.database;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Method;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.RandomAccessStore;
import org.springframework.util.ReflectionUtils;

/**
 * H2's file, below SQL. Each commit writes a chunk with every page that it changed, and leaves the old pages as waste.
 * This leans on the insides of the pinned version, and {@code H2CrashTest} shows whether another will do.
 */
record H2File(MVStore store, RandomAccessStore file) {
    private static final int BYTES_AT_ONCE = 4 << 20;
    /** Below this, waste is not worth a write. */
    private static final long SMALL_BYTES = 8L << 20;

    private static final Method WRITE_HEADER = hidden("writeStoreHeader");
    private static final Method BYTES_WRITTEN = hidden("getWriteBytes");

    /** Empty for a database in memory or on another server. */
    static Optional<H2File> behind(Connection connection) throws SQLException {
        if (!(connection.unwrap(JdbcConnection.class).getSession() instanceof SessionLocal session)) {
            return Optional.empty();
        }
        MVStore store = session.getDatabase().getStore().getMvStore();
        return store.getFileStore() instanceof RandomAccessStore file
                ? Optional.of(new H2File(store, file))
                : Optional.empty();
    }

    long commit() {
        store.commit();
        return store.getCurrentVersion();
    }

    /**
     * A sync alone is not enough. When H2 puts a chunk into a gap, it points the file's header at the chunk before,
     * and after a crash it can miss the last twenty. So the header is written again, once its chunk is on disk.
     */
    void makeDurable() {
        store.sync();
        store.executeFilestoreOperation(() -> ReflectionUtils.invokeMethod(WRITE_HEADER, file));
        store.sync();
    }

    /** Copies the pages still in use out of the emptiest chunks, whose space can then be used again. */
    boolean gather(int fillPercent) {
        return file.size() > SMALL_BYTES && store.compact(fillPercent, BYTES_AT_ONCE);
    }

    /** Moves chunks from the file's end into its gaps. */
    boolean shorten(int fillPercent) {
        long before = file.size();
        if (before > SMALL_BYTES) {
            file.compactMoveChunks(fillPercent, 4L * BYTES_AT_ONCE, store);
        }
        return file.size() < before;
    }

    /** Since the file was opened. */
    long bytesWritten() {
        return (long) requireNonNull(ReflectionUtils.invokeMethod(BYTES_WRITTEN, file));
    }

    private static Method hidden(String name) {
        Method method = requireNonNull(ReflectionUtils.findMethod(RandomAccessStore.class, name));
        method.setAccessible(true);
        return method;
    }
}
