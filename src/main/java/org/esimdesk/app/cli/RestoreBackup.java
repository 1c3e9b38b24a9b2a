package org.esimdesk.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.esimdesk.eventstore.database.Database;
import org.esimdesk.eventstore.log.MerkleLog;
import org.esimdesk.oversight.backup.BackupFile;
import org.esimdesk.oversight.backup.Restore;
import org.esimdesk.shared.merkle.AuditFindings;
import org.esimdesk.shared.merkle.Checkpoint;
import org.springframework.context.ConfigurableApplicationContext;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "restore",
        description = "Verify a backup, then fill an empty store from it.",
        footer = StoreOptions.FOOTER)
final class RestoreBackup implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "The backup.")
    Path file = Path.of("");

    @Mixin
    StoreOptions store = new StoreOptions();

    @Override
    public Integer call() throws IOException {
        Launcher launcher = store.launcher();
        try (BackupFile backup = new BackupFile(file)) {
            AuditFindings findings = backup.verify(ConsoleOutput.progress("audit.progress"));
            if (!findings.none()) {
                return ConsoleOutput.failed("restore.failed", findings);
            }
            try (ConfigurableApplicationContext application = launcher.openForRestore()) {
                application.getBean(Database.class).checkNotServed();
                application.getBean(Restore.class).from(backup, ConsoleOutput.progress("rebuild.progress"));
                ConsoleOutput.say(
                        "restore.done",
                        Checkpoint.in(application.getBean(MerkleLog.class).checkpoint())
                                .size());
            }
            return ExitCode.OK;
        }
    }
}
