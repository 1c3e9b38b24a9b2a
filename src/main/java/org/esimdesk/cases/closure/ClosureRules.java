package org.esimdesk.cases.closure;

import java.time.Duration;
import org.esimdesk.cases.model.Case;
import org.esimdesk.cases.model.CaseProgress;
import org.esimdesk.cases.model.CaseRules;
import org.esimdesk.cases.model.Stage;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.registers.Review;
import org.esimdesk.shared.refusal.Provision;
import org.esimdesk.shared.refusal.Refusal;

/** Who may say that the interference persists, close a case and reopen it, and when (resolves 4.2). */
final class ClosureRules {
    /** How long a duty of the affected administration must be overdue before the Bureau may close the case. */
    static final Duration LAPSES_AFTER = Duration.ofDays(90);

    private ClosureRules() {}

    static void requireSomethingToVerify(Case it, EventMetadata metadata) {
        CaseRules.requireAffectedInOpenCase(it, metadata);
        if (it.stage() != Stage.VERIFICATION) {
            throw Refusal.conflict("nothing-to-verify").under(Provision.RESOLVES_4_2);
        }
    }

    static void requireRightToClose(Case it, EventMetadata metadata) {
        if (!metadata.acting().isBureau() || !it.progress().bureauAssists()) {
            CaseRules.requireAffectedInOpenCase(it, metadata);
            return;
        }
        CaseRules.requirePartyToOpenCase(it, metadata);
        if (it.duties().stream()
                .noneMatch(duty -> duty.party().equals(it.parties().affected())
                        && !duty.dueAt().plus(LAPSES_AFTER).isAfter(metadata.recordedAt()))) {
            throw Refusal.conflict("not-lapsed", LAPSES_AFTER.toDays());
        }
    }

    /** A closure that was only recorded from a letter binds none of the other administrations. */
    static void requireRightToReopen(Case it, EventMetadata metadata) {
        CaseProgress.Closure closure = it.progress().closure();
        boolean onlyRecorded = closure != null
                && closure.recordedBy() != null
                && it.recordedActs().stream()
                        .noneMatch(act -> act.version() == closure.version() && act.review() == Review.CONFIRMED);
        if (onlyRecorded) {
            CaseRules.requireAdministration(it, metadata);
        } else {
            CaseRules.requireAffected(it, metadata);
        }
        if (closure == null) {
            throw Refusal.conflict("not-closed");
        }
    }
}
