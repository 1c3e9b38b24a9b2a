package org.esimdesk.cases.annotations;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.esimdesk.cases.model.Case;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.Moment;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Choice;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.users.accounts.Accounts;
import org.esimdesk.web.forms.FormOptions;
import org.esimdesk.web.resources.RecordContext;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.annotation.Bean;
import org.springframework.stereotype.Component;

/** Which colleague handles a case for a party. */
@Component
public class Assignees {

    /**
     * Published inside the command's transaction when a case gets a new assignee, and never by a rebuild.
     *
     * @param inCase the case's id and reference
     * @param assignee the account's id and name; its party is the stamp's
     */
    public record CaseAssigned(Ref inCase, String title, Ref assignee, EventMetadata stamp) {}

    /** @param assignee a username or an account's id; an empty one leaves the case unassigned */
    public record Assign(@Nullable String assignee) {}

    private final Store store;
    private final Accounts accounts;
    private final ApplicationEventPublisher listeners;

    Assignees(Store store, Accounts accounts, ApplicationEventPublisher listeners) {
        this.store = store;
        this.accounts = accounts;
        this.listeners = listeners;
    }

    @Bean
    static StreamType<CaseAssignment, CaseAssignment.AssignmentEvent> caseAssignmentStream() {
        return CaseAssignment.STREAM;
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

    /** By case, for those that have one. It takes one query, where most cases have none. */
    public Map<String, Ref> among(List<String> caseIds, Party party) {
        // With a bare test of the party, H2 would read the whole index.
        Condition assigned = Condition.where(
                "v.in_case = ANY(?) AND CASE WHEN v.party = ? THEN v.account END IS NOT NULL",
                caseIds.toArray(String[]::new),
                party);
        return store.queries().distinct("v.in_case", CaseAssignment.STREAM.table(), assigned).stream()
                .flatMap(id -> of(id, party).map(assignee -> Map.entry(id, assignee)).stream())
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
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
        if (assignee != null) {
            Case it = context.state();
            listeners.publishEvent(
                    new CaseAssigned(it.ref(), it.file().report().title(), assignee, context.metadata()));
        }
    }

    public Assign current(RecordContext<Case> context) {
        Party party = context.actor().party();
        return new Assign(of(context.id(), party)
                .flatMap(assignee -> accounts.colleagues(party).stream()
                        .filter(colleague -> colleague.id().equals(assignee.id()))
                        .findFirst())
                .map(Accounts.Colleague::username)
                .orElse(null));
    }

    public FormOptions offers(RecordContext<Case> context) {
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
                        CaseAssignment.STREAM.table(),
                        Condition.where("account = ? AND party = ?", account, party));
    }

    public static Condition unassigned(Party party) {
        return Condition.where(
                "NOT EXISTS (SELECT 1 FROM view_case_assignment a WHERE a.in_case = v.id AND a.party = ? AND a.account IS NOT NULL)",
                party);
    }

    private Ref colleague(Party party, String named) {
        return accounts.colleagues(party).stream()
                .filter(colleague -> colleague.username().equalsIgnoreCase(named)
                        || colleague.id().equals(named))
                .findFirst()
                .map(colleague -> new Ref(colleague.id(), colleague.name()))
                .orElseThrow(() -> Refusal.invalid("assignee", "unknown-colleague", named));
    }
}
