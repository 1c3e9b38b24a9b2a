package org.esimdesk.cases.model;

import java.util.List;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Refusal;

/**
 * How much one case can hold. Its whole state is in memory while it is used. Each party keeps a room of its own when the
 * shared one is full, so that nobody can silence the others.
 */
public final class CaseLimits {
    public static final int ITEMS = 1_000;
    public static final int EVENTS = 20_000;

    private static final int OWN_ITEMS = 100;
    private static final int OWN_EVENTS = 1_000;

    /** With every party's own room. It keeps the dossier within what a verifier takes. */
    private static final int ALL_EVENTS = 40_000;

    private CaseLimits() {}

    /** For a list that only one party adds to. */
    public static void checkRoom(List<?> items) {
        if (items.size() >= ITEMS) {
            throw Refusal.conflict("case-full", ITEMS);
        }
    }

    /** @param adding the event that adds to the list */
    public static void checkRoom(Case it, List<?> items, Class<? extends CaseEvent> adding, EventMetadata act) {
        if (it.contributions().count(act.party(), adding) >= OWN_ITEMS) {
            checkRoom(items);
        }
    }

    public static void checkRoomForEvents(Case it, Party party) {
        if (it.version() >= ALL_EVENTS
                || (it.version() >= EVENTS && it.contributions().count(party, CaseEvent.class) >= OWN_EVENTS)) {
            throw Refusal.conflict("case-too-long", EVENTS);
        }
    }
}
