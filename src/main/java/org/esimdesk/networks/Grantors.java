package org.esimdesk.networks;

import static java.util.Objects.requireNonNullElse;

import org.esimdesk.accounts.Presence;
import org.esimdesk.parties.Actor;
import org.esimdesk.parties.Party;
import org.esimdesk.refusal.Refusal;
import org.esimdesk.registers.Recording;
import org.esimdesk.store.Stamp;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Decides whose act it is when an authorization or an agreement is entered for a network. */
@Component
public class Grantors {
    private final Presence presence;

    Grantors(Presence presence) {
        this.presence = presence;
    }

    public static void checkMayEnter(Actor actor) {
        if (!actor.party().isOperator()) {
            Recording.checkAdministrationOrBureau(actor);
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
    public Stamp stamp(Party grantor, Network network, Stamp own) {
        Party party = own.party();
        if (grantor.equals(party)) {
            return own;
        }
        if (!presence.hasAccounts(grantor)) {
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
