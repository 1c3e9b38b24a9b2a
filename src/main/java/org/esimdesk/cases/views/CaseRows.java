package org.esimdesk.cases.views;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.esimdesk.cases.model.Case;
import org.esimdesk.cases.model.CaseOutline;
import org.esimdesk.cases.model.CaseRules;
import org.esimdesk.cases.model.Duty;
import org.esimdesk.cases.model.Participant;
import org.esimdesk.cases.model.Stage;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.database.Sql;
import org.esimdesk.registers.SharedEntryRow;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.parties.Party;

/** A case in the view tables. Each party has a row of its own, so that a released party's list is frozen too. */
public final class CaseRows {
    public static final String PARTY_TABLE = "view_case_party";

    /** Stands for "nothing due" in columns that lists sort by. */
    public static final Instant NEVER = Sql.NEVER;

    record CaseRow(String id, String referenceKey) {}

    /**
     * @param ownDueAt when the party's own next duty is due
     * @param othersDueAt when any other party's is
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
            String facets) {}

    /** Apart from the party's row, so that the home page finds the few without reading the many. */
    record CaseReviewRow(String id, Party party) {}

    private CaseRows() {}

    /** Not "before {@link #NEVER}": H2 reads an index up to and including its bound, and so every case with nothing due. */
    public static Condition due(String column) {
        return Condition.where("v." + column + " <= ?", NEVER.minusSeconds(1));
    }

    public static List<Record> of(Case it) {
        List<Record> rows = new ArrayList<>(it.metrics().rows(it));
        rows.add(new CaseRow(it.id(), TypedText.identifierKey(it.file().reference())));
        rows.add(SimilarCases.row(it));
        CaseOutline present = it.outline();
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
                    seen.facets().with(participant.roles())));
            if (active && !CaseRules.unreviewed(it, party).isEmpty()) {
                rows.add(new CaseReviewRow(it.id(), party));
            }
            seen.entries().forEach(entry -> rows.add(new SharedEntryRow(it.id(), party, entry)));
        }
        return rows;
    }

    private static Instant soonest(Case it, Predicate<Duty> which) {
        return it.duties().stream().filter(which).map(Duty::dueAt).findFirst().orElse(NEVER);
    }
}
