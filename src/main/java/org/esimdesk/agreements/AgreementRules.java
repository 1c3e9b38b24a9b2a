package org.esimdesk.agreements;

import java.util.List;
import org.esimdesk.refusal.Refusal;
import org.esimdesk.registers.EntryAggregate;
import org.esimdesk.store.Stamp;

/** Who may do what to an agreement, and when. The aggregate and the pages both ask here. */
final class AgreementRules {
    private AgreementRules() {}

    static void decide(Agreement agreement, Stamp stamp) {
        EntryAggregate.checkKeeper(agreement, stamp);
        checkStatus(agreement, stamp, AgreementStatus.REQUESTED);
    }

    /** An applicant can amend until the decision. Amending an expired agreement renews it. */
    static void amend(Agreement agreement, Stamp stamp) {
        if (!isOwnRequest(agreement, stamp)) {
            EntryAggregate.checkKeeper(agreement, stamp);
            checkStatus(agreement, stamp, AgreementStatus.REQUESTED, AgreementStatus.GRANTED, AgreementStatus.EXPIRED);
        }
    }

    /** The applicant withdraws its request, and the grantor its agreement. */
    static void withdraw(Agreement agreement, Stamp stamp) {
        if (!isOwnRequest(agreement, stamp)) {
            EntryAggregate.checkKeeper(agreement, stamp);
            checkStatus(agreement, stamp, AgreementStatus.GRANTED);
        }
    }

    private static boolean isOwnRequest(Agreement agreement, Stamp stamp) {
        return agreement.statuses().latest() == AgreementStatus.REQUESTED
                && stamp.acting().equals(agreement.applicant());
    }

    private static void checkStatus(Agreement agreement, Stamp stamp, AgreementStatus... allowed) {
        AgreementStatus status = agreement.statusOn(stamp.recordedAt());
        if (!List.of(allowed).contains(status)) {
            throw Refusal.conflict("wrong-status", status);
        }
    }
}
