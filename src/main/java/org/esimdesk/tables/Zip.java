package org.esimdesk.tables;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.esimdesk.refusal.Refusal;

/** A ZIP from a stranger: its directory is bounded before it is loaded, and its entries are counted and checked. */
final class Zip implements AutoCloseable {

    private static final int DIRECTORY_BYTES = 2 << 20;
    private static final int END = 0x06054b50;
    private static final int END_BYTES = 22;
    private static final int LONG_END_LOCATOR = 0x07064b50;
    private static final int LOCATOR_BYTES = 20;

    private final ZipFile zip;
    private final List<? extends ZipEntry> entries;
    private final Meter meter;
    private final boolean outermost;
    private final long bytes;

    Zip(Path file, Meter meter, boolean outermost) throws IOException {
        checkDirectory(file);
        this.meter = meter;
        this.outermost = outermost;
        this.zip = openFile(file);
        try {
            entries = zip.stream().filter(entry -> !entry.isDirectory()).toList();
            if (entries.size() > FileLimits.FILES) {
                throw FileLimits.tooManyFiles();
            }
            bytes = (long) entries.stream().mapToDouble(ZipEntry::getSize).sum();
            meter.expect(bytes);
        } catch (Refusal | IllegalArgumentException e) {
            zip.close();
            throw e instanceof Refusal refusal ? refusal : FileLimits.damaged();
        }
    }

    List<? extends ZipEntry> entries() {
        return entries;
    }

    boolean has(String name) {
        return entries.stream().anyMatch(entry -> entry.getName().equalsIgnoreCase(name));
    }

    /** @param isProgress whether reading it brings the work nearer to its end */
    InputStream open(ZipEntry entry, boolean isProgress) throws IOException {
        meter.packed(outermost ? entry.getCompressedSize() : 0);
        InputStream checked = new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                int count = super.read(into, offset, length);
                if (count < 0 && getChecksum().getValue() != entry.getCrc()) {
                    throw FileLimits.damaged();
                }
                return count;
            }
        };
        return meter.unpacked(checked, isProgress && outermost ? 1.0 / Math.max(1, bytes) : 0);
    }

    /** For work on the archive that does not go through {@link #open}. */
    void advance(double share) {
        meter.advance(outermost ? share : 0);
    }

    private static ZipFile openFile(Path file) throws IOException {
        try {
            return new ZipFile(file.toFile());
        } catch (ZipException | IllegalArgumentException e) {
            if (String.valueOf(e.getMessage()).contains("encrypted")) {
                throw Refusal.unreadable("file-encrypted");
            }
            // Windows writes names in its own code page.
            return new ZipFile(file.toFile(), Charset.forName("IBM437"));
        }
    }

    /** ZipFile reads the whole directory into the heap, at whatever size the file's last record claims. */
    private static void checkDirectory(Path file) throws IOException {
        try (RandomAccessFile content = new RandomAccessFile(file.toFile(), "r")) {
            long size = content.length();
            int length = (int) Math.min(size, 0xFFFF + END_BYTES + LOCATOR_BYTES);
            ByteBuffer tail = read(content, size - length, length);
            for (int at = length - END_BYTES; at >= 0; at--) {
                if (tail.getInt(at) == END) {
                    long claimed = Integer.toUnsignedLong(tail.getInt(at + 12));
                    if (claimed > DIRECTORY_BYTES && claimed < size) {
                        throw FileLimits.tooManyFiles();
                    }
                    if (at >= LOCATOR_BYTES && tail.getInt(at - LOCATOR_BYTES) == LONG_END_LOCATOR) {
                        checkLongEnd(content, tail.getLong(at - LOCATOR_BYTES + 8));
                    }
                }
            }
        }
    }

    private static void checkLongEnd(RandomAccessFile content, long at) throws IOException {
        if (at < 0 || at > content.length()) {
            throw FileLimits.damaged();
        }
        ByteBuffer end = read(content, at, 56);
        // An archive stored inside this one has a locator too, which points at nothing here.
        if (end.getInt(0) == 0x06064b50
                && (Long.compareUnsigned(end.getLong(32), 0xFFFF) > 0
                        || Long.compareUnsigned(end.getLong(40), DIRECTORY_BYTES) > 0)) {
            throw FileLimits.tooManyFiles();
        }
    }

    private static ByteBuffer read(RandomAccessFile content, long at, int length) throws IOException {
        byte[] read = new byte[length];
        content.seek(at);
        content.readFully(read);
        return ByteBuffer.wrap(read).order(ByteOrder.LITTLE_ENDIAN);
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
