package org.esimdesk.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.esimdesk.shared.parties.Role;
import org.esimdesk.testing.Api;
import org.esimdesk.testing.ApiRecord;
import org.esimdesk.testing.Cast;
import org.esimdesk.testing.Contents;
import org.esimdesk.testing.Eventually;
import org.esimdesk.testing.Forged;
import org.esimdesk.testing.Member;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.PostgresServer;
import org.esimdesk.testing.Samples;
import org.esimdesk.testing.Zips;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.util.FileSystemUtils;

class BackupTest {
    private static final Predicate<String> CARRIED = table -> !table.equals("access_log");

    @TempDir
    static Path kept;

    private static Path backup;
    private static Path checkpoint;
    private static Map<String, List<List<Object>>> original;
    private static Member officer;
    private static ApiRecord report;

    @TempDir
    Path folder;

    @BeforeAll
    static void backUpARunningPortal() throws Exception {
        Path source = Files.createDirectory(kept.resolve("source"));
        Files.writeString(source.resolve("settings.properties"), "esim.access-log-days=30\n");
        try (Portal portal = Portal.on(source)) {
            Cast cast = new Cast(portal);
            officer = cast.affected;
            report = cast.report();
            report.act(officer, "attach", "file", Samples.file("trace.txt", "-80 dBm"));
            report.act(officer, "note", "text", "ملاحظة");
            Api host = portal.account("Host", Role.SYSTEM_ADMINISTRATOR).api();
            checkpoint = Files.write(kept.resolve("checkpoint.txt"), host.download("/log/checkpoint"));
            original = Contents.of(portal.bean(DataSource.class), CARRIED);

            officer.api().post("/backups").expectRefusal(403, "only-system-administrators");
            host.post("/backups").expect(202);
            Eventually.seen(() -> host.get("/backups").text("/running"), "false"::equals);
            String name = host.get("/backups").text("/items/0/name");
            host.get("/backups/" + name).expect(404);
            backup = Files.move(source.resolve("backups").resolve(name), kept.resolve(name));
        }
    }

    @Test
    void itSaysThatItHoldsSecretsAndOnlyItsOwnerCanReadIt() throws IOException {
        assertThat(Zips.unpack(Files.readAllBytes(backup)).get("README.txt"))
                .asString(UTF_8)
                .contains("holds secrets");
        expectPrivate(backup);
    }

    @Test
    void anInstallationMovedToPostgresAndBackIsTheSameAndGoesOnWorking() throws IOException {
        Object[] postgres = {PostgresServer.shared().newDatabase(), "--data-dir=" + folder.resolve("node")};
        Path fromPostgres = folder.resolve("again");
        assertThat(Run.of(new Audit(), postgres).expect(2)).contains("holds no installation");
        Run.of(new RestoreBackup(), backup, postgres[0], postgres[1]).expect(0);
        assertThat(Run.of(new Audit(), "--checkpoint", checkpoint, postgres[0], postgres[1])
                        .expect(0))
                .contains("intact", "unchanged");
        assertThat(Run.of(new WriteBackup(), fromPostgres, postgres[0], postgres[1])
                        .expect(0))
                .contains("holds secrets");
        expectPrivate(fromPostgres);

        assertThat(run(new RestoreBackup(), fromPostgres).expect(0)).contains("restored");
        assertThat(run(new RestoreBackup(), backup).expect(2)).contains("not empty");
        assertThat(run(new Audit(), "--checkpoint", checkpoint).expect(0))
                .contains("intact", "1 attachment", "unchanged");

        expectPrivate(store().resolve("signing.key"));
        assertThat(store().resolve("settings.properties")).hasContent("esim.access-log-days=30");

        try (Portal restored = Portal.on(store())) {
            assertThat(Contents.of(restored.bean(DataSource.class), CARRIED)).isEqualTo(original);
            Member again = new Member(restored.url(), officer.actor(), officer.username(), officer.token());
            report.act(again, "message", "text", "Still here");
            assertThat(again.signIn().open(report.path()).text("main")).contains("Still here", "trace.txt", "ملاحظة");
            assertThat(again.api()
                            .post("/log/check", Map.of("checkpoint", Files.readString(checkpoint)))
                            .text("/verdict"))
                    .isEqualTo("extends");
        }
    }

    @Test
    void aChangedBackupRestoresNothing() throws IOException {
        Map<String, byte[]> files = Zips.unpack(Files.readAllBytes(backup));
        files.get("tables/password.jsonl")[100] ^= 1;

        assertThat(run(new RestoreBackup(), Zips.pack(files, folder.resolve("changed")))
                        .expect(1))
                .contains("tables/password.jsonl has been changed");
        assertThat(run(new RestoreBackup(), checkpoint).expect(2)).contains("not a ZIP");
        assertThat(store()).doesNotExist();
    }

    @Test
    void aBackupThatSomebodyElseSignedMustStillFitItsSchema() throws IOException {
        Map<String, byte[]> files = Forged.backup();
        files.put("tables/absent.jsonl", new byte[0]);
        Path forged = Files.write(folder.resolve("forged"), Forged.signed(files));
        assertThat(run(new RestoreBackup(), forged).expect(2)).contains("tables/absent.jsonl does not fit");
    }

    @Test
    void aRestoreThatBrokeOffIsNotUsedAndCanBeRunAgain() throws IOException {
        // The key cannot be written, which stops the restore after the tables and before the views.
        Path obstacle = Files.createDirectories(store().resolve("signing.key").resolve("in-the-way"));
        run(new RestoreBackup(), backup).expect(1);
        FileSystemUtils.deleteRecursively(obstacle.getParent());

        assertThat(run(new RebuildViews()).expect(2)).contains("broken off");
        run(new RestoreBackup(), backup).expect(0);

        try (ConfigurableApplicationContext restored = new Launcher(store(), List.of()).openStore()) {
            assertThat(Contents.of(restored.getBean(DataSource.class), CARRIED)).isEqualTo(original);
        }
    }

    private Run run(Object command, Object... arguments) {
        return Run.of(
                command,
                Stream.concat(Stream.of(arguments), Stream.of("--data-dir=" + store()))
                        .toArray());
    }

    private Path store() {
        return folder.resolve("store");
    }

    private static void expectPrivate(Path file) throws IOException {
        if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                    .isEqualTo("rw-------");
        }
    }
}
