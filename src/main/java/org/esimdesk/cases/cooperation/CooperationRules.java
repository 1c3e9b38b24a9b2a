package org.esimdesk.cases.cooperation;

import java.util.List;
import org.esimdesk.cases.model.CaseRule;
import org.esimdesk.cases.model.CaseRules;
import org.esimdesk.cases.model.InformationRequests;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.shared.refusal.Provision;
import org.esimdesk.shared.refusal.Refusal;

/** Who may acknowledge a report, ask for information and give it, and when (resolves 4.1). */
final class CooperationRules {
    static final CaseRule ACKNOWLEDGE = CaseRules.RESPONDING_WHILE_OPEN.and(
            (it, act) -> it.parties().find(act.acting()).orElseThrow().acknowledgedAt() == null,
            () -> Refusal.conflict("already-acknowledged").under(Provision.NO_15_35));

    static final CaseRule REQUEST_INFORMATION = CaseRules.PARTY_WHILE_OPEN.and(
            (it, act) -> it.parties().active().size() > 1,
            () -> Refusal.conflict("nobody-to-ask").under(Provision.RESOLVES_4_1));

    static final CaseRule PROVIDE_INFORMATION = CaseRules.PARTY
            .and(
                    (it, act) -> anyTo(act, it.requests().all()),
                    () -> Refusal.forbidden("only-addressee").under(Provision.RESOLVES_4_1))
            .and(CaseRules.OPEN)
            .and(
                    (it, act) -> anyTo(act, it.requests().unanswered()),
                    () -> Refusal.conflict("already-answered").under(Provision.RESOLVES_4_1));

    private CooperationRules() {}

    private static boolean anyTo(EventMetadata act, List<InformationRequests.InformationRequest> requests) {
        return requests.stream().anyMatch(request -> request.to().equals(act.acting()));
    }
}
