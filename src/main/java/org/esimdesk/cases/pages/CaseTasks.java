package org.esimdesk.cases.pages;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.esimdesk.cases.CaseResource;
import org.esimdesk.cases.annotations.Assignees;
import org.esimdesk.cases.model.Case;
import org.esimdesk.cases.model.CaseRules;
import org.esimdesk.cases.model.Stage;
import org.esimdesk.cases.views.CaseRows;
import org.esimdesk.cases.views.CaseView;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.events.Versioned;
import org.esimdesk.eventstore.views.Sort;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.web.layout.Task;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The cases' part of the home page. */
@Component
class CaseTasks implements Task.TaskSource {
    private static final Sort OTHERS_DUE =
            Sort.earliestFirst("awaited", "others_due_at").within("party");

    private final CaseResource resource;
    private final Store store;
    private final Assignees assignees;

    CaseTasks(CaseResource resource, Store store, Assignees assignees) {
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
                                CaseRules.unreviewed(it, actor.party()).get(0).recordedBy()),
                        resource.title(it),
                        resource.path(it.id())));
        Condition inOwnHands = assignees
                .assignedTo(actor.party(), actor.account())
                .and(Condition.where("v.state <> ? AND NOT v.released", Stage.CLOSED));
        Stream<Task> assigned = resource.first(actor, inOwnHands, Task.MOST).stream()
                .map(Versioned::state)
                .map(it -> Task.undated(
                        actor.party(), Phrase.of("task.assigned"), resource.title(it), resource.path(it.id())));
        return Stream.of(duties(actor, CaseResource.OWN_DUE, true), duties(actor, OTHERS_DUE, false), reviews, assigned)
                .flatMap(Function.identity())
                .toList();
    }

    private Stream<Task> duties(Actor actor, Sort soonest, boolean own) {
        Instant now = store.now();
        List<Versioned<Case>> pressing = resource.first(actor, CaseRows.due(soonest.column()), soonest, Task.MOST);
        Map<String, Ref> assigned =
                assignees.among(pressing.stream().map(Versioned::id).toList(), actor.party());
        return pressing.stream()
                .map(Versioned::state)
                .flatMap(it -> it.duties().stream()
                        .filter(duty -> duty.party().equals(actor.party()) == own)
                        .map(duty -> CaseView.DutyView.of(duty, it, now))
                        .map(duty -> new Task(
                                duty.partyId(),
                                duty.what(),
                                subject(it, assigned.get(it.id())),
                                resource.path(it.id()),
                                duty.dueAt(),
                                duty.provision())))
                .sorted(Comparator.comparing(task -> requireNonNull(task.dueAt())))
                .limit(Task.MOST);
    }

    private Object subject(Case it, @Nullable Ref assignee) {
        return assignee == null ? resource.title(it) : Phrase.of("cases.with-assignee", resource.title(it), assignee);
    }
}
