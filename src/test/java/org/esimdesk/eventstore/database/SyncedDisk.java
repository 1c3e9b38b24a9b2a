package org.esimdesk.eventstore.database;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.Semaphore;
import org.h2.store.fs.FileBaseDefault;
import org.h2.store.fs.FilePath;
import org.h2.store.fs.FilePathWrapper;

/**
 * A file system for H2 that keeps, beside each file, a copy of it as of its last sync. That copy is what a power cut
 * would leave. H2 makes the instances itself, so a test reaches it through static methods.
 */
public final class SyncedDisk extends FilePathWrapper {
    private static final String SCHEME = "synced";
    private static final Semaphore GATE = new Semaphore(1, true);

    /** The URL of the database {@code esim-desk} in a folder. */
    static H2Url url(Path folder) {
        return new H2Url("jdbc:h2:" + name(folder));
    }

    static String name(Path folder) {
        FilePath.register(new SyncedDisk());
        return SCHEME + ":" + folder.resolve("esim-desk");
    }

    static Path afterPowerCut(Path file) {
        return file.resolveSibling("synced-" + file.getFileName());
    }

    /** Makes every sync wait, as on a slow disk, until {@link #resume}. */
    static void stall() {
        GATE.acquireUninterruptibly();
    }

    static void resume() {
        GATE.release();
    }

    @Override
    public String getScheme() {
        return SCHEME;
    }

    @Override
    public FileChannel open(String mode) throws IOException {
        return new Watched(getBase().open(mode), Path.of(getBase().toString()));
    }

    private static final class Watched extends FileBaseDefault {
        private final FileChannel real;
        private final Path file;

        Watched(FileChannel real, Path file) {
            this.real = real;
            this.file = file;
        }

        @Override
        public void force(boolean metadata) throws IOException {
            GATE.acquireUninterruptibly();
            try {
                Files.copy(file, afterPowerCut(file), StandardCopyOption.REPLACE_EXISTING);
            } finally {
                GATE.release();
            }
        }

        @Override
        public int read(ByteBuffer into, long position) throws IOException {
            return real.read(into, position);
        }

        @Override
        public int write(ByteBuffer from, long position) throws IOException {
            return real.write(from, position);
        }

        @Override
        public long size() throws IOException {
            return real.size();
        }

        @Override
        public FileLock tryLock(long position, long size, boolean shared) throws IOException {
            return real.tryLock(position, size, shared);
        }

        @Override
        protected void implTruncate(long size) throws IOException {
            real.truncate(size);
        }

        @Override
        protected void implCloseChannel() throws IOException {
            real.close();
        }
    }
}
