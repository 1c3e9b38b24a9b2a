package org.esimdesk.cases.views;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.axonframework.eventhandling.EventHandler;
import org.esimdesk.cases.model.Case;
import org.esimdesk.cases.model.CaseEvent;
import org.esimdesk.cases.model.CaseMetrics;
import org.esimdesk.cases.model.CaseOutcome;
import org.esimdesk.cases.model.CaseProgress;
import org.esimdesk.cases.model.DutyHistory;
import org.esimdesk.cases.model.Participant;
import org.esimdesk.cases.model.Stage;
import org.esimdesk.eventstore.events.StateChange;
import org.esimdesk.eventstore.views.NamedView;
import org.esimdesk.eventstore.views.Projection;
import org.esimdesk.eventstore.views.ViewTables;
import org.esimdesk.shared.fields.Inline;
import org.esimdesk.shared.parties.Party;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Keeps the tables from which the dashboard and the Director's report are counted, and offers them as named views. */
@Component
public class CaseStatistics implements Projection {
    /** A row for each party of each case, with the columns of {@link CaseFigureRow}. A released party's no longer changes. */
    public static final NamedView FIGURES = new NamedView("view_case_figure f");

    /** The same for each suspected network, with the columns of {@link CaseNetworkRow}. */
    public static final NamedView NETWORKS = new NamedView("view_case_network f");

    /** A row for each case that the Bureau knows, with the columns of {@link CaseAtBureauRow}. */
    public static final NamedView AT_BUREAU = new NamedView("view_case_at_bureau f");

    /** A row for each duty in those cases: {@link DutyHistory.ArisenDuty}, and once it has ended, {@link DutyHistory.EndedDuty} as {@code e}. */
    public static final NamedView DUTIES =
            new NamedView("view_case_duty f LEFT JOIN view_case_duty_end e ON e.id = f.id AND e.ordinal = f.ordinal");

    record CaseFigureRow(
            String id,
            Party party,
            Stage state,
            Instant reportedAt,
            @Nullable Long acknowledgeMinutes,
            @Nullable Long mitigateMinutes,
            @Nullable Long closeMinutes,
            @Nullable CaseOutcome outcome) {}

    record CaseNetworkRow(String id, Party party, Instant reportedAt, String network, String name) {}

    record CaseAtBureauRow(
            String id,
            Instant knownAt,
            @Nullable Instant assistanceAskedAt,
            @Nullable Instant closedAt,
            @Nullable CaseOutcome outcome) {}

    record CaseDutyRow(String id, @Inline DutyHistory.ArisenDuty duty) {}

    record CaseDutyEndRow(String id, @Inline DutyHistory.EndedDuty end) {}

    private final ViewTables views;

    CaseStatistics(ViewTables views) {
        this.views = views;
    }

    @EventHandler
    void on(CaseEvent event, StateChange<Case> change) {
        views.update(change, CaseStatistics::rows);
    }

    /** Only the Director's report counts duties, so they have rows only once the Bureau knows the case. */
    static List<Record> rows(Case it) {
        CaseMetrics.Milestones reached = it.metrics().milestones();
        List<Record> rows = new ArrayList<>();
        for (Participant participant : it.parties().all()) {
            Party party = participant.party();
            CaseMetrics.CaseFigures seen = it.metrics().seenBy(party, it);
            rows.add(new CaseFigureRow(
                    it.id(),
                    party,
                    seen.stage(),
                    reached.reportedAt(),
                    seen.acknowledgeMinutes(),
                    seen.mitigateMinutes(),
                    seen.closeMinutes(),
                    seen.outcome()));
            seen.networks()
                    .forEach(network -> rows.add(
                            new CaseNetworkRow(it.id(), party, reached.reportedAt(), network.id(), network.name())));
        }
        if (reached.bureauKnewAt() != null) {
            CaseProgress.Closure closure = it.progress().closure();
            rows.add(new CaseAtBureauRow(
                    it.id(),
                    reached.bureauKnewAt(),
                    reached.assistanceAskedAt(),
                    closure == null ? null : closure.closedAt(),
                    closure == null ? null : closure.outcome()));
            it.metrics().duties().arisen().forEach(duty -> rows.add(new CaseDutyRow(it.id(), duty)));
            it.metrics().duties().ended().forEach(end -> rows.add(new CaseDutyEndRow(it.id(), end)));
        }
        return rows;
    }
}
