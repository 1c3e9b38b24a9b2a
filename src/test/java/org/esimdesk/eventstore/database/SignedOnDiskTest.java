package org.esimdesk.eventstore.database;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.esimdesk.oversight.backup.Backup;
import org.esimdesk.testing.Api;
import org.esimdesk.testing.ApiRecord;
import org.esimdesk.testing.BothDatabases;
import org.esimdesk.testing.Cast;
import org.esimdesk.testing.Eventually;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.Visitor;
import org.esimdesk.testing.Zips;
import org.esimdesk.web.layout.AccessLog;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;

/** H2 shows a commit before it is on disk. Here the disk stalls in between, and nothing signed may leave meanwhile. */
class SignedOnDiskTest {
    private static final String WORDS = "Not yet on disk";

    @TempDir
    Path folder;

    private final ExecutorService threads = Executors.newCachedThreadPool();

    @AfterEach
    void stopThreads() {
        threads.shutdown();
    }

    @Test
    void nothingSignedLeavesBetweenACommitAndItsSync() throws Exception {
        try (Portal portal = Portal.on(
                folder, "--spring.datasource.url=" + SyncedDisk.url(folder).text())) {
            Cast cast = new Cast(portal);
            ApiRecord report = cast.report();
            Api api = cast.affected.api();
            Visitor browser = cast.affected.signIn();
            String kept = new String(api.download("/log/checkpoint"), UTF_8);
            Map<String, Callable<Object>> signed = new TreeMap<>();
            for (String path : List.of("/log/checkpoint", "/log/proof?from=1", report.path() + "/dossier")) {
                signed.put("API " + path, () -> api.download(path));
                signed.put("page " + path, () -> browser.download(path));
            }
            signed.put("check", () -> api.post("/log/check", kept).expect(200));
            signed.put(
                    "backup", Executors.callable(() -> portal.bean(Backup.class).write(folder.resolve("one.backup"))));
            for (Callable<Object> warmUp : signed.values()) {
                warmUp.call();
            }
            Files.delete(folder.resolve("one.backup"));
            // Or the backup would wait for the lock merely to write the access log.
            portal.bean(AccessLog.class).flush();

            Map<String, Future<Object>> asked = new TreeMap<>();
            SyncedDisk.stall();
            try {
                asked.put("the act", threads.submit(() -> report.act(cast.affected, "message", "text", WORDS)));
                Eventually.seen(() -> api.get(report.path() + "/events").body(), events -> events.contains(WORDS));
                asked.put("backup", threads.submit(signed.remove("backup")));
                Thread.sleep(500);
                assertThat(folder).isDirectoryNotContaining("glob:**.{partial,backup}");
                signed.forEach((route, fetch) -> asked.put(route, threads.submit(fetch)));
                Thread.sleep(2_000);

                assertThat(asked.keySet())
                        .filteredOn(route -> asked.get(route).isDone())
                        .isEmpty();
            } finally {
                SyncedDisk.resume();
            }
            for (Future<Object> answer : asked.values()) {
                answer.get();
            }
            assertThat(asked.get("API /log/checkpoint").get()).isEqualTo(api.download("/log/checkpoint"));
            assertThat(Zips.text(Zips.unpack(Files.readAllBytes(folder.resolve("one.backup")))))
                    .contains("case.message-sent");
        }
    }

    @Test
    @BothDatabases
    void aBackupsSnapshotHoldsNothingThatIsCommittedAfterItBegan() {
        Cast cast = new Cast();
        List<DatabaseRow> later = new ArrayList<>();
        try (DatabaseSnapshot snapshot =
                DatabaseSnapshot.takenNow(Portal.shared().bean(DataSource.class))) {
            String query =
                    "SELECT stream FROM event WHERE stream = '" + cast.report().id() + "'";
            snapshot.query(query, later::add);

            assertThat(later).isEmpty();
            assertThat(Portal.shared().bean(JdbcTemplate.class).queryForList(query))
                    .isNotEmpty();
        }
    }

    /** A class that starts to use the key needs a place in the first test. */
    @Test
    void noOtherClassUsesTheSigningKey() throws IOException {
        List<String> users = new ArrayList<>();
        try (Stream<Path> sources = Files.walk(Path.of("src", "main", "java"))) {
            for (Path source : sources.filter(Files::isRegularFile).toList()) {
                if (Pattern.compile("(\\.|::)signing\\b")
                        .matcher(Files.readString(source))
                        .find()) {
                    users.add(source.getFileName().toString().replace(".java", ""));
                }
            }
        }
        // SecretCipher encrypts with it, and signs nothing.
        assertThat(users).containsExactlyInAnyOrder("MerkleLog", "Dossiers", "Backup", "SecretCipher");
    }
}
