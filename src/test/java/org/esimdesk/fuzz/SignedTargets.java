package org.esimdesk.fuzz;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.esimdesk.fuzz.ValueTargets.bytes;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.esimdesk.app.cli.SavedProofs;
import org.esimdesk.oversight.backup.BackupFile;
import org.esimdesk.shared.merkle.AuditFindings;
import org.esimdesk.shared.merkle.Checkpoint;
import org.esimdesk.shared.merkle.Hash;
import org.esimdesk.shared.merkle.ProofFiles;
import org.esimdesk.shared.merkle.Proofs;
import org.esimdesk.shared.merkle.SignedNote;
import org.esimdesk.shared.merkle.SigningKey;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.signedzip.DossierCheck;
import org.esimdesk.testing.Forged;

/** Checkpoints, keys, proofs, dossiers and backups. Damage must never pass for something else that is sound. */
final class SignedTargets {
    private static final Hash LEAF = Hash.ofLeaf(new byte[0]);

    private SignedTargets() {}

    static List<Target> all() {
        String note = Forged.KEY.sign(Forged.CHECKPOINT.text()).toString();
        return List.of(
                new Target(
                        "checkpoints",
                        200,
                        List.of(note.getBytes(UTF_8), note.getBytes(UTF_16)),
                        (input, scratch) -> checkpoint(input)),
                new Target(
                        "keys",
                        200,
                        bytes(Forged.KEY.verifier().toString(), Forged.KEY.secret()),
                        (input, scratch) -> key(input)),
                new Target("proofs", 150, bytes("{\"from\": 2, \"hashes\": [\"" + LEAF + "\"]}"), SignedTargets::proof),
                new Target("archives", 150, List.of(Forged.signed(Forged.dossier())), SignedTargets::dossier),
                new Target(
                        "dossiers",
                        150,
                        List.of(Parts.join(Forged.dossier())),
                        (input, scratch) -> dossier(Forged.signed(Parts.split(input)), scratch)),
                new Target(
                        "backups",
                        200,
                        List.of(Parts.join(Forged.backup())),
                        (input, scratch) -> backup(Forged.signed(Parts.split(input)), scratch)));
    }

    private static void checkpoint(byte[] input) throws IOException {
        SignedNote note = ProofFiles.checkpoint(ProofFiles.decode(new ByteArrayInputStream(input)));
        assertThat(Checkpoint.signedBy(Forged.KEY.verifier(), note).stream()).allMatch(Forged.CHECKPOINT::equals);
    }

    private static void key(byte[] input) throws IOException {
        String text = ProofFiles.decode(new ByteArrayInputStream(input));
        assertThat(SigningKey.parse(text).map(SigningKey::verifier).orElseGet(() -> ProofFiles.key(text)))
                .isEqualTo(Forged.KEY.verifier());
    }

    private static void proof(byte[] input, Path scratch) throws IOException {
        List<Hash> proof = SavedProofs.read(Files.write(scratch, input));
        Checkpoint later = new Checkpoint("later", 3, Hash.ofNode(Forged.CHECKPOINT.root(), LEAF));
        assertThat(Proofs.extend(Forged.CHECKPOINT, later, proof)).isEqualTo(proof.equals(List.of(LEAF)));
    }

    private static void dossier(byte[] zip, Path scratch) throws IOException {
        AuditFindings findings = new AuditFindings();
        var intact = DossierCheck.of(Files.write(scratch, zip), findings);
        refuseIfAny(findings);
        assertThat(intact.orElseThrow().checkpoint()).isEqualTo(Forged.CHECKPOINT);
    }

    private static void backup(byte[] zip, Path scratch) throws IOException {
        try (BackupFile backup = new BackupFile(Files.write(scratch, zip))) {
            refuseIfAny(backup.verify(events -> {}));
        }
    }

    /** Findings are a verifier's way to say no, and must have words too. */
    private static void refuseIfAny(AuditFindings findings) {
        if (!findings.none()) {
            throw Refusal.unreadable("in-file", "input", findings.all());
        }
    }
}
