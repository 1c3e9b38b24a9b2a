package org.esimdesk.cases.views;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.axonframework.eventhandling.EventHandler;
import org.esimdesk.cases.model.Case;
import org.esimdesk.cases.model.CaseEvent;
import org.esimdesk.cases.model.CaseOutline;
import org.esimdesk.cases.model.Duty;
import org.esimdesk.cases.model.Measure;
import org.esimdesk.cases.model.Participant;
import org.esimdesk.cases.model.Stage;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.database.Sql;
import org.esimdesk.eventstore.events.Json;
import org.esimdesk.eventstore.events.StateChange;
import org.esimdesk.eventstore.views.Projection;
import org.esimdesk.eventstore.views.ViewTables;
import org.esimdesk.registers.SharedEntries;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.parties.Party;
import org.springframework.stereotype.Component;

/** Keeps the views by which cases are listed and found. Each party has a row of its own, so that a released party's stays as it was. */
@Component
public class CaseProjection implements Projection {
    public static final String PARTY_TABLE = "view_case_party";

    /** Stands for "nothing due" in columns that lists sort by. */
    public static final Instant NEVER = Sql.NEVER;

    record CaseRow(String id, String referenceKey) {}

    /**
     * @param ownDueAt when the party's own next duty is due
     * @param othersDueAt when any other party's is
     * @param parties the active ones, as JSON
     * @param duties those that are owed now, as JSON; a released party sees none
     */
    record CasePartyRow(
            String id,
            Party party,
            boolean released,
            long seenVersion,
            Stage state,
            boolean urgent,

            Instant reportedAt,
            Instant changedAt,
            Instant ownDueAt,
            Instant othersDueAt,
            String searchKey,
            String facets,
            String reference,
            String title,
            String parties,
            String duties) {}

    /** Apart from the party's row, so that the home page finds the few without reading the many. */
    record CaseReviewRow(String id, Party party) {}

    /** The owner of a hold that has outlived the case, or its part in it. */
    record CaseHoldRow(String id, Party party) {}

    private final ViewTables views;

    CaseProjection(ViewTables views) {
        this.views = views;
    }

    @EventHandler
    void on(CaseEvent event, StateChange<Case> change) {
        views.update(change, CaseProjection::rows);
    }
    /** @param facet holds no wildcard */
    static Condition hasFacet(String column, String facet) {
        return Condition.where(column + " LIKE ?", "%|" + facet + "|%");
    }

    /** Not "before {@link #NEVER}": H2 reads an index up to and including its bound, and so every case with nothing due. */
    public static Condition due(String column) {
        return Condition.where("v." + column + " <= ?", NEVER.minusSeconds(1));
    }

    private static List<Record> rows(Case it) {
        List<Record> rows = new ArrayList<>();
        rows.add(new CaseRow(it.id(), TypedText.identifierKey(it.file().reference())));
        rows.add(SimilarCases.row(it));
        CaseOutline present = it.outline();
        String duties = StoredDuties.write(it);
        for (Participant participant : it.parties().all()) {
            Party party = participant.party();
            boolean active = participant.active();
            CaseOutline seen = requireNonNullElse(participant.frozen(), present);
            rows.add(new CasePartyRow(
                    it.id(),
                    party,
                    !active,
                    seen.version(),
                    seen.stage(),
                    seen.urgent(),
                    it.file().reportedAt(),
                    seen.changedAt(),
                    soonest(it, duty -> duty.party().equals(party)),
                    soonest(it, duty -> active && !duty.party().equals(party)),
                    seen.searchKey(),
                    seen.facets().with(participant.roles()),
                    it.file().reference(),
                    seen.title(),
                    Json.MAPPER.writeValueAsString(seen.parties()),
                    active ? duties : StoredDuties.NONE));
            if (active && !it.unreviewedBy(party).isEmpty()) {
                rows.add(new CaseReviewRow(it.id(), party));
            }
            seen.entries().forEach(entry -> rows.add(SharedEntries.row(it.id(), party, entry)));
        }
        it.outlivingHolds().stream()
                .map(Measure::owner)
                .distinct()
                .forEach(owner -> rows.add(new CaseHoldRow(it.id(), owner)));
        return rows;
    }

    private static Instant soonest(Case it, Predicate<Duty> which) {
        return it.duties().stream().filter(which).map(Duty::dueAt).findFirst().orElse(NEVER);
    }
}
