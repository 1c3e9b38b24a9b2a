package org.esimdesk.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import org.esimdesk.testing.Portal;
import org.h2.mvstore.MVStore;

/** The H2 file against its data, which is the size of a copy with no waste in it. */
final class FileSize {

    private static final double SMALL_MULTIPLE = 4;

    private FileSize() {}

    /** It closes the database. */
    static void measure(Portal portal, Path folder, Results results) throws Exception {
        Path file = folder.resolve("esim-desk.mv.db");
        double size = Files.size(file);
        portal.stop();
        Path copy = Files.createDirectories(folder.resolve("copy")).resolve("packed.mv.db");
        MVStore.compact(file.toString(), copy.toString(), false, null);
        results.note("H2: the file", size / 1e6, "MB");
        results.atMost("H2: the file to its data", size / Files.size(copy), SMALL_MULTIPLE, "x");
        Files.delete(copy);
    }
}
