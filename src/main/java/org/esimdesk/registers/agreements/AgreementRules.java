package org.esimdesk.registers.agreements;

import java.util.List;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.registers.EntryRules;
import org.esimdesk.shared.refusal.Refusal;

/** Who may do what to an agreement, and when. The aggregate and the pages both ask here. */
final class AgreementRules {
    private AgreementRules() {}

    static void decide(Agreement agreement, EventMetadata metadata) {
        EntryRules.checkKeeper(agreement, metadata);
        checkStatus(agreement, metadata, AgreementStatus.REQUESTED);
    }

    /** An applicant can amend until the decision. Amending an expired agreement renews it. */
    static void amend(Agreement agreement, EventMetadata metadata) {
        if (!isOwnRequest(agreement, metadata)) {
            EntryRules.checkKeeper(agreement, metadata);
            checkStatus(
                    agreement, metadata, AgreementStatus.REQUESTED, AgreementStatus.GRANTED, AgreementStatus.EXPIRED);
        }
    }

    /** The applicant withdraws its request, and the grantor its agreement. */
    static void withdraw(Agreement agreement, EventMetadata metadata) {
        if (!isOwnRequest(agreement, metadata)) {
            EntryRules.checkKeeper(agreement, metadata);
            checkStatus(agreement, metadata, AgreementStatus.GRANTED);
        }
    }

    private static boolean isOwnRequest(Agreement agreement, EventMetadata metadata) {
        return agreement.statuses().latest() == AgreementStatus.REQUESTED
                && metadata.acting().equals(agreement.applicant());
    }

    private static void checkStatus(Agreement agreement, EventMetadata metadata, AgreementStatus... allowed) {
        AgreementStatus status = agreement.statusOn(metadata.recordedAt());
        if (!List.of(allowed).contains(status)) {
            throw Refusal.conflict("wrong-status", status);
        }
    }
}
