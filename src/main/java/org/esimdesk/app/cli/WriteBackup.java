package org.esimdesk.app.cli;

import java.nio.file.Path;
import org.esimdesk.oversight.backup.Backup;
import org.springframework.context.ConfigurableApplicationContext;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "backup",
        description =
                "Write the whole installation, secrets included, to one file. While the portal runs, use its Backups page.",
        footer = StoreOptions.FOOTER)
final class WriteBackup implements Runnable {
    @Parameters(paramLabel = "FILE", description = "A file that does not exist yet.")
    Path file = Path.of("");

    @Mixin
    StoreOptions store = new StoreOptions();

    @Override
    public void run() {
        try (ConfigurableApplicationContext application = store.launcher().openStore()) {
            application.getBean(Backup.class).write(file);
            ConsoleOutput.say("backup.done", file);
            ConsoleOutput.say("backup.secrets");
        }
    }
}
