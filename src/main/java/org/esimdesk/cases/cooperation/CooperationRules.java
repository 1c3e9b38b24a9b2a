package org.esimdesk.cases.cooperation;

import java.util.function.Predicate;
import org.esimdesk.cases.model.Case;
import org.esimdesk.cases.model.CaseRules;
import org.esimdesk.cases.model.InformationRequests;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.shared.refusal.Provision;
import org.esimdesk.shared.refusal.Refusal;

/** Who may acknowledge a report, ask for information and give it, and when (resolves 4.1). */
final class CooperationRules {

    private CooperationRules() {}

    static void requireUnacknowledged(Case it, EventMetadata metadata) {
        CaseRules.requireResponding(it, metadata);
        if (it.parties().find(metadata.acting()).orElseThrow().acknowledgedAt() != null) {
            throw Refusal.conflict("already-acknowledged").under(Provision.NO_15_35);
        }
    }

    static void requireSomebodyToAsk(Case it, EventMetadata metadata) {
        CaseRules.requirePartyToOpenCase(it, metadata);
        if (it.parties().active().size() == 1) {
            throw Refusal.conflict("nobody-to-ask").under(Provision.RESOLVES_4_1);
        }
    }

    static void requireUnansweredRequest(Case it, EventMetadata metadata) {
        CaseRules.requireParty(it, metadata);
        Predicate<InformationRequests.InformationRequest> own =
                request -> request.to().equals(metadata.acting());
        if (it.requests().all().stream().noneMatch(own)) {
            throw Refusal.forbidden("only-addressee").under(Provision.RESOLVES_4_1);
        }
        CaseRules.requireOpen(it);
        if (it.requests().unanswered().stream().noneMatch(own)) {
            throw Refusal.conflict("already-answered").under(Provision.RESOLVES_4_1);
        }
    }
}
