package org.esimdesk.cases.participation;

import org.esimdesk.cases.model.CaseRule;
import org.esimdesk.cases.model.CaseRules;
import org.esimdesk.shared.refusal.Refusal;

/** Who may release a party, and confirm or disown an act that was recorded for it. */
final class ParticipationRules {
    static final CaseRule RELEASE_PARTY = CaseRules.AFFECTED_WHILE_OPEN.and(
            (it, act) -> !it.parties().responding().isEmpty(), () -> Refusal.conflict("nobody-responding"));

    static final CaseRule REVIEW_RECORD = CaseRules.PARTY
            .and(
                    (it, act) -> it.recordedActs().stream()
                            .anyMatch(recorded -> recorded.party().equals(act.party())),
                    () -> Refusal.forbidden("nothing-to-review"))
            .and((it, act) -> !it.unreviewedBy(act.party()).isEmpty(), () -> Refusal.conflict("nothing-to-review"));

    private ParticipationRules() {}
}
