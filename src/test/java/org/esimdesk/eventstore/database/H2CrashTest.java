package org.esimdesk.eventstore.database;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Random;
import org.esimdesk.testing.Refusals;
import org.h2.engine.SysProperties;
import org.h2.tools.Server;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** A copy of the open file is what a {@code kill -9} would leave of it, and {@link SyncedDisk} keeps what a power cut would. */
class H2CrashTest {
    private static final String FILE = "esim-desk.mv.db";
    private static final int WRITES = 60;

    @TempDir
    Path live;

    @TempDir
    Path copy;

    @Test
    void noWriteIsLostOnceGapsInTheFileAreUsedAgain() throws Exception {
        try (BareH2 h2 = new BareH2(SyncedDisk.url(live), live)) {
            h2.reuseGapsAtOnce();
            expectEachWriteToSurvive(h2);
        }
    }

    @Test
    void aDatabaseOnAnH2ServerIsSyncedToo() throws Exception {
        // The build sets h2.bindAddress, so that the server listens on loopback alone.
        assertThat(SysProperties.BIND_ADDRESS).isEqualTo("127.0.0.1");
        Server server = Server.createTcpServer("-tcpPort", "0", "-ifNotExists").start();
        H2Url url = new H2Url("jdbc:h2:tcp://127.0.0.1:" + server.getPort() + "/" + SyncedDisk.name(live));
        try (BareH2 h2 = new BareH2(url, live)) {
            expectEachWriteToSurvive(h2);
        } finally {
            server.stop();
        }
    }

    private void expectEachWriteToSurvive(BareH2 h2) throws IOException {
        Random random = new Random(169);
        for (int write = 1; write <= WRITES; write++) {
            h2.sql.update(
                    "MERGE INTO item VALUES (?, ?, ?)", random.nextInt(30), write, new byte[random.nextInt(40_000)]);
            h2.database.endWrite();
            assertThat(lastWriteIn(live.resolve(FILE))).as("after kill -9").isEqualTo(write);
            assertThat(lastWriteIn(SyncedDisk.afterPowerCut(live.resolve(FILE))))
                    .as("after a power cut")
                    .isEqualTo(write);
        }
    }

    @Test
    void anH2ThatCannotWriteItsHeaderIsRefused() {
        assertThat(Refusals.code(() -> H2File.require(H2File.headerWriter(Object.class))))
                .isEqualTo("h2-unsupported");
    }

    private int lastWriteIn(Path left) throws IOException {
        Files.copy(left, copy.resolve(FILE), StandardCopyOption.REPLACE_EXISTING);
        return new JdbcTemplate(
                        new DriverManagerDataSource("jdbc:h2:" + copy.resolve("esim-desk") + ";MAX_COMPACT_TIME=0"))
                .queryForObject("SELECT MAX(written) FROM item", Integer.class);
    }
}
