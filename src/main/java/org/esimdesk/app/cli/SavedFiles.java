package org.esimdesk.app.cli;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.esimdesk.eventstore.events.Json;
import org.esimdesk.shared.merkle.Hash;
import org.esimdesk.shared.merkle.ProofFiles;
import org.esimdesk.shared.merkle.SignedNote;
import org.esimdesk.shared.merkle.VerifierKey;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.signedzip.Archive;
import org.esimdesk.shared.signedzip.DossierFormat;
import org.esimdesk.shared.signedzip.Manifest;
import tools.jackson.core.JacksonException;

/** The keys, checkpoints and proofs that commands are given. A dossier serves for the key or checkpoint inside it. */
final class SavedFiles {
    private SavedFiles() {}

    static SignedNote checkpoint(Path file) {
        return read(file, DossierFormat.CHECKPOINT, ProofFiles::checkpoint);
    }

    static VerifierKey key(Path file) {
        return read(file, Manifest.KEY, ProofFiles::key);
    }

    static List<Hash> proof(Path file) {
        return read(file, "", json -> {
            try {
                return Json.MAPPER
                        .readTree(json.substring(Math.max(0, json.indexOf('{'))))
                        .required("hashes")
                        .valueStream()
                        .map(hash -> Hash.parse(hash.stringValue("")))
                        .toList();
            } catch (JacksonException | IllegalArgumentException e) {
                throw Refusal.unreadable("not-a-proof");
            }
        });
    }

    private static <T> T read(Path file, String inDossier, Function<String, T> parse) {
        try (InputStream content = new BufferedInputStream(Files.newInputStream(file))) {
            content.mark(2);
            boolean zip = content.read() == 'P' && content.read() == 'K';
            content.reset();
            if (!zip) {
                return parse.apply(ProofFiles.decode(content));
            }
            try (Archive dossier = Archive.open(file, DossierFormat.MOST_GIGABYTES)) {
                return parse.apply(dossier.text(inDossier).orElse(""));
            }
        } catch (IOException e) {
            throw Refusal.unreadable("file-unreadable", file);
        } catch (Refusal refusal) {
            throw refusal.errors().isEmpty()
                    ? refusal
                    : Refusal.unreadable(
                            "in-file", file, refusal.errors().get(0).phrase());
        }
    }
}
