package org.esimdesk.eventstore.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A temporary file, for content that is too large for memory on its way into or out of the store. */
public record WorkFile(Path path) implements AutoCloseable {
    /** Writes content. */
    @FunctionalInterface
    public interface Filling {
        void into(OutputStream out) throws IOException;
    }

    public static WorkFile of(Filling filling) throws IOException {
        WorkFile file = new WorkFile(Files.createTempFile("esim-desk", ".tmp"));
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file.path))) {
            filling.into(out);
        } catch (IOException | RuntimeException e) {
            file.close();
            throw e;
        }
        return file;
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(path);
    }
}
