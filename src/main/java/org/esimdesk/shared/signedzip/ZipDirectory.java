package org.esimdesk.shared.signedzip;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** What {@link ZipFile} takes on trust, and a ZIP from a stranger can lie about. */
public final class ZipDirectory {
    private static final int END = 0x06054b50;
    private static final int END_BYTES = 22;
    private static final int LONG_END = 0x06064b50;
    private static final int LONG_END_BYTES = 56;
    private static final int LONG_END_LOCATOR = 0x07064b50;
    private static final int LOCATOR_BYTES = 20;
    private static final int LEAST_ENTRY_BYTES = 46;

    private ZipDirectory() {}

    /** ZipFile reads the whole directory into the heap, at whatever size the file's last record claims. */
    public static boolean fits(Path file, int mostBytes) throws IOException {
        try (RandomAccessFile content = new RandomAccessFile(file.toFile(), "r")) {
            long size = content.length();
            int length = (int) Math.min(size, 0xFFFF + END_BYTES + LOCATOR_BYTES);
            ByteBuffer tail = read(content, size - length, length);
            for (int at = length - END_BYTES; at >= 0; at--) {
                if (tail.getInt(at) == END) {
                    long claimed = Integer.toUnsignedLong(tail.getInt(at + 12));
                    boolean located = at >= LOCATOR_BYTES && tail.getInt(at - LOCATOR_BYTES) == LONG_END_LOCATOR;
                    if ((claimed > mostBytes && claimed < size)
                            || (located && !longEndFits(content, tail.getLong(at - LOCATOR_BYTES + 8), mostBytes))) {
                        return false;
                    }
                }
            }
            return true;
        }
    }

    /** Entries that share their packed bytes would have a small file read thousands of times over. */
    public static void checkSizes(ZipFile zip, long fileBytes) throws ZipException {
        if (zip.stream().anyMatch(entry -> entry.getSize() < 0 || entry.getCompressedSize() < 0)
                || zip.stream().mapToDouble(ZipEntry::getCompressedSize).sum() > fileBytes) {
            throw new ZipException("The entries do not fit in the file");
        }
    }

    private static boolean longEndFits(RandomAccessFile content, long at, int mostBytes) throws IOException {
        if (at < 0 || at > content.length()) {
            throw new ZipException("The last record is outside the file");
        }
        ByteBuffer end = read(content, at, LONG_END_BYTES);
        // An archive stored inside this one has a locator too, which points at nothing here.
        return end.getInt(0) != LONG_END
                || (Long.compareUnsigned(end.getLong(32), mostBytes / LEAST_ENTRY_BYTES) <= 0
                        && Long.compareUnsigned(end.getLong(40), mostBytes) <= 0);
    }

    private static ByteBuffer read(RandomAccessFile content, long at, int length) throws IOException {
        byte[] read = new byte[length];
        content.seek(at);
        content.readFully(read);
        return ByteBuffer.wrap(read).order(ByteOrder.LITTLE_ENDIAN);
    }
}
