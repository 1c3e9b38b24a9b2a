package org.esimdesk.cases;

import java.util.List;
import org.esimdesk.cases.model.Case;
import org.esimdesk.cases.model.Evidence;
import org.esimdesk.cases.model.Route;
import org.esimdesk.cases.model.Stage;
import org.esimdesk.cases.report.InterferenceReport;
import org.esimdesk.cases.reporting.ReportingCommand.AddEvidence;
import org.esimdesk.cases.reporting.ReportingCommand.Disclose;
import org.esimdesk.cases.routing.Routing;
import org.esimdesk.cases.routing.SourceNames;
import org.esimdesk.cases.workflow.CaseGateway;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Choice;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.web.resources.RecordContext;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Cases as the other modules use them: to read one, add evidence to it, or name its source. */
@Component
public class Cases {
    private static final int MOST_OFFERED = 200;

    /** A case as one of its parties sees it. */
    public record VisibleCase(
            Ref ref, Object title, InterferenceReport report, Party affected, boolean open, boolean released) {}

    private final CaseResource resource;
    private final CaseGateway gateway;
    private final Routing routing;
    private final Store store;

    Cases(CaseResource resource, CaseGateway gateway, Routing routing, Store store) {
        this.resource = resource;
        this.gateway = gateway;
        this.routing = routing;
        this.store = store;
    }

    public VisibleCase open(Actor actor, String id) {
        return of(resource.open(actor, id).state(), actor);
    }

    /** The case that a form's field names, by id or reference. */
    public VisibleCase named(Actor actor, String text) {
        return of(attempt(actor, text).state(), actor);
    }

    public List<Choice> openTo(Actor actor) {
        return resource.first(actor, Condition.where("v.state <> 'closed' AND NOT v.released"), MOST_OFFERED).stream()
                .map(seen -> new Choice(
                        seen.state().file().reference(),
                        seen.state().file().report().title()))
                .toList();
    }

    public void addEvidence(Actor actor, String inCase, Evidence evidence, @Nullable String text) {
        gateway.send(attempt(actor, inCase), new AddEvidence(evidence, text));
    }

    /** Names a terminal as a source for somebody who need not be a party, and becomes one by it. */
    public void disclose(String inCase, Ref terminal, String text, EventMetadata metadata) {
        Case it = gateway.present(inCase);
        Route route = routing.route(
                new Routing.RoutingQuery(
                        metadata.party(),
                        it.parties().affected(),
                        it.file().report().allObservations(),
                        new SourceNames(terminal.id(), null),
                        List.of(),
                        List.of()),
                it.routedFor());
        store.send(Case.STREAM, inCase, new Disclose(route, text), metadata.again(metadata.recordedAt()));
    }

    private RecordContext<Case> attempt(Actor actor, String text) {
        String id = gateway.withReference(text).orElse(text);
        if (resource.find(actor, id).isEmpty()) {
            throw Refusal.invalid("case", "unknown-case", text);
        }
        return resource.open(actor, id);
    }

    private VisibleCase of(Case it, Actor actor) {
        return new VisibleCase(
                it.ref(),
                resource.title(it),
                it.file().report(),
                it.parties().affected(),
                it.stage() != Stage.CLOSED,
                !it.parties().includes(actor.party()));
    }
}
