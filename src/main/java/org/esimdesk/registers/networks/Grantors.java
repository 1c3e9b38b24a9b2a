package org.esimdesk.registers.networks;

import static java.util.Objects.requireNonNullElse;

import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.registers.EntryOwners;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.users.accounts.PartyAccounts;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Works out who is acting when an authorization or an agreement is entered: the grantor itself, somebody recording its grant, or an applicant. */
@Component
public class Grantors {
    private final PartyAccounts partyAccounts;

    Grantors(PartyAccounts partyAccounts) {
        this.partyAccounts = partyAccounts;
    }

    public static void checkMayEnter(Actor actor) {
        if (!actor.party().isOperator()) {
            EntryOwners.checkAdministrationOrBureau(actor);
        }
    }

    /** An administration means itself unless it names another. */
    public static Party meant(@Nullable Party named, Party entering) {
        if (named == null && !entering.isAdministration()) {
            throw Refusal.invalid("grantor", "required");
        }
        return requireNonNullElse(named, entering).checkAdministration("grantor");
    }

    /** The grantor's own grant, a record of the grant of one with no accounts, or the network's application. */
    public EventMetadata metadata(Party grantor, Network network, EventMetadata own) {
        Party party = own.party();
        if (grantor.equals(party)) {
            return own;
        }
        if (!partyAccounts.hasAccounts(grantor)) {
            if (party.isOperator()) {
                throw Refusal.invalid("grantor", "grantor-absent", grantor);
            }
            return own.forParty(grantor);
        }
        if (!party.equals(network.notifying()) && !party.equals(network.operator())) {
            throw Refusal.forbidden("only-network-applies", grantor);
        }
        return own;
    }
}
