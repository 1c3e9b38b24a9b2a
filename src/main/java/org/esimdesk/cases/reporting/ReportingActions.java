package org.esimdesk.cases.reporting;

import java.util.List;
import org.esimdesk.cases.model.Case;
import org.esimdesk.cases.model.CaseRules;
import org.esimdesk.cases.model.ImmutableLists;
import org.esimdesk.cases.model.Route;
import org.esimdesk.cases.report.InterferenceReport;
import org.esimdesk.cases.report.Observation;
import org.esimdesk.cases.reporting.ReportingCommand.AmendReport;
import org.esimdesk.cases.reporting.ReportingCommand.RouteAgain;
import org.esimdesk.cases.routing.Routing;
import org.esimdesk.cases.routing.SourceNames;
import org.esimdesk.cases.workflow.CaseActionSet;
import org.esimdesk.cases.workflow.CaseGateway;
import org.esimdesk.registers.networks.Networks;
import org.esimdesk.shared.fields.Checked;
import org.esimdesk.shared.fields.Folded;
import org.esimdesk.shared.fields.Inline;
import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.web.forms.FormOptions;
import org.esimdesk.web.resources.Action;
import org.esimdesk.web.resources.RecordContext;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The two actions that can name a source after the report, and so route the case again. */
@Component
class ReportingActions extends CaseActionSet {
    /** @param authorizing for a network alone, picked among those that had authorized it */
    public record IdentifySource(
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

    public record Amend(
            @Inline InterferenceReport complaint,
            @Inline SourceNames source,
            @Prose @Nullable String text) {
        /** Observations are only ever added, so the form starts with none. */
        public static Amend unchanged(RecordContext<Case> context) {
            return new Amend(context.state().file().report().withObservations(List.of()), SourceNames.NONE, null);
        }
    }

    private final Routing routing;
    private final Networks networks;

    ReportingActions(CaseGateway gateway, Routing routing, Networks networks) {
        super(gateway);
        this.routing = routing;
        this.networks = networks;
    }

    @Override
    public List<Action<Case, ?>> actions() {
        return List.of(
                act(IdentifySource.class, CaseRules.PARTY_WHILE_OPEN, this::identify)
                        .offering(this::options),
                act(Amend.class, CaseRules.AFFECTED_WHILE_OPEN, this::amend)
                        .amending(Amend::unchanged)
                        .offering(this::options));
    }

    private void identify(RecordContext<Case> context, IdentifySource identify) {
        if (!identify.authorizing().isEmpty()) {
            CaseRules.ADMINISTRATION_OR_BUREAU_WHILE_OPEN.require(context.state(), context.metadata());
        }
        List<Observation> observed = context.state().file().report().allObservations();
        gateway.send(
                context,
                new RouteAgain(route(context, observed, identify.source(), identify.authorizing()), identify.text()));
    }

    private void amend(RecordContext<Case> context, Amend amend) {
        List<Observation> observed = ImmutableLists.union(
                amend.complaint().allObservations(),
                context.state().file().report().observations());
        gateway.send(
                context,
                new AmendReport(amend.complaint(), route(context, observed, amend.source(), List.of()), amend.text()));
    }

    private FormOptions options(RecordContext<Case> context) {
        return FormOptions.NONE.suggest(
                "network", networks.names(context.actor().party()));
    }

    private Route route(
            RecordContext<Case> context, List<Observation> observed, SourceNames source, List<Party> authorizing) {
        return routing.route(
                new Routing.RoutingQuery(
                        context.actor().party(),
                        context.state().parties().affected(),
                        observed,
                        source,
                        authorizing,
                        List.of()),
                context.state().routedFor());
    }
}
