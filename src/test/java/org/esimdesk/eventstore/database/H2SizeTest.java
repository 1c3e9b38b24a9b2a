package org.esimdesk.eventstore.database;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class H2SizeTest {
    private static final int ROWS = 2_000;
    private static final int ROW_BYTES = 4_000;

    @TempDir
    Path data;

    @Test
    void theCleanUpKeepsPaceWithAFewLargeWrites() throws Exception {
        try (BareH2 h2 = new BareH2(data)) {
            h2.sql.update("INSERT INTO item SELECT X, 0, ? FROM SYSTEM_RANGE(1, " + ROWS + ")", new byte[ROW_BYTES]);

            // Each write spares a few more rows, which keep all of the chunk before it in the file.
            for (int write = 1; write <= 40; write++) {
                h2.sql.update("UPDATE item SET written = ? WHERE id > ?", write, 10 * write);
                h2.database.endWrite();
            }

            assertThat(Files.size(data.resolve("esim-desk.mv.db"))).isLessThan(15L * ROWS * ROW_BYTES);
        }
    }
}
