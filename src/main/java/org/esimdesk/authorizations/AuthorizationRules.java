package org.esimdesk.authorizations;

import java.util.List;
import org.esimdesk.refusal.Refusal;
import org.esimdesk.registers.EntryAggregate;
import org.esimdesk.store.Stamp;

/** Who may do what to an authorization, and when. The aggregate and the pages both ask here. */
final class AuthorizationRules {
    private AuthorizationRules() {}

    static void decide(Authorization authorization, Stamp stamp) {
        byGrantor(authorization, stamp, Standing.APPLIED_FOR);
    }

    static void withdraw(Authorization authorization, Stamp stamp) {
        if (!stamp.acting().equals(authorization.applicant())) {
            throw Refusal.forbidden("only-applicant");
        }
        checkStanding(authorization, stamp, Standing.APPLIED_FOR);
    }

    /** An applicant can amend until the decision. An ended authorization can still be corrected. */
    static void amend(Authorization authorization, Stamp stamp) {
        if (authorization.standing() != Standing.APPLIED_FOR || !stamp.acting().equals(authorization.applicant())) {
            byGrantor(
                    authorization,
                    stamp,
                    Standing.APPLIED_FOR,
                    Standing.GRANTED,
                    Standing.SUSPENDED,
                    Standing.EXPIRED,
                    Standing.REVOKED);
        }
    }

    static void renew(Authorization authorization, Stamp stamp) {
        byGrantor(authorization, stamp, Standing.GRANTED, Standing.SUSPENDED, Standing.EXPIRED);
    }

    static void suspend(Authorization authorization, Stamp stamp) {
        byGrantor(authorization, stamp, Standing.GRANTED);
    }

    static void reinstate(Authorization authorization, Stamp stamp) {
        byGrantor(authorization, stamp, Standing.SUSPENDED);
    }

    static void revoke(Authorization authorization, Stamp stamp) {
        byGrantor(authorization, stamp, Standing.GRANTED, Standing.SUSPENDED);
    }

    private static void byGrantor(Authorization authorization, Stamp stamp, Standing... allowed) {
        EntryAggregate.checkKeeper(authorization, stamp);
        checkStanding(authorization, stamp, allowed);
    }

    private static void checkStanding(Authorization authorization, Stamp stamp, Standing... allowed) {
        Standing standing = authorization.standingOn(stamp.recordedAt());
        if (!List.of(allowed).contains(standing)) {
            throw Refusal.conflict("wrong-status", standing);
        }
    }
}
