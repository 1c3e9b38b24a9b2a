package org.esimdesk.registers.filings;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.registers.EntryRules;
import org.esimdesk.shared.refusal.Provision;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.values.EsimKind;

/** Who may do what to a filing, and when. The aggregate and the pages both ask here. */
final class FilingRules {
    private FilingRules() {}

    static void edit(Filing filing, EventMetadata metadata) {
        EntryRules.checkKeeper(filing, metadata);
        checkStatus(filing, FilingStatus.DRAFT, FilingStatus.RETURNED);
    }

    static void withdraw(Filing filing, EventMetadata metadata) {
        EntryRules.checkKeeper(filing, metadata);
        if (filing.status() == FilingStatus.WITHDRAWN) {
            throw Refusal.conflict("wrong-status", filing.status());
        }
    }

    static void returnIt(Filing filing, EventMetadata metadata) {
        byBureau(filing, metadata, FilingStatus.SUBMITTED, FilingStatus.EXAMINED, FilingStatus.DECIDED);
        if (filing.procedure().publication() != null) {
            throw Refusal.conflict("wrong-status", FilingStatus.PUBLISHED);
        }
    }

    /** A published finding is examined again if it is qualified, or was only recorded for the Bureau. */
    static void examine(Filing filing, EventMetadata metadata) {
        byBureau(
                filing,
                metadata,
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

    static void decide(Filing filing, EventMetadata metadata) {
        byBureau(filing, metadata, FilingStatus.EXAMINED, FilingStatus.DECIDED);
    }

    static void publish(Filing filing, EventMetadata metadata) {
        byBureau(filing, metadata, FilingStatus.DECIDED);
    }

    static void recordPublication(Filing filing, EventMetadata metadata) {
        if (!filing.keptBy(metadata.party())) {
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

    private static void byBureau(Filing filing, EventMetadata metadata, FilingStatus... allowed) {
        if (!metadata.party().isBureau()) {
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
