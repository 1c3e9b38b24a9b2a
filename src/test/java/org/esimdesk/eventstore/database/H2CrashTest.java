package org.esimdesk.eventstore.database;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Random;
import org.esimdesk.testing.Refusals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** A copy of the open file is what a {@code kill -9} would leave of it. */
class H2CrashTest {
    private static final String FILE = "esim-desk.mv.db";
    private static final int WRITES = 60;

    @TempDir
    Path live;

    @TempDir
    Path copy;

    @Test
    void noWriteIsLostOnceGapsInTheFileAreUsedAgain() throws Exception {
        Random random = new Random(169);
        try (BareH2 h2 = new BareH2(live)) {
            for (int write = 1; write <= WRITES; write++) {
                h2.sql.update(
                        "MERGE INTO item VALUES (?, ?, ?)",
                        random.nextInt(30),
                        write,
                        new byte[random.nextInt(40_000)]);
                h2.database.endWrite();
                assertThat(lastWriteAfterACrash()).isEqualTo(write);
            }
        }
    }

    @Test
    void anH2ThatCannotWriteItsHeaderIsRefused() {
        assertThat(Refusals.code(() -> H2File.require(H2File.headerWriter(Object.class))))
                .isEqualTo("h2-unsupported");
    }

    private int lastWriteAfterACrash() throws IOException {
        Files.copy(live.resolve(FILE), copy.resolve(FILE), StandardCopyOption.REPLACE_EXISTING);
        return new JdbcTemplate(
                        new DriverManagerDataSource("jdbc:h2:" + copy.resolve("esim-desk") + ";MAX_COMPACT_TIME=0"))
                .queryForObject("SELECT MAX(written) FROM item", Integer.class);
    }
}
