package org.esimdesk.cases.pages;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.esimdesk.cases.CaseResource;
import org.esimdesk.cases.annotations.Assignees;
import org.esimdesk.cases.model.Stage;
import org.esimdesk.cases.views.CaseProjection;
import org.esimdesk.cases.views.CaseSummaries;
import org.esimdesk.cases.views.CaseSummary;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.events.Versioned;
import org.esimdesk.eventstore.views.PageQuery;
import org.esimdesk.eventstore.views.Sort;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.shared.refusal.Provision;
import org.esimdesk.web.layout.Task;
import org.springframework.stereotype.Component;

/** The cases' part of the home page. */
@Component
class CaseTasks implements Task.TaskSource {
    private static final Sort OTHERS_DUE =
            Sort.earliestFirst("awaited", "others_due_at").within("party");

    private final CaseResource resource;
    private final Store store;
    private final Assignees assignees;
    private final CaseSummaries summaries;

    CaseTasks(CaseResource resource, Store store, Assignees assignees, CaseSummaries summaries) {
        this.summaries = summaries;
        this.resource = resource;
        this.store = store;
        this.assignees = assignees;
    }

    @Override
    public List<Task> tasks(Actor actor) {
        Condition unreviewed =
                store.queries().namedBy("id", "view_case_review", Condition.where("party = ?", actor.party()));
        Stream<Task> reviews = resource.first(actor, unreviewed, Task.MOST).stream()
                .map(Versioned::state)
                .map(it -> Task.undated(
                        actor.party(),
                        Phrase.of(
                                "task.review",
                                it.unreviewedBy(actor.party()).get(0).recordedBy()),
                        resource.title(it),
                        resource.path(it.id())));
        Condition holding =
                store.queries().namedBy("id", "view_case_hold", Condition.where("party = ?", actor.party()));
        Stream<Task> holds = resource.first(actor, holding, Task.MOST).stream()
                .map(Versioned::state)
                .map(it -> Task.undated(
                                actor.party(), Phrase.of("task.lift-hold"), resource.title(it), resource.path(it.id()))
                        .under(Provision.RESOLVES_5_2));
        Condition inOwnHands = assignees
                .assignedTo(actor.party(), actor.account())
                .and(Condition.where("v.state <> ? AND NOT v.released", Stage.CLOSED));
        Stream<Task> assigned =
                summaries
                        .page(actor, resource.firstPage(actor, inOwnHands, resource.usualSort(), Task.MOST))
                        .items()
                        .stream()
                        .map(it -> Task.undated(
                                actor.party(),
                                Phrase.of("task.assigned"),
                                CaseSummary.name(it.reference(), it.title()),
                                resource.path(it.id())));
        return Stream.of(
                        duties(actor, CaseResource.OWN_DUE, true),
                        duties(actor, OTHERS_DUE, false),
                        reviews,
                        holds,
                        assigned)
                .flatMap(Function.identity())
                .toList();
    }

    private Stream<Task> duties(Actor actor, Sort soonest, boolean own) {
        PageQuery pressing = resource.firstPage(actor, CaseProjection.due(soonest.column()), soonest, Task.MOST);
        return summaries.firstDuties(actor, pressing, duty -> duty.party().equals(actor.party()) == own).stream()
                .map(it -> new Task(
                        it.owed().duty().party(),
                        it.owed().what(),
                        subject(it.inCase()),
                        resource.path(it.inCase().id()),
                        it.owed().duty().dueAt(),
                        it.owed().provision()));
    }

    private static Phrase subject(CaseSummary it) {
        Phrase name = CaseSummary.name(it.reference(), it.title());
        return it.assignee() == null ? name : Phrase.of("cases.with-assignee", name, it.assignee());
    }
}
