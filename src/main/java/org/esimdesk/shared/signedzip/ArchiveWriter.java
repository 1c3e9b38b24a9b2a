package org.esimdesk.shared.signedzip;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.esimdesk.shared.merkle.Sha256;
import org.esimdesk.shared.merkle.SigningKey;

/** Writes an archive as a stream. Until {@link #finish} it has no manifest, so one that broke off never verifies. */
public final class ArchiveWriter {
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private final ZipOutputStream zip;
    private final SigningKey key;
    private final Manifest manifest;

    public ArchiveWriter(OutputStream out, SigningKey key, String format) {
        this.zip = new ZipOutputStream(new BufferedOutputStream(out, 1 << 16), UTF_8);
        this.zip.setLevel(Deflater.BEST_SPEED);
        this.key = key;
        this.manifest = new Manifest(format, new LinkedHashMap<>(), new LinkedHashMap<>());
    }

    public void fact(String name, Object value) {
        manifest.facts().put(name, value.toString());
    }

    public void add(String path, byte[] content) throws IOException {
        add(path, out -> out.write(content));
    }

    /** @param path ASCII with no spaces, so that it survives any unpacking and packing again */
    public void add(String path, Content content) throws IOException {
        zip.putNextEntry(new ZipEntry(path));
        Measuring measuring = new Measuring(zip);
        OutputStream buffered = new BufferedOutputStream(measuring);
        content.writeTo(buffered);
        buffered.flush();
        manifest.files()
                .put(path, new Manifest.Listed(HexFormat.of().formatHex(measuring.digest.digest()), measuring.size));
    }

    public void finish() throws IOException {
        add(Manifest.KEY, (key.verifier() + "\n").getBytes(UTF_8));
        zip.putNextEntry(new ZipEntry(Manifest.PATH));
        zip.write(key.sign(manifest.text()).toString().getBytes(UTF_8));
        zip.finish();
        zip.flush();
    }

    private static final class Measuring extends FilterOutputStream {
        private final MessageDigest digest = Sha256.digest();
        private long size;

        Measuring(OutputStream out) {
            super(out);
        }

        @Override
        public void write(int oneByte) throws IOException {
            write(new byte[] {(byte) oneByte}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            out.write(bytes, offset, length);
            digest.update(bytes, offset, length);
            size += length;
        }

        @Override
        public void flush() {
            // The archive is flushed once, at its end.
        }
    }
}
