package org.esimdesk.registers;

import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.shared.parties.Party;

/** Who may use and see a register's entries, as conditions on the {@link CustodyColumns} of its view. */
public final class EntryAccess {
    private EntryAccess() {}

    /** The rows that may route a party's cases and permit things for it. */
    public static Condition holdingFor(Party party) {
        return Condition.where("v.holds_for IN (?, ?)", Custody.ALL, party);
    }

    public static Condition holdingForAll() {
        return Condition.where("v.holds_for = ?", Custody.ALL);
    }

    /** The rows that a party sees as their owner or recorder, or because one of its cases was routed with them. */
    public static Condition entrustedTo(Party party) {
        return Condition.where(
                "v.owner = ? OR v.recorded_by = ? OR v.id IN (SELECT entry FROM view_shared_entry WHERE party = ?)",
                party,
                party,
                party);
    }
}
