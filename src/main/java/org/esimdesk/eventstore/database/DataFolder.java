package org.esimdesk.eventstore.database;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import org.esimdesk.shared.refusal.Refusal;

/** The folder that holds an installation, locked against a second process for as long as this one has it open. */
public final class DataFolder implements AutoCloseable {

    private static final String DATABASE = "esim-desk";

    private final Path path;
    private final FileChannel lock;

    private DataFolder(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    public static DataFolder open(Path folder) {
        Path path = folder.toAbsolutePath().normalize();
        if (path.toString().contains(";")) {
            // H2 would read the rest of the path as settings.
            throw Refusal.conflict("folder-has-semicolon", path);
        }
        try {
            createPrivately(path);
            FileChannel channel =
                    FileChannel.open(path.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (!tryLock(channel)) {
                channel.close();
                throw Refusal.conflict("folder-in-use", path);
            }
            return new DataFolder(path, channel);
        } catch (IOException e) {
            throw Refusal.conflict("folder-not-writable", path);
        }
    }

    public static boolean holdsStore(Path folder) {
        return Files.exists(folder.resolve(DATABASE + ".mv.db"));
    }

    public Path path() {
        return path;
    }

    /** The database that an installation has unless its settings name another. */
    public String databaseUrl() {
        return new H2Url("jdbc:h2:" + path.resolve(DATABASE)).completed();
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }

    static void createPrivately(Path path) throws IOException {
        if (Files.isDirectory(path)) {
            return;
        }
        Files.createDirectories(path);
        if (path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwx------"));
        }
    }

    private static boolean tryLock(FileChannel channel) throws IOException {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        }
    }
}
