package org.esimdesk.oversight.trail;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.esimdesk.eventstore.log.MerkleLog;
import org.esimdesk.eventstore.log.SigningKeys;
import org.esimdesk.shared.merkle.Checkpoint;
import org.esimdesk.shared.merkle.ConsistencyProof;
import org.esimdesk.shared.merkle.Hash;
import org.esimdesk.shared.merkle.Proofs;
import org.esimdesk.shared.merkle.SignedNote;
import org.esimdesk.shared.refusal.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** What the log can prove about itself to a party that kept a checkpoint. */
@Component
class LogProofs {
    enum CheckpointVerdict {
        EXTENDS,
        REWRITTEN,
        CUT,
        OTHER_KEY
    }

    /** @param proof lets anybody repeat the check; given only if the verdict is {@code EXTENDS} */
    record CheckpointComparison(
            CheckpointVerdict verdict,
            long savedSize,
            long presentSize,
            @Nullable ConsistencyProof proof) {}

    private final MerkleLog merkleLog;
    private final SigningKeys keys;

    LogProofs(MerkleLog merkleLog, SigningKeys keys) {
        this.merkleLog = merkleLog;
        this.keys = keys;
    }

    /** @param to the log's present size if absent */
    ConsistencyProof consistency(long from, @Nullable Long to) {
        SignedNote head = merkleLog.checkpoint();
        long present = Checkpoint.in(head).size();
        long size = requireNonNullElse(to, present);
        if (size > present) {
            throw Refusal.invalid("to", "out-of-range", 0, present);
        }
        if (from > size) {
            throw Refusal.invalid("from", "out-of-range", 0, size);
        }
        return ConsistencyProof.of(
                from, size, merkleLog.tree().consistency(from, size), size == present ? head.toString() : null);
    }

    CheckpointComparison compare(SignedNote saved) {
        SignedNote head = merkleLog.checkpoint();
        Checkpoint present = Checkpoint.in(head);
        Checkpoint kept = Checkpoint.in(saved);
        if (Checkpoint.signedBy(keys.verifier(), saved).isEmpty()) {
            return new CheckpointComparison(CheckpointVerdict.OTHER_KEY, kept.size(), present.size(), null);
        }
        if (kept.size() > present.size()) {
            return new CheckpointComparison(CheckpointVerdict.CUT, kept.size(), present.size(), null);
        }
        List<Hash> hashes = merkleLog.tree().consistency(kept.size(), present.size());
        return Proofs.extend(kept, present, hashes)
                ? new CheckpointComparison(
                        CheckpointVerdict.EXTENDS,
                        kept.size(),
                        present.size(),
                        ConsistencyProof.of(kept.size(), present.size(), hashes, head.toString()))
                : new CheckpointComparison(CheckpointVerdict.REWRITTEN, kept.size(), present.size(), null);
    }
}
