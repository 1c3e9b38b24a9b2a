package org.esimdesk.cases.annotations;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.esimdesk.cases.model.Case;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.events.Moment;
import org.esimdesk.eventstore.views.ViewTables;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Choice;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.users.accounts.Accounts;
import org.esimdesk.web.forms.FormOptions;
import org.esimdesk.web.resources.RecordContext;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Which colleague handles a case for a party. */
@Component
public class Assignees {

    /** @param assignee a username or an account's id; an empty one leaves the case unassigned */
    public record Assign(@Nullable String assignee) {}

    private final Store store;
    private final Accounts accounts;

    Assignees(Store store, Accounts accounts) {
        this.store = store;
        this.accounts = accounts;
    }

    /** The account's id, and its name when it was assigned. It may have been disabled since. */
    public Optional<Ref> of(String caseId, Party party) {
        return of(caseId, party, Moment.NOW);
    }

    public Optional<Ref> of(String caseId, Party party, Moment moment) {
        return store.streams()
                .find(CaseAssignment.STREAM, CaseAssignment.idFor(caseId, party), moment)
                .map(found -> found.state().assignee());
    }

    /** By case, for those that have one, with one statement at most. */
    public Map<String, Ref> among(List<String> caseIds, Party party) {
        return store.states(CaseAssignment.STREAM, streamsOf(caseIds, party), Moment.NOW).stream()
                .filter(assignment -> assignment.assignee() != null)
                .collect(Collectors.toMap(CaseAssignment::inCase, assignment -> requireNonNull(assignment.assignee())));
    }

    public void preload(List<String> caseIds, Party party) {
        store.streams().expect(CaseAssignment.STREAM, streamsOf(caseIds, party));
    }

    private static List<String> streamsOf(List<String> caseIds, Party party) {
        return caseIds.stream()
                .distinct()
                .map(id -> CaseAssignment.idFor(id, party))
                .toList();
    }

    public void assign(RecordContext<Case> context, Assign assign) {
        Party party = context.actor().party();
        Ref assignee = assign.assignee() == null ? null : colleague(party, assign.assignee());
        if (of(context.id(), party).equals(Optional.ofNullable(assignee))) {
            return;
        }
        store.send(
                CaseAssignment.STREAM,
                CaseAssignment.idFor(context.id(), party),
                new CaseAssignment.HandOver(context.id(), assignee),
                context.metadata());
    }

    public Assign current(RecordContext<Case> context) {
        Party party = context.actor().party();
        return new Assign(of(context.id(), party)
                .flatMap(assignee -> accounts.colleague(party, assignee.id()))
                .map(Accounts.Colleague::username)
                .orElse(null));
    }

    public FormOptions options(RecordContext<Case> context) {
        return FormOptions.NONE.choose("assignee", choices(context.actor().party()));
    }

    public List<Choice> choices(Party party) {
        return accounts.colleagues(party).stream()
                .map(colleague -> new Choice(
                        colleague.username(), Phrase.of("assignee.choice", colleague.name(), colleague.username())))
                .toList();
    }

    public Condition assignedTo(Party party, String account) {
        return store.queries()
                .namedBy(
                        "in_case",
                        ViewTables.of(CaseAssignment.STREAM),
                        Condition.where("account = ? AND party = ?", account, party));
    }

    public static Condition unassigned(Party party) {
        return Condition.where(
                "NOT EXISTS (SELECT 1 FROM view_case_assignment a WHERE a.in_case = v.id AND a.party = ? AND a.account IS NOT NULL)",
                party);
    }

    private Ref colleague(Party party, String named) {
        return accounts.colleague(party, named)
                .map(colleague -> new Ref(colleague.id(), colleague.name()))
                .orElseThrow(() -> Refusal.invalid("assignee", "unknown-colleague", named));
    }
}
