package org.esimdesk.eventstore.database;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Method;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.esimdesk.shared.refusal.Refusal;
import org.h2.engine.Constants;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.RandomAccessStore;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/**
 * H2's file, below SQL. Each commit writes a chunk with every page that it changed, and leaves the old pages as waste.
 * This is the only class that knows H2's insides. It calls one private method, and {@code H2CrashTest} shows whether
 * another version of H2 will do.
 */
record H2File(MVStore store, RandomAccessStore file) {
    private static final int BYTES_AT_ONCE = 4 << 20;
    /** A file smaller than this is not worth compacting. */
    private static final long SMALL_BYTES = 8L << 20;

    private static final String BYTES_WRITTEN = "info.FILE_WRITE_BYTES";

    /** H2 has no public way to write the header. With syncs and further commits alone, crashes lose commits. */
    private static final @Nullable Method WRITE_HEADER = headerWriter(RandomAccessStore.class);

    /** Refuses an H2 on which commits could not be made durable. */
    static void checkSupported() {
        require(WRITE_HEADER);
    }

    static Method require(@Nullable Method headerWriter) {
        if (headerWriter == null) {
            throw Refusal.conflict("h2-unsupported", Constants.FULL_VERSION);
        }
        return headerWriter;
    }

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
        store.executeFilestoreOperation(() -> ReflectionUtils.invokeMethod(require(WRITE_HEADER), file));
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

    /** The bytes written since the file was opened. */
    long bytesWritten() {
        Map<String, String> info = new HashMap<>();
        file.populateInfo(info::put);
        return Long.parseLong(requireNonNull(info.get(BYTES_WRITTEN)));
    }

    static @Nullable Method headerWriter(Class<?> fileStore) {
        Method method = ReflectionUtils.findMethod(fileStore, "writeStoreHeader");
        if (method != null) {
            ReflectionUtils.makeAccessible(method);
        }
        return method;
    }
}
