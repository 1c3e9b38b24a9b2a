package org.esimdesk.eventstore.database;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import org.esimdesk.shared.signedzip.ArchiveWriter;

/** Files that hold secrets. */
public final class PrivateFiles {
    private PrivateFiles() {}

    /** Only its owner can ever read it, and it appears whole and on disk, or not at all. */
    public static void write(Path file, ArchiveWriter.Content content) throws IOException {
        Path folder = requireNonNull(file.toAbsolutePath().getParent());
        DataFolder.createPrivately(folder);
        // A temporary file is made with its owner's permissions alone.
        Path partial = Files.createTempFile(folder, ".esim-desk-", ".partial");
        try {
            try (FileChannel channel = FileChannel.open(partial, StandardOpenOption.WRITE)) {
                content.writeTo(Channels.newOutputStream(channel));
                channel.force(true);
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
            syncEntries(folder);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private static void syncEntries(Path folder) throws IOException {
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            try (FileChannel entries = FileChannel.open(folder)) {
                entries.force(true);
            }
        }
    }
}
