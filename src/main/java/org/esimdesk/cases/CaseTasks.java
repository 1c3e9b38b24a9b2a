package org.esimdesk.cases;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.esimdesk.fields.Ref;
import org.esimdesk.parties.Actor;
import org.esimdesk.portal.Task;
import org.esimdesk.refusal.Phrase;
import org.esimdesk.store.Condition;
import org.esimdesk.store.Sort;
import org.esimdesk.store.Store;
import org.esimdesk.store.Versioned;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The cases' part of the home page. */
@Component
class CaseTasks implements Task.Source {
    private static final Sort OTHERS_DUE =
            Sort.earliestFirst("awaited", "others_due_at").within("party");

    private final CaseDesk desk;
    private final Store store;
    private final Assignees assignees;

    CaseTasks(CaseDesk desk, Store store, Assignees assignees) {
        this.desk = desk;
        this.store = store;
        this.assignees = assignees;
    }

    @Override
    public List<Task> tasks(Actor actor) {
        Condition unreviewed =
                store.queries().namedBy("id", "view_case_review", Condition.where("party = ?", actor.party()));
        Stream<Task> reviews = desk.first(actor, unreviewed, Task.MOST).stream()
                .map(Versioned::state)
                .map(it -> Task.undated(
                        actor.party(),
                        Phrase.of(
                                "task.review",
                                CaseRules.unreviewed(it, actor.party()).get(0).recordedBy()),
                        desk.title(it),
                        desk.path(it.id())));
        Condition inOwnHands = assignees
                .assignedTo(actor.party(), actor.account())
                .and(Condition.where("v.state <> ? AND NOT v.released", Stage.CLOSED));
        Stream<Task> assigned = desk.first(actor, inOwnHands, Task.MOST).stream()
                .map(Versioned::state)
                .map(it -> Task.undated(actor.party(), Phrase.of("task.assigned"), desk.title(it), desk.path(it.id())));
        return Stream.of(duties(actor, CaseDesk.OWN_DUE, true), duties(actor, OTHERS_DUE, false), reviews, assigned)
                .flatMap(Function.identity())
                .toList();
    }

    private Stream<Task> duties(Actor actor, Sort soonest, boolean own) {
        Instant now = store.now();
        List<Versioned<Case>> pressing = desk.first(actor, CaseRows.due(soonest.column()), soonest, Task.MOST);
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
                                desk.path(it.id()),
                                duty.dueAt(),
                                duty.provision())))
                .sorted(Comparator.comparing(task -> requireNonNull(task.dueAt())))
                .limit(Task.MOST);
    }

    private Object subject(Case it, @Nullable Ref assignee) {
        return assignee == null ? desk.title(it) : Phrase.of("cases.with-assignee", desk.title(it), assignee);
    }
}
