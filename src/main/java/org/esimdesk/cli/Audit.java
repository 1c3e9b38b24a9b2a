package org.esimdesk.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import javax.sql.DataSource;
import org.esimdesk.proofs.Checkpoint;
import org.esimdesk.proofs.SignedNote;
import org.esimdesk.proofs.VerifierKey;
import org.esimdesk.store.Keys;
import org.esimdesk.store.Snapshot;
import org.esimdesk.upkeep.StoreAudit;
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
                Snapshot snapshot = new Snapshot(application.getBean(DataSource.class))) {
            VerifierKey key = application.getBean(Keys.class).verifier();
            StoreAudit.Result result = StoreAudit.of(snapshot, key, saved, Report.progress("audit.progress"));
            if (!result.findings().none()) {
                return Report.failed("audit.failed", result.findings());
            }
            Report.say("audit.intact", result.events(), result.attachments(), result.root());
            Report.say("verify.key", key.name(), key.fingerprint());
            Report.say(
                    saved == null ? "audit.no-checkpoint" : "audit.extends",
                    saved == null ? 0L : Checkpoint.in(saved).size());
            return ExitCode.OK;
        }
    }
}
