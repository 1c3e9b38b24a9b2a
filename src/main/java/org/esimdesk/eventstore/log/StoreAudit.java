package org.esimdesk.eventstore.log;

import java.security.MessageDigest;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.esimdesk.eventstore.database.TableScanner;
import org.esimdesk.shared.merkle.AuditFindings;
import org.esimdesk.shared.merkle.Checkpoint;
import org.esimdesk.shared.merkle.Frontier;
import org.esimdesk.shared.merkle.Hash;
import org.esimdesk.shared.merkle.Leaf;
import org.esimdesk.shared.merkle.Sha256;
import org.esimdesk.shared.merkle.SignedNote;
import org.esimdesk.shared.merkle.VerifierKey;
import org.jspecify.annotations.Nullable;

/** Recomputes a store's whole tree and the hash of every attachment, in one pass and in constant memory for the events. */
public final class StoreAudit {
    private static final int PROGRESS_EVERY = 100_000;

    /** @param root of the tree as it was recomputed */
    public record AuditResult(long events, long attachments, Hash root, AuditFindings findings) {}

    private final AuditFindings findings = new AuditFindings();
    private final VerifierKey key;
    private final Frontier tree = new Frontier();

    /** For each file, an event that names it. */
    private final Map<String, String> namedFiles = new HashMap<>();

    /** The root at each size that a checkpoint asks about, once the pass has reached it. */
    private final Map<Long, Optional<Hash>> roots = new HashMap<>();

    private Instant lastRecordedAt = Instant.MIN;
    private long nextIndex;
    private boolean treeBroken;

    private StoreAudit(VerifierKey key) {
        this.key = key;
    }

    /** @param saved a checkpoint that somebody kept, which the log must still extend */
    public static AuditResult of(
            TableScanner tables, VerifierKey key, @Nullable SignedNote saved, LongConsumer progress) {
        return new StoreAudit(key).run(tables, saved, progress);
    }

    private AuditResult run(TableScanner tables, @Nullable SignedNote saved, LongConsumer progress) {
        List<String> heads = new ArrayList<>();
        tables.scan("log_head", row -> {
            if (heads.isEmpty()) {
                heads.add(row.text("checkpoint"));
            }
        });
        Optional<Checkpoint> kept = Optional.ofNullable(saved).flatMap(note -> Checkpoint.signedBy(key, note));
        kept.ifPresent(checkpoint -> roots.put(checkpoint.size(), Optional.empty()));
        noteRoot();
        tables.scan("event", row -> {
            check(EventRows.leaf(row), row.bytes("hashes"));
            if (nextIndex % PROGRESS_EVERY == 0) {
                progress.accept(nextIndex);
            }
        });
        checkHead(heads);
        if (saved != null && kept.isEmpty()) {
            findings.add("saved-other-key", key.fingerprint());
        }
        kept.ifPresent(this::checkSaved);
        return new AuditResult(tree.size(), checkFiles(tables), tree.root(), findings);
    }

    /** It goes on from the stored hash of a changed event, so that one change is one finding. */
    private void check(Leaf leaf, byte[] storedHashes) {
        if (leaf.logIndex() != nextIndex) {
            findings.add("events-missing", String.valueOf(nextIndex), String.valueOf(leaf.logIndex() - 1));
            treeBroken = true;
        }
        nextIndex = leaf.logIndex() + 1;
        Hash computed = leaf.hash();
        Hash stored = storedHashes.length < Hash.BYTES
                ? Hash.ofEmptyTree()
                : Hash.split(storedHashes).get(0);
        if (!computed.equals(stored)) {
            findings.add("event-changed", name(leaf));
        } else if (leaf.recordedAt().isBefore(lastRecordedAt)) {
            findings.add("time-backwards", name(leaf));
        } else {
            lastRecordedAt = leaf.recordedAt();
        }
        List<Hash> completed = tree.add(stored);
        if (!treeBroken && !Arrays.equals(Hash.join(completed), storedHashes)) {
            long width = 1L << (completed.size() - 1);
            findings.add("subtree-changed", String.valueOf(nextIndex - width), String.valueOf(leaf.logIndex()));
            treeBroken = true;
        }
        noteRoot();
        Stream.of(leaf.stamp(), leaf.data())
                .forEach(json -> Leaf.filesNamedIn(json).forEach(file -> namedFiles.putIfAbsent(file, name(leaf))));
    }

    private void noteRoot() {
        roots.computeIfPresent(tree.size(), (size, unknown) -> Optional.of(tree.root()));
    }

    private void checkHead(List<String> heads) {
        if (heads.isEmpty() && nextIndex == 0) {
            return;
        }
        Optional<Checkpoint> head = heads.stream()
                .findFirst()
                .flatMap(SignedNote::parse)
                .filter(key::signed)
                .map(Checkpoint::in);
        if (head.isEmpty()) {
            findings.add("head-unsigned");
        } else if (head.get().size() > nextIndex) {
            findings.add(
                    "tail-cut",
                    String.valueOf(nextIndex),
                    String.valueOf(head.get().size() - 1));
        } else if (head.get().size() < nextIndex) {
            findings.add("tail-added", String.valueOf(head.get().size()), String.valueOf(nextIndex - 1));
        } else if (!head.get().root().equals(tree.root())) {
            findings.add("root-differs");
        }
    }

    private void checkSaved(Checkpoint saved) {
        if (saved.size() > nextIndex) {
            findings.add("saved-longer", saved.size(), nextIndex);
        } else if (!Optional.of(saved.root()).equals(roots.get(saved.size()))) {
            findings.add("saved-differs", saved.size());
        }
    }

    private long checkFiles(TableScanner tables) {
        Map<String, String> filesByUpload = new HashMap<>();
        tables.scan("stored_file", row -> filesByUpload.put(row.text("upload"), row.text("sha256")));
        Map<String, MessageDigest> contents = new HashMap<>();
        tables.scan(
                "file_piece",
                row -> contents.computeIfAbsent(row.text("upload"), upload -> Sha256.digest())
                        .update(row.bytes("content")));
        filesByUpload.forEach((upload, sha256) -> {
            MessageDigest content = contents.getOrDefault(upload, Sha256.digest());
            if (!HexFormat.of().formatHex(content.digest()).equals(sha256)) {
                findings.add("attachment-changed", sha256, namedFiles.getOrDefault(sha256, "-"));
            }
        });
        Set<String> stored = new HashSet<>(filesByUpload.values());
        namedFiles.forEach((sha256, event) -> {
            if (!stored.contains(sha256)) {
                findings.add("attachment-gone", sha256, event);
            }
        });
        return stored.size();
    }

    private static String name(Leaf leaf) {
        return "%d (%s, %s #%d)"
                .formatted(leaf.logIndex(), leaf.type(), leaf.stream(), leaf.version())
                .replaceAll("\\p{C}", "?");
    }
}
