package org.esimdesk.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esimdesk.limits.Excess.ACCEPTED;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import org.esimdesk.oversight.backup.BackupFile;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.merkle.AuditFindings;
import org.esimdesk.shared.merkle.ProofFiles;
import org.esimdesk.shared.signedzip.DossierCheck;
import org.esimdesk.shared.signedzip.DossierFormat;
import org.esimdesk.shared.signedzip.Manifest;
import org.esimdesk.testing.Forged;
import org.esimdesk.testing.Zips;

/** Dossiers and backups that are too large, most of them under a good signature. */
final class ArchiveExcesses {
    private static final int MEGABYTE = 1 << 20;

    private ArchiveExcesses() {}

    static List<Excess> all() {
        String event = DossierFormat.event(1);
        String pieces = Forged.columns("upload text", "content bytes");
        return List.of(
                dossier(
                                "a dossier of 100,001 entries",
                                "zip-too-large",
                                file -> Files.write(file, LyingZips.empty(100_001)))
                        .slowly(),
                dossier("a dossier of 65 GB", "zip-too-large", gigabytes(65)),
                dossier(
                        "a dossier's directory of 500 MB",
                        "zip-too-large",
                        file -> LyingZips.directoryOf(500 * MEGABYTE, file)),
                dossier(
                        "a dossier whose entries overlap",
                        "zip-damaged",
                        file -> Files.write(
                                file,
                                LyingZips.claiming(Forged.signed(Forged.dossier()), LyingZips.PACKED_SIZE, 1_000))),
                dossier(
                                "an event of 17 MB",
                                "finding.event-dropped",
                                inDossier(event, new Bulk("{", " ", 17 * MEGABYTE, "}")))
                        .slowly(),
                dossier(
                        "an event of 5,000,000 objects",
                        "finding.event-not-in-log",
                        inDossier(event, new Bulk("[", "{},", 5_000_000, "{}]"))),
                dossier(
                                "an event that names endless files",
                                "finding.event-not-in-log",
                                inDossier(event, new Bulk("", "\"sha256\":\"#", 900_000, "")))
                        .slowly(),
                dossier(
                        "a manifest of 7,000,000 lines",
                        "finding.manifest-too-long",
                        inDossier(Manifest.PATH, new Bulk("", "a\n", 7_000_000, ""))),
                dossier(
                        "a manifest with 7,000,000 signatures",
                        "finding.file-changed",
                        ArchiveExcesses::endlessSignatures),
                backup("a backup of 4,097 GB", "zip-too-large", gigabytes(4_097)),
                backup(
                                "a backup's row of 65 MB",
                                "backup-large-row",
                                inBackup(new Bulk(pieces + "[\"u\",\"", "AAAA", 17 * MEGABYTE, "\"]")))
                        .slowly(),
                backup(
                                "a backup's text of 17,000,000 characters",
                                "backup-large-row",
                                inBackup(new Bulk(pieces + "[\"", "u", 17_000_000, "\",\"\"]")))
                        .slowly(),
                backup(
                        "a backup's table of 201 columns",
                        "backup-bad-row",
                        inBackup(new Bulk("[", "{\"name\":\"c#\",\"type\":\"text\"},", 200, pieces.substring(1)))),
                Excess.of(
                        "a checkpoint of 300 MB",
                        "saved-too-large",
                        file -> Excess.refusal(
                                () -> ProofFiles.decode(Bulk.endless("", "a\n").open()))),
                Excess.of(
                        "a checkpoint of 16 MB in a dossier",
                        "saved-too-large",
                        file -> Excess.refusal(() ->
                                ProofFiles.checkpoint("a\n".repeat(8_000_000)).text())));
    }

    private static FileMaker gigabytes(int count) {
        return file -> Files.write(file, LyingZips.claiming(LyingZips.empty(count), LyingZips.SIZE, 1 << 30));
    }

    private static FileMaker inDossier(String path, Bulk content) {
        return file -> signed(Forged.dossier(), path, content, file);
    }

    private static FileMaker inBackup(Bulk pieces) {
        return file -> signed(Forged.backup(), "tables/file_piece.jsonl", pieces, file);
    }

    private static Path signed(Map<String, byte[]> entries, String path, Bulk content, Path file) throws IOException {
        entries.put(path, Files.readAllBytes(content.write(file)));
        return Files.write(file, Forged.signed(entries));
    }

    private static Excess dossier(String name, String code, FileMaker maker) {
        return Excess.of(name, code, file -> {
            maker.write(file);
            return Excess.refusal(() -> {
                AuditFindings findings = new AuditFindings();
                DossierCheck.of(file, findings);
                return first(findings);
            });
        });
    }

    private static Excess backup(String name, String code, FileMaker maker) {
        return Excess.of(name, code, file -> {
            maker.write(file);
            return Excess.refusal(() -> {
                try (BackupFile backup = new BackupFile(file)) {
                    return first(backup.verify(events -> {}));
                }
            });
        });
    }

    private static String first(AuditFindings findings) {
        assertThat(findings.all())
                .allSatisfy(finding -> assertThat(Messages.ENGLISH.say(finding)).isNotBlank());
        return findings.none() ? ACCEPTED : findings.all().get(0).key();
    }

    private static Path endlessSignatures(Path file) throws IOException {
        return new Bulk("a\n\n", "a\n", 7_000_000, "")
                .zip(file, Manifest.PATH, Zips.unpack(Forged.signed(Forged.dossier())), Deflater.BEST_SPEED);
    }
}
