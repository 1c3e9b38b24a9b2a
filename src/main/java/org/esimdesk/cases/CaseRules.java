package org.esimdesk.cases;

import java.time.Duration;
import java.util.List;
import java.util.function.Predicate;
import org.esimdesk.parties.Party;
import org.esimdesk.refusal.Provision;
import org.esimdesk.refusal.Refusal;
import org.esimdesk.registers.Review;
import org.esimdesk.store.Stamp;

/**
 * Who may take each action, and when. The aggregate enforces these, and pages offer what passes them. Each asks "is it
 * yours to do?" before "can it be done now?".
 */
final class CaseRules {
    /** How long a duty of the affected administration must be overdue before the Bureau may close the case. */
    static final Duration LAPSES_AFTER = Duration.ofDays(90);

    private CaseRules() {}

    /** Messages, attachments, requests for information, and identifying the source. */
    static void anyParty(Case it, Stamp stamp) {
        party(it, stamp);
        open(it);
    }

    /** Notes, which a closed case allows too. */
    static void party(Case it, Stamp stamp) {
        if (!it.parties().includes(stamp.acting()) || !it.parties().includes(stamp.party())) {
            throw Refusal.forbidden("released");
        }
    }

    /** Naming a contact, disputing, and taking a measure. */
    static void respond(Case it, Stamp stamp) {
        party(it, stamp);
        if (!it.parties().responding().contains(stamp.acting())) {
            throw Refusal.forbidden("only-responding").under(Provision.RESOLVES_4);
        }
        open(it);
    }

    static void acknowledge(Case it, Stamp stamp) {
        respond(it, stamp);
        if (it.parties().find(stamp.acting()).orElseThrow().acknowledgedAt() != null) {
            throw Refusal.conflict("already-acknowledged").under(Provision.NO_15_35);
        }
    }

    static void requestInformation(Case it, Stamp stamp) {
        anyParty(it, stamp);
        if (it.parties().active().size() == 1) {
            throw Refusal.conflict("nobody-to-ask").under(Provision.RESOLVES_4_1);
        }
    }

    static void provideInformation(Case it, Stamp stamp) {
        party(it, stamp);
        Predicate<Inquiries.Inquiry> own = inquiry -> inquiry.to().equals(stamp.acting());
        if (it.inquiries().all().stream().noneMatch(own)) {
            throw Refusal.forbidden("only-addressee").under(Provision.RESOLVES_4_1);
        }
        open(it);
        if (it.inquiries().unanswered().stream().noneMatch(own)) {
            throw Refusal.conflict("already-answered").under(Provision.RESOLVES_4_1);
        }
    }

    static void addParty(Case it, Stamp stamp) {
        if (!stamp.acting().isBureau()) {
            informBureau(it, stamp);
        }
        anyParty(it, stamp);
    }

    static void releaseParty(Case it, Stamp stamp) {
        amend(it, stamp);
        if (it.parties().responding().isEmpty()) {
            throw Refusal.conflict("nobody-responding");
        }
    }

    static void informBureau(Case it, Stamp stamp) {
        party(it, stamp);
        if (!stamp.acting().isAdministration()) {
            throw Refusal.forbidden("only-administrations");
        }
    }

    static void requestAssistance(Case it, Stamp stamp) {
        informBureau(it, stamp);
        open(it);
    }

    static void link(Case it, Stamp stamp) {
        party(it, stamp);
        if (!stamp.acting().equals(it.parties().affected())) {
            throw Refusal.forbidden("only-affected").under(Provision.RESOLVES_4);
        }
    }

    static void amend(Case it, Stamp stamp) {
        link(it, stamp);
        open(it);
    }

    static void reportPersisting(Case it, Stamp stamp) {
        amend(it, stamp);
        if (it.stage() != Stage.VERIFICATION) {
            throw Refusal.conflict("nothing-to-verify").under(Provision.RESOLVES_4_2);
        }
    }

    static void close(Case it, Stamp stamp) {
        if (!stamp.acting().isBureau() || !it.progress().bureauAssists()) {
            amend(it, stamp);
            return;
        }
        anyParty(it, stamp);
        if (it.duties().stream()
                .noneMatch(duty -> duty.party().equals(it.parties().affected())
                        && !duty.dueAt().plus(LAPSES_AFTER).isAfter(stamp.recordedAt()))) {
            throw Refusal.conflict("not-lapsed", LAPSES_AFTER.toDays());
        }
    }

    /** A closure that was only recorded from a letter binds none of the other administrations. */
    static void reopen(Case it, Stamp stamp) {
        Progress.Closure closure = it.progress().closure();
        boolean onlyRecorded = closure != null
                && closure.recordedBy() != null
                && it.recordedActs().stream()
                        .noneMatch(act -> act.version() == closure.version() && act.review() == Review.CONFIRMED);
        if (onlyRecorded) {
            informBureau(it, stamp);
        } else {
            link(it, stamp);
        }
        if (closure == null) {
            throw Refusal.conflict("not-closed");
        }
    }

    static void reviewRecord(Case it, Stamp stamp) {
        party(it, stamp);
        if (it.recordedActs().stream().noneMatch(act -> act.party().equals(stamp.party()))) {
            throw Refusal.forbidden("nothing-to-review");
        }
        if (unreviewed(it, stamp.party()).isEmpty()) {
            throw Refusal.conflict("nothing-to-review");
        }
    }

    static List<RecordedAct> unreviewed(Case it, Party party) {
        return it.recordedActs().stream()
                .filter(act -> act.party().equals(party) && act.review() == null)
                .toList();
    }

    static void open(Case it) {
        if (it.stage() == Stage.CLOSED) {
            throw Refusal.conflict("case-closed");
        }
    }
}
