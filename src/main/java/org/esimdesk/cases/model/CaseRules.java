package org.esimdesk.cases.model;

import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.shared.refusal.Provision;
import org.esimdesk.shared.refusal.Refusal;

/**
 * The rules that the stages of a case share. The aggregate enforces them, and pages offer the actions that pass them. Each asks "is it
 * yours to do?" before "can it be done now?".
 */
public final class CaseRules {

    private CaseRules() {}

    public static void requirePartyToOpenCase(Case it, EventMetadata metadata) {
        requireParty(it, metadata);
        requireOpen(it);
    }

    /** Both the party whose act it is and the one that records it must still be in the case. */
    public static void requireParty(Case it, EventMetadata metadata) {
        if (!it.parties().includes(metadata.acting()) || !it.parties().includes(metadata.party())) {
            throw Refusal.forbidden("released");
        }
    }

    /** An authorizing or notifying administration, in an open case. */
    public static void requireResponding(Case it, EventMetadata metadata) {
        requireParty(it, metadata);
        if (!it.parties().responding().contains(metadata.acting())) {
            throw Refusal.forbidden("only-responding").under(Provision.RESOLVES_4);
        }
        requireOpen(it);
    }

    public static void requireAdministrationOrBureau(Case it, EventMetadata metadata) {
        if (!metadata.acting().isBureau()) {
            requireAdministration(it, metadata);
        }
        requirePartyToOpenCase(it, metadata);
    }

    public static void requireAdministration(Case it, EventMetadata metadata) {
        requireParty(it, metadata);
        if (!metadata.acting().isAdministration()) {
            throw Refusal.forbidden("only-administrations");
        }
    }

    public static void requireAdministrationInOpenCase(Case it, EventMetadata metadata) {
        requireAdministration(it, metadata);
        requireOpen(it);
    }

    public static void requireAffected(Case it, EventMetadata metadata) {
        requireParty(it, metadata);
        if (!metadata.acting().equals(it.parties().affected())) {
            throw Refusal.forbidden("only-affected").under(Provision.RESOLVES_4);
        }
    }

    public static void requireAffectedInOpenCase(Case it, EventMetadata metadata) {
        requireAffected(it, metadata);
        requireOpen(it);
    }

    public static void requireOpen(Case it) {
        if (it.stage() == Stage.CLOSED) {
            throw Refusal.conflict("case-closed");
        }
    }
}
