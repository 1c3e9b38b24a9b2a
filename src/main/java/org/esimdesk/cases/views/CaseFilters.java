package org.esimdesk.cases.views;

import java.util.List;
import java.util.stream.Stream;
import org.esimdesk.cases.annotations.Assignees;
import org.esimdesk.cases.model.CaseRole;
import org.esimdesk.cases.model.Facets;
import org.esimdesk.cases.model.Stage;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.registers.networks.Networks;
import org.esimdesk.shared.fields.Names;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.parties.Administrations;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Choice;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.users.accounts.Accounts;
import org.esimdesk.web.resources.Filter;
import org.springframework.stereotype.Component;

/** The ways to narrow the list of cases. Each reads the reader's own row, so a released party's results are frozen too. */
@Component
public class CaseFilters {

    private enum Waiting {
        ON_US,
        ON_OTHERS,
        OVERDUE
    }

    private enum Haste {
        URGENT,
        ORDINARY
    }

    private static final String ME = "me";
    private static final String NOBODY = "nobody";

    private final Store store;
    private final Networks networks;
    private final Accounts accounts;
    private final Assignees assignees;

    CaseFilters(Store store, Networks networks, Accounts accounts, Assignees assignees) {
        this.store = store;
        this.networks = networks;
        this.accounts = accounts;
        this.assignees = assignees;
    }

    public List<Filter> all() {
        return List.of(
                Filter.among("state", Stage.values()),
                new Filter("waiting", Filter.choices(Waiting.values()), (actor, value) -> waiting(value)),
                new Filter("assignee", List.of(), this::assignee).offering(this::assignees),
                new Filter("role", Filter.choices(CaseRole.values()), (actor, value) -> has("role:" + value)).folded(),
                new Filter(
                                "party",
                                List.of(),
                                (actor, value) -> has(Facets.party(Administrations.find(value)
                                        .orElseGet(() -> new Party(value))
                                        .label())))
                        .folded(),
                new Filter("network", List.of(), (actor, value) -> network(value))
                        .offering(actor -> networks.names(actor.party()))
                        .folded(),
                new Filter("band", Filter.choices(Facets.EsimBand.values()), (actor, value) -> has("band:" + value))
                        .folded(),
                new Filter(
                                "urgency",
                                Filter.choices(Haste.values()),
                                (actor, value) ->
                                        Condition.where("v.urgent = ?", value.equals(Names.kebab(Haste.URGENT))))
                        .folded(),
                Filter.day(
                                "reportedFrom",
                                (zone, day) -> Condition.where(
                                        "v.reported_at >= ?",
                                        day.atStartOfDay(zone).toInstant()))
                        .folded(),
                Filter.day(
                                "reportedUntil",
                                (zone, day) -> Condition.where(
                                        "v.reported_at < ?",
                                        day.plusDays(1).atStartOfDay(zone).toInstant()))
                        .folded());
    }

    private static Condition has(String facet) {
        return CaseProjection.hasFacet("v.facets", facet);
    }

    private Condition waiting(String value) {
        return switch (value) {
            case "on-us" -> CaseProjection.due("own_due_at");
            case "on-others" -> CaseProjection.due("others_due_at");
            default -> Condition.where("LEAST(v.own_due_at, v.others_due_at) < ?", store.now());
        };
    }

    /** By id or by today's name, which networks recorded by different parties can share. */
    private Condition network(String value) {
        return networks.idsNamed(value).stream()
                .map(id -> has(Facets.network(id)))
                .reduce(has(Facets.network(value)), Condition::or);
    }

    /** A disabled account is found too, since its cases need handing on. */
    private Condition assignee(Actor actor, String value) {
        return switch (value) {
            case ME -> assignees.assignedTo(actor.party(), actor.account());
            case NOBODY -> Assignees.unassigned(actor.party());
            default ->
                assignees.assignedTo(
                        actor.party(), accounts.actor(value).map(Actor::account).orElse(value));
        };
    }

    private List<Choice> assignees(Actor actor) {
        return Stream.concat(
                        Stream.of(
                                new Choice(ME, Phrase.of("assignee.me")),
                                new Choice(NOBODY, Phrase.of("assignee.nobody"))),
                        assignees.choices(actor.party()).stream())
                .toList();
    }
}
