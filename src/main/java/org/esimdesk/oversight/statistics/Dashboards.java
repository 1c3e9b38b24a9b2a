package org.esimdesk.oversight.statistics;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.esimdesk.cases.model.CaseOutcome;
import org.esimdesk.cases.model.Stage;
import org.esimdesk.cases.views.CaseStatistics;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.database.Sql;
import org.esimdesk.eventstore.views.NamedView;
import org.esimdesk.shared.fields.Inline;
import org.esimdesk.shared.fields.Names;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.refusal.Phrase;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** A party's figures, over the cases that it sees and that were reported in the period. */
@Component
class Dashboards {
    private static final NamedView CASES = CaseStatistics.FIGURES;
    private static final NamedView NETWORKS = CaseStatistics.NETWORKS;
    private static final String NETWORK = "network.";
    private static final int MOST_NETWORKS = 10;
    private static final long DAY_MINUTES = Duration.ofDays(1).toMinutes();
    private static final List<String> TIMES = List.of("acknowledge", "mitigate", "close");
    private static final Condition OPEN = Condition.where("f.state <> ?", Stage.CLOSED);

    record Dashboard(@Inline ReportPeriod period, List<ReportFigure> totals, List<ReportChart> charts) {}

    /** A bar of a chart of times, from so many days up to the next bar's. */
    private record DayRange(int least, int below) {
        static final int ENDLESS = 1_000_000;
        static final List<DayRange> ALL = List.of(
                new DayRange(0, 1),
                new DayRange(1, 2),
                new DayRange(2, 7),
                new DayRange(7, 30),
                new DayRange(30, 90),
                new DayRange(90, ENDLESS));

        String name() {
            return below == ENDLESS ? least + "-or-more" : least + "-to-" + below;
        }

        Phrase label() {
            return Phrase.of("reports.days." + name());
        }
    }

    private final FigureCounter counts;

    Dashboards(FigureCounter counts) {
        this.counts = counts;
    }

    Dashboard of(StatisticsQuery query) {
        List<ReportFigure> figures = counts.of(query, selections(query));
        Messages messages = query.messages();
        List<ReportChart> charts = new ArrayList<>();
        Stream.of("stage", "age").forEach(chart -> charts.add(ReportChart.among(chart, figures, null, messages)));
        TIMES.forEach(chart -> charts.add(ReportChart.among(chart, figures, medianDays(query, chart), messages)));
        charts.add(ReportChart.among("outcome", figures, null, messages));
        charts.add(ReportChart.among("network", recurring(query), null, messages));
        return new Dashboard(
                query.period(),
                figures.stream()
                        .filter(figure -> !figure.figure().contains("."))
                        .toList(),
                charts);
    }

    Optional<CountedRows> find(StatisticsQuery query, String figure) {
        if (!figure.startsWith(NETWORK)) {
            return selections(query).stream()
                    .filter(one -> one.figure().equals(figure))
                    .findFirst();
        }
        Condition network = Condition.where("f.network = ?", figure.substring(NETWORK.length()));
        String name = counts.select(
                        "COALESCE(MAX(f.name), '')", NETWORKS, scope(query).and(network), "")
                .query(String.class)
                .single();
        return Optional.of(new CountedRows(figure, name, "cases", NETWORKS, scope(query), network));
    }

    private static List<CountedRows> selections(StatisticsQuery query) {
        List<CountedRows> all = new ArrayList<>();
        all.add(cases(query, "reported", Phrase.of("reports.reported"), Condition.ALWAYS));
        all.add(cases(query, "open", Phrase.of("reports.open"), OPEN));
        all.add(cases(query, "closed", Phrase.of("reports.closed"), Condition.where("f.state = ?", Stage.CLOSED)));
        for (Stage stage : EnumSet.complementOf(EnumSet.of(Stage.CLOSED))) {
            all.add(cases(query, "stage." + Names.kebab(stage), stage, Condition.where("f.state = ?", stage)));
        }
        for (DayRange days : DayRange.ALL) {
            Condition aged = Condition.where(
                    "f.reported_at <= ? AND f.reported_at > ?",
                    days.least == 0 ? Sql.NEVER : query.now().minus(Duration.ofDays(days.least)),
                    days.below == DayRange.ENDLESS
                            ? query.period().start().minusSeconds(1)
                            : query.now().minus(Duration.ofDays(days.below)));
            all.add(cases(query, "age." + days.name(), days.label(), OPEN.and(aged)));
            for (String time : TIMES) {
                all.add(cases(
                        query,
                        time + "." + days.name(),
                        days.label(),
                        Condition.where(
                                "f.%1$s_minutes >= ? AND f.%1$s_minutes < ?".formatted(time),
                                days.least * DAY_MINUTES,
                                days.below * DAY_MINUTES)));
            }
        }
        for (CaseOutcome outcome : CaseOutcome.values()) {
            all.add(cases(
                    query, "outcome." + Names.kebab(outcome), outcome, Condition.where("f.outcome = ?", outcome)));
        }
        return all;
    }

    private static CountedRows cases(StatisticsQuery query, String figure, Object label, Condition which) {
        return new CountedRows(figure, label, "cases", CASES, scope(query), which);
    }

    private static Condition scope(StatisticsQuery query) {
        return Condition.where("f.party = ?", query.actor().party())
                .and(query.period().includes("f.reported_at"));
    }

    private @Nullable Double medianDays(StatisticsQuery query, String time) {
        return counts.select(
                        "PERCENTILE_CONT(0.5) WITHIN GROUP (ORDER BY f." + time + "_minutes)", CASES, scope(query), "")
                .query(Double.class)
                .optional()
                .map(minutes -> Math.round(10 * minutes / DAY_MINUTES) / 10.0)
                .orElse(null);
    }

    private List<ReportFigure> recurring(StatisticsQuery query) {
        return counts.select(
                        "f.network, MAX(f.name), COUNT(*)",
                        NETWORKS,
                        scope(query),
                        "GROUP BY f.network HAVING COUNT(*) > 1 ORDER BY 3 DESC, 2, 1 FETCH FIRST " + MOST_NETWORKS
                                + " ROWS ONLY")
                .query((row, n) -> query.figure(NETWORK + row.getString(1), row.getString(2), row.getLong(3)))
                .list();
    }
}
