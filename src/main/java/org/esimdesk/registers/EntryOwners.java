package org.esimdesk.registers;

import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.users.accounts.PartyAccounts;
import org.springframework.stereotype.Component;

/** Decides for whom a new entry is made. */
@Component
public class EntryOwners {
    private final PartyAccounts partyAccounts;

    EntryOwners(PartyAccounts partyAccounts) {
        this.partyAccounts = partyAccounts;
    }

    /** The metadata for a new entry. If its owner is another party, that party must have no accounts, and the act is recorded in its name. */
    public EventMetadata forOwner(Party owner, EventMetadata metadata) {
        if (!owner.equals(metadata.party())) {
            partyAccounts.checkMayRecord(metadata.party(), owner);
        }
        return metadata.forParty(owner);
    }

    public static void checkAdministrationOrBureau(Actor actor) {
        if (!actor.party().isAdministration() && !actor.party().isBureau()) {
            throw Refusal.forbidden("only-administrations");
        }
    }
}
