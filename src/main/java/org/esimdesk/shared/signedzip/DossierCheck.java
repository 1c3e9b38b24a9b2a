package org.esimdesk.shared.signedzip;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.esimdesk.shared.merkle.AuditFindings;
import org.esimdesk.shared.merkle.Checkpoint;
import org.esimdesk.shared.merkle.Frontier;
import org.esimdesk.shared.merkle.Hash;
import org.esimdesk.shared.merkle.Leaf;
import org.esimdesk.shared.merkle.Proofs;
import org.esimdesk.shared.merkle.SignedNote;
import org.esimdesk.shared.merkle.VerifierKey;
import org.esimdesk.shared.refusal.Refusal;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Verifies a dossier, with no server and no database. */
public final class DossierCheck {
    /** Far above any event's. Without it, 16 MB of brackets make a tree of 400 MB. */
    private static final int MOST_TOKENS = 1_000_000;

    private static final JsonMapper JSON = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxTokenCount(MOST_TOKENS)
                            .build())
                    .build())
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    /** A dossier that agrees with its own manifest, key and checkpoint. */
    public record Intact(Manifest manifest, VerifierKey key, Checkpoint checkpoint, List<Hash> recentHashes) {
        /** The root that the dossier's log had at an earlier size, if the dossier reaches that far back. */
        public Optional<Hash> rootAt(long size) {
            long first = DossierFormat.firstRecentLeaf(checkpoint.size());
            int edge = Long.bitCount(first);
            if (size < first || size > checkpoint.size() || recentHashes.size() != edge + checkpoint.size() - first) {
                return Optional.empty();
            }
            Frontier tree = new Frontier(first, recentHashes.subList(0, edge));
            recentHashes.subList(edge, edge + (int) (size - first)).forEach(tree::add);
            return Optional.of(tree.root());
        }
    }

    private final Archive archive;
    private final AuditFindings findings;
    private final Set<String> namedFiles = new TreeSet<>();
    private long lastLogIndex = -1;

    private DossierCheck(Archive archive, AuditFindings findings) {
        this.archive = archive;
        this.findings = findings;
    }

    /** Empty if anything was found. Refuses a file that is not a dossier at all. */
    public static Optional<Intact> of(Path file, AuditFindings findings) throws IOException {
        try (Archive archive = Archive.open(file, DossierFormat.MOST_GIGABYTES)) {
            if (Collections.disjoint(archive.paths(), List.of(DossierFormat.CHECKPOINT, DossierFormat.event(1)))) {
                throw Refusal.unreadable("not-a-dossier", file);
            }
            Optional<Archive.Sealed> sealed = archive.check(findings);
            if (sealed.isPresent() && !sealed.get().manifest().format().equals(DossierFormat.NAME)) {
                throw Refusal.unreadable(
                        "newer-format", file, sealed.get().manifest().format());
            }
            return sealed.flatMap(new DossierCheck(archive, findings)::check).filter(intact -> findings.none());
        }
    }

    private Optional<Intact> check(Archive.Sealed sealed) {
        Manifest manifest = sealed.manifest();
        Optional<Checkpoint> signed = checkpoint(sealed.key());
        String count = manifest.fact(DossierFormat.EVENTS);
        if (signed.isEmpty() || !count.matches("[1-9]\\d{0,4}")) {
            findings.add("file-invalid", signed.isEmpty() ? DossierFormat.CHECKPOINT : Manifest.PATH);
            return Optional.empty();
        }
        Set<String> expected = new HashSet<>();
        for (int version = 1; version <= Integer.parseInt(count); version++) {
            checkEvent(version, manifest.fact(DossierFormat.CASE), signed.get());
            expected.add(DossierFormat.event(version));
        }
        manifest.files().keySet().stream()
                .filter(path -> path.startsWith("events/") && !expected.contains(path))
                .forEach(path -> findings.add("file-added", path));
        checkAttachments(manifest);
        Intact intact = new Intact(
                manifest,
                sealed.key(),
                signed.get(),
                Hash.split(archive.bytes(DossierFormat.RECENT_HASHES).orElse(new byte[0])));
        if (!intact.rootAt(signed.get().size()).equals(Optional.of(signed.get().root()))) {
            findings.add("file-invalid", DossierFormat.RECENT_HASHES);
        }
        return Optional.of(intact);
    }

    private Optional<Checkpoint> checkpoint(VerifierKey key) {
        try {
            return archive.text(DossierFormat.CHECKPOINT)
                    .flatMap(SignedNote::parse)
                    .flatMap(note -> Checkpoint.signedBy(key, note));
        } catch (Refusal notACheckpoint) {
            return Optional.empty();
        }
    }

    private void checkEvent(int version, String caseId, Checkpoint checkpoint) {
        String path = DossierFormat.event(version);
        Optional<byte[]> leaf = archive.bytes(path);
        if (leaf.isEmpty()) {
            findings.add("event-dropped", version);
            return;
        }
        // With more names than entries, some are missing whatever the rest are.
        if (namedFiles.size() <= Archive.MOST_ENTRIES) {
            namedFiles.addAll(Leaf.filesNamedIn(leaf.get()));
        }
        try {
            JsonNode event = JSON.readTree(leaf.get());
            long logIndex = event.path("logIndex").longValue(-1);
            boolean inPlace = event.path("version").longValue(-1) == version
                    && event.path("streamType").stringValue("").equals("case")
                    && event.path("stream").stringValue("").equals(caseId);
            if (!inPlace || logIndex <= lastLogIndex) {
                findings.add("event-out-of-place", version, path);
            } else if (Proofs.includes(checkpoint, logIndex, Hash.ofLeaf(leaf.get()), proof(version))) {
                lastLogIndex = logIndex;
            } else {
                findings.add("event-not-in-log", version, path);
            }
        } catch (JacksonException | IllegalArgumentException unreadable) {
            findings.add("event-not-in-log", version, path);
        }
    }

    private List<Hash> proof(int version) {
        return JSON.readTree(archive.bytes(DossierFormat.proof(version)).orElse(new byte[0]))
                .path("path")
                .valueStream()
                .map(hash -> Hash.parse(hash.stringValue("")))
                .toList();
    }

    /** The manifest has tied each file to a hash; the events say which hashes belong. */
    private void checkAttachments(Manifest manifest) {
        Set<String> missing = new TreeSet<>(namedFiles);
        manifest.files().forEach((path, file) -> {
            if (path.startsWith(DossierFormat.ATTACHMENTS)) {
                missing.remove(file.sha256());
                if (!namedFiles.contains(file.sha256())
                        || !path.startsWith(DossierFormat.ATTACHMENTS + file.sha256())) {
                    findings.add("attachment-unnamed", path);
                }
            }
        });
        missing.forEach(sha256 -> findings.add("attachment-missing", sha256));
    }
}
