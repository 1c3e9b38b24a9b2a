package org.esimdesk.cases.views;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.esimdesk.cases.annotations.Assignees;
import org.esimdesk.cases.model.Duty;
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
    /** A duty in one of the reader's cases. */
    public record DutyInCase(OwedDuty owed, CaseSummary inCase) {}

    private record CaseDuties(Instant soonest, CaseSummary summary, String duties) {}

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

    /**
     * The duties that are due first, as many as the query's size.
     *
     * @param query whose order is by the first of each case's duties that are {@code wanted}
     */
    public List<DutyInCase> firstDuties(Actor actor, PageQuery query, Predicate<Duty> wanted) {
        Instant now = store.now();
        List<DutyInCase> first = new ArrayList<>();
        for (CaseDuties it : store.queries()
                .rows(
                        query,
                        (row, n) -> new CaseDuties(
                                Sql.instant(row, query.sort().column()), summary(row, now), row.getString("duties")))
                .items()) {
            if (first.size() >= query.size()
                    && !first.get(query.size() - 1).owed.duty().dueAt().isAfter(it.soonest)) {
                break;
            }
            StoredDuties.read(it.duties).stream()
                    .filter(owed -> wanted.test(owed.duty()))
                    .forEach(owed -> first.add(new DutyInCase(owed, it.summary)));
            first.sort(Comparator.comparing(duty -> duty.owed.duty().dueAt()));
        }
        List<DutyInCase> shown = first.subList(0, Math.min(first.size(), query.size()));
        Map<String, Ref> assigned =
                assignees.among(shown.stream().map(duty -> duty.inCase.id()).toList(), actor.party());
        return shown.stream()
                .map(duty -> new DutyInCase(duty.owed, duty.inCase.assignedTo(assigned.get(duty.inCase.id()))))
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
