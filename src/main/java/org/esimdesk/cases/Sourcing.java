package org.esimdesk.cases;

import java.util.List;
import org.esimdesk.cases.CaseCommand.ChangeComplaint;
import org.esimdesk.cases.CaseCommand.RouteAgain;
import org.esimdesk.complaint.Complaint;
import org.esimdesk.complaint.Observation;
import org.esimdesk.desks.Attempt;
import org.esimdesk.fields.Checked;
import org.esimdesk.fields.Folded;
import org.esimdesk.fields.Inline;
import org.esimdesk.fields.Prose;
import org.esimdesk.forms.Offers;
import org.esimdesk.networks.Networks;
import org.esimdesk.parties.Party;
import org.esimdesk.refusal.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The two actions that can name a source after the report, and so route the case again. */
@Component
class Sourcing {
    /** @param authorizing for a network alone, picked among those that had authorized it */
    record IdentifySource(
            @Inline SourceNames source,
            @Prose String text,
            @Folded List<Party> authorizing) implements Checked {
        @Override
        public void check() {
            if (source.equals(SourceNames.NONE)) {
                throw Refusal.invalid("terminal", "terminal-or-network");
            }
        }
    }

    record Amend(
            @Inline Complaint complaint,
            @Inline SourceNames source,
            @Prose @Nullable String text) {
        /** Observations are only ever added, so the form starts with none. */
        static Amend unchanged(Attempt<Case> attempt) {
            return new Amend(attempt.state().file().complaint().withObservations(List.of()), SourceNames.NONE, null);
        }
    }

    private final Cases cases;
    private final Routing routing;
    private final Networks networks;

    Sourcing(Cases cases, Routing routing, Networks networks) {
        this.cases = cases;
        this.routing = routing;
        this.networks = networks;
    }

    void identify(Attempt<Case> attempt, IdentifySource identify) {
        if (!identify.authorizing().isEmpty()) {
            CaseRules.addParty(attempt.state(), attempt.stamp());
        }
        List<Observation> observed = attempt.state().file().complaint().allObservations();
        cases.send(
                attempt,
                new RouteAgain(route(attempt, observed, identify.source(), identify.authorizing()), identify.text()));
    }

    void amend(Attempt<Case> attempt, Amend amend) {
        List<Observation> observed = Lists.union(
                amend.complaint().allObservations(),
                attempt.state().file().complaint().observations());
        cases.send(
                attempt,
                new ChangeComplaint(
                        amend.complaint(), route(attempt, observed, amend.source(), List.of()), amend.text()));
    }

    Offers offers(Attempt<Case> attempt) {
        return Offers.NONE.suggest("network", networks.names(attempt.actor().party()));
    }

    private Route route(
            Attempt<Case> attempt, List<Observation> observed, SourceNames source, List<Party> authorizing) {
        return routing.route(new Routing.Question(
                attempt.actor().party(),
                attempt.state().parties().affected(),
                observed,
                source,
                authorizing,
                List.of()));
    }
}
