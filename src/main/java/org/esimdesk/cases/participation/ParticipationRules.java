package org.esimdesk.cases.participation;

import org.esimdesk.cases.model.Case;
import org.esimdesk.cases.model.CaseRules;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.shared.refusal.Refusal;

/** Who may release a party, and confirm or disown an act that was recorded for it. */
final class ParticipationRules {

    private ParticipationRules() {}

    static void requireSomebodyToRelease(Case it, EventMetadata metadata) {
        CaseRules.requireAffectedInOpenCase(it, metadata);
        if (it.parties().responding().isEmpty()) {
            throw Refusal.conflict("nobody-responding");
        }
    }

    static void requireActToReview(Case it, EventMetadata metadata) {
        CaseRules.requireParty(it, metadata);
        if (it.recordedActs().stream().noneMatch(act -> act.party().equals(metadata.party()))) {
            throw Refusal.forbidden("nothing-to-review");
        }
        if (it.unreviewedBy(metadata.party()).isEmpty()) {
            throw Refusal.conflict("nothing-to-review");
        }
    }
}
