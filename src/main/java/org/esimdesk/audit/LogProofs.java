package org.esimdesk.audit;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.esimdesk.proofs.Checkpoint;
import org.esimdesk.proofs.ConsistencyProof;
import org.esimdesk.proofs.Hash;
import org.esimdesk.proofs.Proofs;
import org.esimdesk.proofs.SignedNote;
import org.esimdesk.refusal.Refusal;
import org.esimdesk.store.Keys;
import org.esimdesk.store.Ledger;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** What the log can prove about itself to a party that kept a checkpoint. */
@Component
class LogProofs {
    enum Verdict {
        EXTENDS,
        REWRITTEN,
        CUT,
        OTHER_KEY
    }

    /** @param proof with which anybody can repeat the check, where the verdict is good */
    record Comparison(
            Verdict verdict,
            long savedSize,
            long presentSize,
            @Nullable ConsistencyProof proof) {}

    private final Ledger ledger;
    private final Keys keys;

    LogProofs(Ledger ledger, Keys keys) {
        this.ledger = ledger;
        this.keys = keys;
    }

    /** @param to the log's present size if absent */
    ConsistencyProof consistency(long from, @Nullable Long to) {
        SignedNote head = ledger.checkpoint();
        long present = Checkpoint.in(head).size();
        long size = requireNonNullElse(to, present);
        if (size > present) {
            throw Refusal.invalid("to", "out-of-range", 0, present);
        }
        if (from > size) {
            throw Refusal.invalid("from", "out-of-range", 0, size);
        }
        return ConsistencyProof.of(
                from, size, ledger.tree().consistency(from, size), size == present ? head.toString() : null);
    }

    Comparison compare(SignedNote saved) {
        SignedNote head = ledger.checkpoint();
        Checkpoint present = Checkpoint.in(head);
        Checkpoint kept = Checkpoint.in(saved);
        if (Checkpoint.signedBy(keys.verifier(), saved).isEmpty()) {
            return new Comparison(Verdict.OTHER_KEY, kept.size(), present.size(), null);
        }
        if (kept.size() > present.size()) {
            return new Comparison(Verdict.CUT, kept.size(), present.size(), null);
        }
        List<Hash> hashes = ledger.tree().consistency(kept.size(), present.size());
        return Proofs.extend(kept, present, hashes)
                ? new Comparison(
                        Verdict.EXTENDS,
                        kept.size(),
                        present.size(),
                        ConsistencyProof.of(kept.size(), present.size(), hashes, head.toString()))
                : new Comparison(Verdict.REWRITTEN, kept.size(), present.size(), null);
    }
}
