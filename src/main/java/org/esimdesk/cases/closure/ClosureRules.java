package org.esimdesk.cases.closure;

import java.time.Duration;
import org.esimdesk.cases.model.Case;
import org.esimdesk.cases.model.CaseProgress;
import org.esimdesk.cases.model.CaseRule;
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

    static final CaseRule REPORT_PERSISTING = CaseRules.AFFECTED_WHILE_OPEN.and(
            (it, act) -> it.stage() == Stage.VERIFICATION,
            () -> Refusal.conflict("nothing-to-verify").under(Provision.RESOLVES_4_2));

    private static final CaseRule CLOSE_AS_LAPSED = CaseRules.PARTY_WHILE_OPEN.and(
            ClosureRules::lapsed, () -> Refusal.conflict("not-lapsed", LAPSES_AFTER.toDays()));

    static final CaseRule CLOSE =
            (it, act) -> (act.acting().isBureau() && it.progress().bureauAssists()
                            ? CLOSE_AS_LAPSED
                            : CaseRules.AFFECTED_WHILE_OPEN)
                    .refusal(it, act);

    /** A closure that was only recorded from a letter binds none of the other administrations. */
    private static final CaseRule BOUND_BY_NO_CLOSURE =
            (it, act) -> (closureOnlyRecorded(it) ? CaseRules.ADMINISTRATION : CaseRules.AFFECTED).refusal(it, act);

    static final CaseRule REOPEN =
            BOUND_BY_NO_CLOSURE.and((it, act) -> it.progress().closure() != null, () -> Refusal.conflict("not-closed"));

    private ClosureRules() {}

    private static boolean lapsed(Case it, EventMetadata act) {
        return it.duties().stream()
                .anyMatch(duty -> duty.party().equals(it.parties().affected())
                        && !duty.dueAt().plus(LAPSES_AFTER).isAfter(act.recordedAt()));
    }

    private static boolean closureOnlyRecorded(Case it) {
        CaseProgress.Closure closure = it.progress().closure();
        return closure != null
                && closure.recordedBy() != null
                && it.recordedActs().stream()
                        .noneMatch(act -> act.version() == closure.version() && act.review() == Review.CONFIRMED);
    }
}
