package org.esimdesk.filings;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.esimdesk.radio.EsimKind;
import org.esimdesk.refusal.Provision;
import org.esimdesk.refusal.Refusal;
import org.esimdesk.registers.EntryAggregate;
import org.esimdesk.store.Stamp;

/** Who may do what to a filing, and when. The aggregate and the pages both ask here. */
final class FilingRules {
    private FilingRules() {}

    static void edit(Filing filing, Stamp stamp) {
        EntryAggregate.checkKeeper(filing, stamp);
        checkStatus(filing, FilingStatus.DRAFT, FilingStatus.RETURNED);
    }

    static void withdraw(Filing filing, Stamp stamp) {
        EntryAggregate.checkKeeper(filing, stamp);
        if (filing.status() == FilingStatus.WITHDRAWN) {
            throw Refusal.conflict("wrong-status", filing.status());
        }
    }

    static void returnIt(Filing filing, Stamp stamp) {
        byBureau(filing, stamp, FilingStatus.SUBMITTED, FilingStatus.EXAMINED, FilingStatus.DECIDED);
        if (filing.procedure().publication() != null) {
            throw Refusal.conflict("wrong-status", FilingStatus.PUBLISHED);
        }
    }

    /** A published finding is examined again if it is qualified, or was only recorded for the Bureau. */
    static void examine(Filing filing, Stamp stamp) {
        byBureau(
                filing,
                stamp,
                FilingStatus.SUBMITTED,
                FilingStatus.EXAMINED,
                FilingStatus.DECIDED,
                FilingStatus.PUBLISHED);
        if (filing.status() == FilingStatus.PUBLISHED
                && filing.procedure().isPublic()
                && filing.finding() != Finding.QUALIFIED_FAVOURABLE) {
            throw Refusal.conflict("finding-final").under(Provision.INSTRUCTS_3);
        }
    }

    static void decide(Filing filing, Stamp stamp) {
        byBureau(filing, stamp, FilingStatus.EXAMINED, FilingStatus.DECIDED);
    }

    static void publish(Filing filing, Stamp stamp) {
        byBureau(filing, stamp, FilingStatus.DECIDED);
    }

    static void recordPublication(Filing filing, Stamp stamp) {
        if (!filing.keptBy(stamp.party())) {
            throw Refusal.forbidden("only-owner", filing.custody().owner());
        }
        checkStatus(filing, FilingStatus.SUBMITTED, FilingStatus.PUBLISHED);
        if (filing.procedure().isPublic()) {
            throw Refusal.conflict("wrong-status", filing.status());
        }
    }

    static void checkPossible(Filing filing, Finding finding) {
        if (finding != Finding.QUALIFIED_FAVOURABLE) {
            return;
        }
        if (filing.station().kind() != EsimKind.AERONAUTICAL) {
            throw Refusal.invalid("finding", "aircraft-only").under(Provision.RESOLVES_8);
        }
        if (!requireNonNull(filing.procedure().commitments()).commitsToPfdLimits()) {
            throw Refusal.invalid("finding", "no-pfd-commitment").under(Provision.RESOLVES_8);
        }
    }

    private static void byBureau(Filing filing, Stamp stamp, FilingStatus... allowed) {
        if (!stamp.party().isBureau()) {
            throw Refusal.forbidden("only-bureau").under(Provision.RESOLVES_1_1_5);
        }
        if (filing.custody().disowned()) {
            throw Refusal.conflict("entry-disowned");
        }
        checkStatus(filing, allowed);
    }

    private static void checkStatus(Filing filing, FilingStatus... allowed) {
        if (!List.of(allowed).contains(filing.status())) {
            throw Refusal.conflict("wrong-status", filing.status());
        }
    }
}
