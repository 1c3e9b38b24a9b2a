package org.esimdesk.cases.views;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.esimdesk.cases.annotations.Assignees;
import org.esimdesk.cases.model.OwedDuty;
import org.esimdesk.cases.model.Stage;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.database.Sql;
import org.esimdesk.eventstore.events.Json;
import org.esimdesk.eventstore.views.Page;
import org.esimdesk.eventstore.views.PageQuery;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.parties.Party;
import org.springframework.stereotype.Component;

/** Reads lists of cases from the reader's own rows of the view, without loading a case. */
@Component
public class CaseSummaries {
    /** A case with the duties that its parties owe. */
    public record CaseWithDuties(CaseSummary summary, List<OwedDuty> duties) {}

    private final Store store;
    private final Assignees assignees;

    CaseSummaries(Store store, Assignees assignees) {
        this.store = store;
        this.assignees = assignees;
    }

    /** @param query on {@link CaseProjection#PARTY_TABLE}, with the access rule in it */
    public Page<CaseSummary> page(Actor actor, PageQuery query) {
        Instant now = store.now();
        Page<CaseSummary> page = store.queries().rows(query, (row, n) -> summary(row, now));
        Map<String, Ref> assigned =
                assignees.among(page.items().stream().map(CaseSummary::id).toList(), actor.party());
        return page.map(summary -> summary.assignedTo(assigned.get(summary.id())));
    }

    public List<CaseWithDuties> withDuties(Actor actor, PageQuery query) {
        Instant now = store.now();
        List<CaseWithDuties> cases = store.queries()
                .rows(
                        query,
                        (row, n) -> new CaseWithDuties(
                                summary(row, now),
                                List.of(Json.MAPPER.readValue(row.getString("duties"), OwedDuty[].class))))
                .items();
        Map<String, Ref> assigned =
                assignees.among(cases.stream().map(it -> it.summary.id()).toList(), actor.party());
        return cases.stream()
                .map(it -> new CaseWithDuties(it.summary.assignedTo(assigned.get(it.summary.id())), it.duties))
                .toList();
    }

    private static CaseSummary summary(ResultSet row, Instant now) throws SQLException {
        Instant due = Sql.instant(row, "own_due_at");
        return new CaseSummary(
                row.getString("id"),
                row.getString("reference"),
                row.getString("title"),
                Stage.valueOf(row.getString("state").toUpperCase(Locale.ROOT)),
                row.getBoolean("urgent"),
                row.getBoolean("released"),
                Sql.instant(row, "reported_at"),
                Sql.instant(row, "changed_at"),
                List.of(Json.MAPPER.readValue(row.getString("parties"), Party[].class)),
                due.equals(CaseProjection.NEVER) ? null : due,
                due.isBefore(now),
                null);
    }
}
