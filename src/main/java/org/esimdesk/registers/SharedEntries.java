package org.esimdesk.registers;

import java.util.Set;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.views.CachedLookup;
import org.esimdesk.shared.parties.Party;
import org.springframework.stereotype.Component;

/** The recorded entries that a case was routed with, which the case's parties may therefore see. */
@Component
public class SharedEntries {
    record SharedEntryRow(String id, Party party, String entry) {}

    private final CachedLookup<Party, Set<String>> byParty;

    SharedEntries(Store store) {
        this.byParty = store.cached(
                null,
                party -> Set.copyOf(store.queries()
                        .allDistinct("v.entry", "view_shared_entry", Condition.where("v.party = ?", party))));
    }

    /** For the projection of cases to write. */
    public static Record row(String inCase, Party party, String entry) {
        return new SharedEntryRow(inCase, party, entry);
    }

    /** For an entry that is in hand, what {@link EntryAccess#holdingForAll} or {@link EntryAccess#entrustedTo} says of its row. */
    public boolean openTo(Party party, RegisterEntry entry) {
        Custody custody = entry.custody();
        return custody.holdsForAll()
                || party.equals(custody.owner())
                || party.equals(custody.recordedBy())
                || byParty.get(party).contains(entry.id());
    }
}
