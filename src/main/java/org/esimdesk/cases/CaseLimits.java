package org.esimdesk.cases;

import java.util.List;
import org.esimdesk.refusal.Refusal;

/** How much one case can hold. Its whole state is in memory while it is used. */
final class CaseLimits {
    static final int ITEMS = 1_000;

    /** So that its dossier stays within what a verifier takes. */
    static final int EVENTS = 20_000;

    private CaseLimits() {}

    static void checkRoom(List<?> items) {
        if (items.size() >= ITEMS) {
            throw Refusal.conflict("case-full", ITEMS);
        }
    }
}
