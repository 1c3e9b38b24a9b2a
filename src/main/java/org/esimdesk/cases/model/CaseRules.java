package org.esimdesk.cases.model;

import java.time.Duration;
import java.util.List;
import java.util.function.Predicate;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.registers.Review;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Provision;
import org.esimdesk.shared.refusal.Refusal;

/**
 * Who may take each action, and when. The aggregate enforces these, and pages offer what passes them. Each asks "is it
 * yours to do?" before "can it be done now?".
 */
public final class CaseRules {
    /** How long a duty of the affected administration must be overdue before the Bureau may close the case. */
    static final Duration LAPSES_AFTER = Duration.ofDays(90);

    private CaseRules() {}

    /** Messages, attachments, requests for information, and identifying the source. */
    public static void requirePartyToOpenCase(Case it, EventMetadata metadata) {
        requireParty(it, metadata);
        requireOpen(it);
    }

    /** Notes, which a closed case allows too. */
    public static void requireParty(Case it, EventMetadata metadata) {
        if (!it.parties().includes(metadata.acting()) || !it.parties().includes(metadata.party())) {
            throw Refusal.forbidden("released");
        }
    }

    /** Naming a contact, disputing, and taking a measure. */
    public static void requireResponding(Case it, EventMetadata metadata) {
        requireParty(it, metadata);
        if (!it.parties().responding().contains(metadata.acting())) {
            throw Refusal.forbidden("only-responding").under(Provision.RESOLVES_4);
        }
        requireOpen(it);
    }

    public static void requireUnacknowledged(Case it, EventMetadata metadata) {
        requireResponding(it, metadata);
        if (it.parties().find(metadata.acting()).orElseThrow().acknowledgedAt() != null) {
            throw Refusal.conflict("already-acknowledged").under(Provision.NO_15_35);
        }
    }

    public static void requireSomebodyToAsk(Case it, EventMetadata metadata) {
        requirePartyToOpenCase(it, metadata);
        if (it.parties().active().size() == 1) {
            throw Refusal.conflict("nobody-to-ask").under(Provision.RESOLVES_4_1);
        }
    }

    public static void requireUnansweredRequest(Case it, EventMetadata metadata) {
        requireParty(it, metadata);
        Predicate<InformationRequests.InformationRequest> own =
                request -> request.to().equals(metadata.acting());
        if (it.requests().all().stream().noneMatch(own)) {
            throw Refusal.forbidden("only-addressee").under(Provision.RESOLVES_4_1);
        }
        requireOpen(it);
        if (it.requests().unanswered().stream().noneMatch(own)) {
            throw Refusal.conflict("already-answered").under(Provision.RESOLVES_4_1);
        }
    }

    public static void requireAdministrationOrBureau(Case it, EventMetadata metadata) {
        if (!metadata.acting().isBureau()) {
            requireAdministration(it, metadata);
        }
        requirePartyToOpenCase(it, metadata);
    }

    public static void requireSomebodyToRelease(Case it, EventMetadata metadata) {
        requireAffectedInOpenCase(it, metadata);
        if (it.parties().responding().isEmpty()) {
            throw Refusal.conflict("nobody-responding");
        }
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

    public static void requireSomethingToVerify(Case it, EventMetadata metadata) {
        requireAffectedInOpenCase(it, metadata);
        if (it.stage() != Stage.VERIFICATION) {
            throw Refusal.conflict("nothing-to-verify").under(Provision.RESOLVES_4_2);
        }
    }

    public static void requireRightToClose(Case it, EventMetadata metadata) {
        if (!metadata.acting().isBureau() || !it.progress().bureauAssists()) {
            requireAffectedInOpenCase(it, metadata);
            return;
        }
        requirePartyToOpenCase(it, metadata);
        if (it.duties().stream()
                .noneMatch(duty -> duty.party().equals(it.parties().affected())
                        && !duty.dueAt().plus(LAPSES_AFTER).isAfter(metadata.recordedAt()))) {
            throw Refusal.conflict("not-lapsed", LAPSES_AFTER.toDays());
        }
    }

    /** A closure that was only recorded from a letter binds none of the other administrations. */
    public static void requireRightToReopen(Case it, EventMetadata metadata) {
        CaseProgress.Closure closure = it.progress().closure();
        boolean onlyRecorded = closure != null
                && closure.recordedBy() != null
                && it.recordedActs().stream()
                        .noneMatch(act -> act.version() == closure.version() && act.review() == Review.CONFIRMED);
        if (onlyRecorded) {
            requireAdministration(it, metadata);
        } else {
            requireAffected(it, metadata);
        }
        if (closure == null) {
            throw Refusal.conflict("not-closed");
        }
    }

    public static void requireActToReview(Case it, EventMetadata metadata) {
        requireParty(it, metadata);
        if (it.recordedActs().stream().noneMatch(act -> act.party().equals(metadata.party()))) {
            throw Refusal.forbidden("nothing-to-review");
        }
        if (unreviewed(it, metadata.party()).isEmpty()) {
            throw Refusal.conflict("nothing-to-review");
        }
    }

    public static List<RecordedAct> unreviewed(Case it, Party party) {
        return it.recordedActs().stream()
                .filter(act -> act.party().equals(party) && act.review() == null)
                .toList();
    }

    public static void requireOpen(Case it) {
        if (it.stage() == Stage.CLOSED) {
            throw Refusal.conflict("case-closed");
        }
    }
}
