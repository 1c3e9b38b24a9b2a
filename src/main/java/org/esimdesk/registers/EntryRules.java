package org.esimdesk.registers;

import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.shared.refusal.Refusal;

/** The rules that all registers share: who may change an entry, and who may confirm or disown a recorded one. */
public final class EntryRules {
    private EntryRules() {}

    /** Refuses anybody but the entry's owner, or the party that records for it. */
    public static void checkKeeper(RegisterEntry entry, EventMetadata metadata) {
        if (!metadata.acting().equals(entry.custody().owner())) {
            throw Refusal.forbidden("only-owner", entry.custody().owner());
        }
        if (entry.custody().disowned()) {
            throw Refusal.conflict("entry-disowned");
        }
    }

    static void checkMayReview(RegisterEntry entry, EventMetadata metadata) {
        if (!metadata.party().equals(entry.custody().owner())) {
            throw Refusal.forbidden("only-owner", entry.custody().owner());
        }
        if (!entry.custody().awaitsReview()) {
            throw Refusal.conflict("nothing-to-review");
        }
    }
}
