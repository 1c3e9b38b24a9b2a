package org.esimdesk.cases.model;

import java.util.List;
import org.esimdesk.shared.refusal.Refusal;

/** How much one case can hold. Its whole state is in memory while it is used. */
public final class CaseLimits {
    public static final int ITEMS = 1_000;

    /** So that its dossier stays within what a verifier takes. */
    public static final int EVENTS = 20_000;

    private CaseLimits() {}

    public static void checkRoom(List<?> items) {
        if (items.size() >= ITEMS) {
            throw Refusal.conflict("case-full", ITEMS);
        }
    }
}
