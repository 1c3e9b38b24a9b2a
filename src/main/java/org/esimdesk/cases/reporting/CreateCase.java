package org.esimdesk.cases.reporting;

import java.util.List;
import java.util.stream.Stream;
import org.esimdesk.cases.model.Case;
import org.esimdesk.cases.model.Route;
import org.esimdesk.cases.model.ServiceTargets;
import org.esimdesk.cases.report.InterferenceReport;
import org.esimdesk.cases.routing.Routing;
import org.esimdesk.cases.routing.SourceNames;
import org.esimdesk.cases.workflow.CaseGateway;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.Ids;
import org.esimdesk.registers.networks.Networks;
import org.esimdesk.shared.fields.Folded;
import org.esimdesk.shared.fields.Inline;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.parties.Administrations;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Provision;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.users.accounts.PartyAccounts;
import org.esimdesk.web.forms.FormOptions;
import org.esimdesk.web.resources.ActionResult;
import org.esimdesk.web.resources.CreateAction;
import org.esimdesk.web.resources.MetadataFields;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Opens a case from a report: one's own, or one that came by letter. */
@Component
public class CreateCase implements CreateAction<CreateCase.NewReport> {
    /** @param draft the draft that this report finishes, which is then discarded */
    public record NewReport(
            @Inline InterferenceReport complaint,
            @Inline Addressing addressing,
            @Nullable String draft) {}

    /** @param authorizing picked among a named network's authorizers, or named by hand like {@code notifying} */
    record Addressing(
            @Inline SourceNames source,
            @Folded List<Party> authorizing,
            @Folded List<Party> notifying) {}

    /** Without the characters that are mistaken for one another in print or on the telephone. */
    private static final String REFERENCE_CHARACTERS = "2345679ACEFHJKLQRSUWXYZ";

    private final Store store;
    private final ServiceTargets targets;
    private final CaseGateway gateway;
    private final Routing routing;
    private final ReportDrafts drafts;
    private final Networks networks;
    private final PartyAccounts partyAccounts;

    CreateCase(
            Store store,
            ServiceTargets targets,
            CaseGateway gateway,
            Routing routing,
            ReportDrafts drafts,
            Networks networks,
            PartyAccounts partyAccounts) {
        this.store = store;
        this.targets = targets;
        this.gateway = gateway;
        this.routing = routing;
        this.drafts = drafts;
        this.networks = networks;
        this.partyAccounts = partyAccounts;
    }

    @Override
    public Class<NewReport> input() {
        return NewReport.class;
    }

    @Override
    public void guard(Actor actor) {
        if (!actor.party().isAdministration()) {
            throw Refusal.forbidden("only-administrations").under(Provision.RESOLVES_4);
        }
    }

    @Override
    public FormOptions options(Actor actor) {
        return FormOptions.NONE.hide("draft").suggest("network", networks.names(actor.party()));
    }

    @Override
    public boolean recordable() {
        return true;
    }

    @Override
    public Party recordFor(Actor actor, String name) {
        Party affected = Administrations.read(MetadataFields.ON_BEHALF_OF, name)
                .checkAdministration(MetadataFields.ON_BEHALF_OF);
        partyAccounts.checkMayRecord(actor.party(), affected);
        return affected;
    }

    @Override
    public boolean hasOwnPage() {
        return true;
    }

    @Override
    public ActionResult create(Actor actor, NewReport report, EventMetadata metadata) {
        String id = Ids.at(metadata.recordedAt());
        store.send(
                Case.STREAM,
                id,
                new ReportingCommand.Open(id, newReference(), report.complaint(), route(report, metadata), targets),
                metadata);
        if (report.draft() != null) {
            drafts.discard(actor.party(), report.draft());
        }
        return ActionResult.of(id);
    }

    /** Where the report would go. It refuses whatever sending it would refuse. */
    public Route route(NewReport report, EventMetadata metadata) {
        Addressing to = report.addressing();
        Route route = routing.route(new Routing.RoutingQuery(
                metadata.party(),
                metadata.acting(),
                report.complaint().allObservations(),
                to.source(),
                to.authorizing(),
                to.notifying()));
        ReportRules.checkReport(report.complaint(), route, metadata);
        return route;
    }

    private String newReference() {
        return Stream.generate(() -> Ids.from(REFERENCE_CHARACTERS, 4) + "-" + Ids.from(REFERENCE_CHARACTERS, 4))
                .filter(candidate -> gateway.withReference(candidate).isEmpty())
                .findFirst()
                .orElseThrow();
    }
}
