package org.esimdesk.shared.tabular;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.signedzip.ZipDirectory;

/** A ZIP from a stranger: its directory is bounded before it is loaded, and its entries are counted and checked. */
final class SafeZip implements AutoCloseable {

    private static final int DIRECTORY_BYTES = 2 << 20;

    private final ZipFile zip;
    private final List<? extends ZipEntry> entries;
    private final UnpackMeter meter;
    private final boolean outermost;
    private final long bytes;

    SafeZip(Path file, UnpackMeter meter, boolean outermost) throws IOException {
        if (!ZipDirectory.fits(file, DIRECTORY_BYTES)) {
            throw FileLimits.tooManyFiles();
        }
        this.meter = meter;
        this.outermost = outermost;
        this.zip = openFile(file);
        try {
            entries = zip.stream().filter(entry -> !entry.isDirectory()).toList();
            if (entries.size() > FileLimits.FILES) {
                throw FileLimits.tooManyFiles();
            }
            ZipDirectory.checkSizes(zip, Files.size(file));
            bytes = (long) entries.stream().mapToDouble(ZipEntry::getSize).sum();
            meter.expect(bytes);
        } catch (Refusal | ZipException | IllegalArgumentException e) {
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

    /** @param isProgress whether its bytes count as progress; false for a check before the real reading */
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

    /** Counts the text of a workbook's cells against the limits, since every cell can repeat one long shared text. */
    void expanded(int characters) {
        meter.expanded(characters);
    }

    /** Reports the progress of work on the archive that does not go through {@link #open}. */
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
            if (String.valueOf(e.getMessage()).contains("compression method")) {
                throw Refusal.unreadable("file-zip-method");
            }
            // Windows writes names in its own code page.
            return new ZipFile(file.toFile(), Charset.forName("IBM437"));
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
