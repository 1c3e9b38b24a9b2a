package org.esimdesk.app.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.esimdesk.shared.merkle.AuditFindings;
import org.esimdesk.shared.merkle.Checkpoint;
import org.esimdesk.shared.merkle.Hash;
import org.esimdesk.shared.merkle.Proofs;
import org.esimdesk.shared.merkle.SignedNote;
import org.esimdesk.shared.merkle.VerifierKey;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.signedzip.DossierCheck;
import org.esimdesk.shared.signedzip.DossierFormat;
import org.esimdesk.shared.signedzip.Manifest;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "verify", description = "Verify a case dossier. It needs no server and no database.")
final class Verify implements Callable<Integer> {
    @Parameters(paramLabel = "DOSSIER.zip", description = "The dossier.")
    Path dossier = Path.of("");

    @Option(
            names = "--key",
            paramLabel = "FILE",
            description = "The installation's public key, from a source that you trust.")
    @Nullable
    Path key;

    @Option(
            names = "--checkpoint",
            paramLabel = "FILE",
            description = "A checkpoint, or another dossier, that you kept. The two must tell the same history.")
    @Nullable
    Path checkpoint;

    @Option(
            names = "--proof",
            paramLabel = "FILE",
            description =
                    "A consistency proof from the portal, for a checkpoint that is later than the dossier or much older.")
    @Nullable
    Path proof;

    @Override
    public Integer call() throws IOException {
        Optional<VerifierKey> trusted = Optional.ofNullable(key).map(SavedFiles::key);
        Optional<SignedNote> saved = Optional.ofNullable(checkpoint).map(SavedFiles::checkpoint);
        AuditFindings findings = new AuditFindings();
        DossierCheck.Intact intact = DossierCheck.of(dossier, findings).orElse(null);
        if (intact != null) {
            trusted.filter(expected -> !expected.equals(intact.key()))
                    .ifPresent(
                            expected -> findings.add("other-key", intact.key().fingerprint(), expected.fingerprint()));
            saved.ifPresent(note -> compare(intact, note, findings));
        }
        if (intact == null || !findings.none()) {
            return ConsoleOutput.failed("verify.failed", findings);
        }
        Manifest manifest = intact.manifest();
        ConsoleOutput.say(
                "verify.intact",
                manifest.fact(DossierFormat.REFERENCE),
                manifest.fact(DossierFormat.EVENTS),
                manifest.fact(DossierFormat.MADE));
        ConsoleOutput.say("verify.key", intact.key().name(), intact.key().fingerprint());
        ConsoleOutput.say(trusted.isPresent() ? "verify.origin" : "verify.no-origin");
        saved.ifPresent(
                note -> ConsoleOutput.say("verify.agrees", Checkpoint.in(note).size()));
        return ExitCode.OK;
    }

    private void compare(DossierCheck.Intact intact, SignedNote note, AuditFindings findings) {
        Checkpoint own = intact.checkpoint();
        Checkpoint saved = Checkpoint.signedBy(intact.key(), note).orElse(null);
        if (saved == null) {
            findings.add("saved-other-key", intact.key().fingerprint());
            return;
        }
        Checkpoint earlier = saved.size() < own.size() ? saved : own;
        Checkpoint later = saved.size() < own.size() ? own : saved;
        Optional<Hash> root = intact.rootAt(saved.size());
        if (root.isEmpty() && proof == null) {
            throw Refusal.unreadable("proof-needed", String.valueOf(earlier.size()), String.valueOf(later.size()));
        }
        boolean agree = root.map(saved.root()::equals)
                .orElseGet(() -> Proofs.extend(earlier, later, SavedFiles.proof(requireNonNull(proof))));
        if (!agree) {
            findings.add(root.isPresent() ? "saved-differs" : "proof-fails", earlier.size());
        }
    }
}
