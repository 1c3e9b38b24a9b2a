package org.esimdesk.shared.tabular;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A stream's content as a temporary file, since a ZIP is read from its end. */
final class SpooledFile implements AutoCloseable {

    private final Path path;

    @FunctionalInterface
    interface SpoolWriter {
        void writeTo(OutputStream out) throws IOException;
    }

    SpooledFile(InputStream content) throws IOException {
        this((SpoolWriter) content::transferTo);
    }

    SpooledFile(SpoolWriter content) throws IOException {
        path = Files.createTempFile("esim-desk-", ".tmp");
        try (OutputStream out = Files.newOutputStream(path)) {
            content.writeTo(out);
        } catch (IOException | RuntimeException e) {
            Files.deleteIfExists(path);
            throw e;
        }
    }

    Path path() {
        return path;
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(path);
    }
}
