package org.esimdesk.registers.authorizations;

import java.util.List;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.registers.EntryRules;
import org.esimdesk.registers.authorizations.Acceptance.AcceptanceStatus;
import org.esimdesk.shared.refusal.Refusal;

/** Who may do what to an authorization, and when. The aggregate and the pages both ask here. */
final class AuthorizationRules {
    private AuthorizationRules() {}

    static void decide(Authorization authorization, EventMetadata metadata) {
        byGrantor(authorization, metadata, Standing.APPLIED_FOR);
    }

    static void withdraw(Authorization authorization, EventMetadata metadata) {
        if (!metadata.acting().equals(authorization.applicant())) {
            throw Refusal.forbidden("only-applicant");
        }
        checkStanding(authorization, metadata, Standing.APPLIED_FOR);
    }

    /** An applicant can amend until the decision. An ended authorization can still be corrected. */
    static void amend(Authorization authorization, EventMetadata metadata) {
        if (authorization.standing() != Standing.APPLIED_FOR
                || !metadata.acting().equals(authorization.applicant())) {
            byGrantor(
                    authorization,
                    metadata,
                    Standing.APPLIED_FOR,
                    Standing.GRANTED,
                    Standing.SUSPENDED,
                    Standing.EXPIRED,
                    Standing.REVOKED);
        }
    }

    static void renew(Authorization authorization, EventMetadata metadata) {
        byGrantor(authorization, metadata, Standing.GRANTED, Standing.SUSPENDED, Standing.EXPIRED);
    }

    static void suspend(Authorization authorization, EventMetadata metadata) {
        byGrantor(authorization, metadata, Standing.GRANTED);
    }

    static void reinstate(Authorization authorization, EventMetadata metadata) {
        byGrantor(authorization, metadata, Standing.SUSPENDED);
    }

    static void revoke(Authorization authorization, EventMetadata metadata) {
        byGrantor(authorization, metadata, Standing.GRANTED, Standing.SUSPENDED);
    }

    static void accept(Authorization authorization, EventMetadata metadata) {
        byNetwork(authorization, metadata, AcceptanceStatus.AWAITED, AcceptanceStatus.CONTESTED);
    }

    /** What it has once accepted, or asked for, a network cannot shake off when an order is due. */
    static void contest(Authorization authorization, EventMetadata metadata) {
        byNetwork(authorization, metadata, AcceptanceStatus.AWAITED, AcceptanceStatus.PRESUMED);
    }

    private static void byNetwork(Authorization authorization, EventMetadata metadata, AcceptanceStatus... allowed) {
        if (!metadata.party().answerable().equals(authorization.notifying())) {
            throw Refusal.forbidden("only-owner", authorization.notifying());
        }
        if (!List.of(allowed).contains(authorization.acceptance().status())) {
            throw Refusal.conflict("wrong-status", authorization.acceptance().status());
        }
    }

    private static void byGrantor(Authorization authorization, EventMetadata metadata, Standing... allowed) {
        EntryRules.checkKeeper(authorization, metadata);
        checkStanding(authorization, metadata, allowed);
    }

    private static void checkStanding(Authorization authorization, EventMetadata metadata, Standing... allowed) {
        Standing standing = authorization.standingOn(metadata.recordedAt());
        if (!List.of(allowed).contains(standing)) {
            throw Refusal.conflict("wrong-status", standing);
        }
        metadata.checkNotBefore(authorization.earliestAct());
    }
}
