package org.esimdesk.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.util.FileSystemUtils;

/** A real PostgreSQL on loopback. */
public final class PostgresServer implements AutoCloseable {

    private static PostgresServer shared;

    private final Path folder;
    private final boolean durable;
    private final AtomicInteger made = new AtomicInteger();
    private EmbeddedPostgres server;

    /** @param durable whether it syncs, as a server in service does */
    public PostgresServer(Path folder, boolean durable) throws IOException {
        this.folder = folder;
        this.durable = durable;
        server = start(0);
    }

    /** One for all the tests of this process. */
    public static synchronized PostgresServer shared() {
        if (shared == null) {
            try {
                shared = new PostgresServer(Files.createTempDirectory("esim-desk-postgres"), false);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            Portal.closeAtExit(shared);
        }
        return shared;
    }

    /** Makes an empty database, and gives the one setting that chooses it. */
    public String newDatabase() {
        return "--spring.datasource.url=" + newDatabaseUrl("UTF8");
    }

    public String newDatabaseUrl(String encoding) {
        String name = "desk" + made.incrementAndGet();
        new JdbcTemplate(server.getPostgresDatabase())
                .execute("CREATE DATABASE " + name + " ENCODING '" + encoding + "' TEMPLATE template0"
                        + (encoding.equals("UTF8") ? "" : " LOCALE 'C'"));
        return server.getJdbcUrl("postgres", name);
    }

    /** Ends it at once, with no checkpoint, so that it has to recover. */
    public void crash() throws IOException, InterruptedException {
        Path pidFile = folder.resolve("postmaster.pid");
        assertThat(new ProcessBuilder(
                                "sh",
                                "-c",
                                "kill -QUIT "
                                        + Long.parseLong(
                                                Files.readAllLines(pidFile).get(0)))
                        .start()
                        .waitFor())
                .isZero();
        Eventually.seen(() -> Files.exists(pidFile), running -> !running);
        server.close();
    }

    public void startAgain() throws IOException {
        server = start(server.getPort());
    }

    @Override
    public void close() throws IOException {
        server.close();
        FileSystemUtils.deleteRecursively(folder);
    }

    private EmbeddedPostgres start(int port) throws IOException {
        return EmbeddedPostgres.builder()
                .setDataDirectory(folder)
                .setCleanDataDirectory(false)
                .setRegisterShutdownHook(false)
                .setPort(port)
                .setPGStartupWait(Duration.ofMinutes(2))
                // The library's own defaults sync nothing.
                .setServerConfig("fsync", durable ? "on" : "off")
                .setServerConfig("synchronous_commit", "on")
                .start();
    }
}
