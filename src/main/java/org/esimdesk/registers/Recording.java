package org.esimdesk.registers;

import org.esimdesk.accounts.Presence;
import org.esimdesk.parties.Actor;
import org.esimdesk.parties.Party;
import org.esimdesk.refusal.Refusal;
import org.esimdesk.store.Stamp;
import org.springframework.stereotype.Component;

/** Decides for whom a new entry is made. */
@Component
public class Recording {
    private final Presence presence;

    Recording(Presence presence) {
        this.presence = presence;
    }

    /** The stamp of an entry for this owner: the maker's own, or a recording if the owner is another party. */
    public Stamp forOwner(Party owner, Stamp stamp) {
        if (!owner.equals(stamp.party())) {
            presence.checkMayRecord(stamp.party(), owner);
        }
        return stamp.forParty(owner);
    }

    public static void checkAdministrationOrBureau(Actor actor) {
        if (!actor.party().isAdministration() && !actor.party().isBureau()) {
            throw Refusal.forbidden("only-administrations");
        }
    }
}
