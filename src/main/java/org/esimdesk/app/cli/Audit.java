package org.esimdesk.app.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import javax.sql.DataSource;
import org.esimdesk.eventstore.database.DatabaseSnapshot;
import org.esimdesk.eventstore.log.SigningKeys;
import org.esimdesk.eventstore.log.StoreAudit;
import org.esimdesk.shared.merkle.Checkpoint;
import org.esimdesk.shared.merkle.SignedNote;
import org.esimdesk.shared.merkle.VerifierKey;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ConfigurableApplicationContext;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "audit",
        description = "Recompute the whole log and check every attachment. Stop the portal first.",
        footer = StoreOptions.FOOTER)
final class Audit implements Callable<Integer> {
    @Option(
            names = "--checkpoint",
            paramLabel = "FILE",
            description =
                    "A checkpoint or a dossier that you kept. Proves that nothing before it was rewritten or cut.")
    @Nullable
    Path checkpoint;

    @Mixin
    StoreOptions store = new StoreOptions();

    @Override
    public Integer call() {
        SignedNote saved = checkpoint == null ? null : SavedFiles.checkpoint(checkpoint);
        try (ConfigurableApplicationContext application = store.launcher().openStore();
                DatabaseSnapshot snapshot = new DatabaseSnapshot(application.getBean(DataSource.class))) {
            VerifierKey key = application.getBean(SigningKeys.class).verifier();
            StoreAudit.AuditResult result =
                    StoreAudit.of(snapshot, key, saved, ConsoleOutput.progress("audit.progress"));
            if (!result.findings().none()) {
                return ConsoleOutput.failed("audit.failed", result.findings());
            }
            ConsoleOutput.say("audit.intact", result.events(), result.attachments(), result.root());
            ConsoleOutput.say("verify.key", key.name(), key.fingerprint());
            ConsoleOutput.say(
                    saved == null ? "audit.no-checkpoint" : "audit.extends",
                    saved == null ? 0L : Checkpoint.in(saved).size());
            return ExitCode.OK;
        }
    }
}
