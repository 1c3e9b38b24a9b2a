package org.esimdesk.reports;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.esimdesk.cases.CaseOutcome;
import org.esimdesk.cases.Stage;
import org.esimdesk.fields.Inline;
import org.esimdesk.fields.Names;
import org.esimdesk.refusal.Phrase;
import org.esimdesk.store.Condition;
import org.esimdesk.store.Sql;
import org.esimdesk.words.Words;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** A party's figures, over the cases that it sees and that were reported in the period. */
@Component
class Dashboards {
    private static final String CASES = "view_case_figure f";
    private static final String NETWORKS = "view_case_network f";
    private static final String NETWORK = "network.";
    private static final int MOST_NETWORKS = 10;
    private static final long DAY_MINUTES = Duration.ofDays(1).toMinutes();
    private static final List<String> TIMES = List.of("acknowledge", "mitigate", "close");
    private static final Condition OPEN = Condition.where("f.state <> ?", Stage.CLOSED);

    record Dashboard(@Inline ReportPeriod period, List<ReportFigure> totals, List<ReportChart> charts) {}

    /** A bar of a chart of times, from so many days up to the next bar's. */
    private record Days(int least, int below) {
        static final int ENDLESS = 1_000_000;
        static final List<Days> ALL = List.of(
                new Days(0, 1),
                new Days(1, 2),
                new Days(2, 7),
                new Days(7, 30),
                new Days(30, 90),
                new Days(90, ENDLESS));

        String name() {
            return below == ENDLESS ? least + "-or-more" : least + "-to-" + below;
        }

        Phrase label() {
            return Phrase.of("reports.days." + name());
        }
    }

    private final Counts counts;

    Dashboards(Counts counts) {
        this.counts = counts;
    }

    Dashboard of(Question question) {
        List<ReportFigure> figures = counts.of(question, selections(question));
        Words words = question.words();
        List<ReportChart> charts = new ArrayList<>();
        Stream.of("stage", "age").forEach(chart -> charts.add(ReportChart.among(chart, figures, null, words)));
        TIMES.forEach(chart -> charts.add(ReportChart.among(chart, figures, medianDays(question, chart), words)));
        charts.add(ReportChart.among("outcome", figures, null, words));
        charts.add(ReportChart.among("network", recurring(question), null, words));
        return new Dashboard(
                question.period(),
                figures.stream()
                        .filter(figure -> !figure.figure().contains("."))
                        .toList(),
                charts);
    }

    Optional<Selection> find(Question question, String figure) {
        if (!figure.startsWith(NETWORK)) {
            return selections(question).stream()
                    .filter(one -> one.figure().equals(figure))
                    .findFirst();
        }
        Condition network = Condition.where("f.network = ?", figure.substring(NETWORK.length()));
        String name = counts.select(
                        "COALESCE(MAX(f.name), '')", NETWORKS, scope(question).and(network), "")
                .query(String.class)
                .single();
        return Optional.of(new Selection(figure, name, "cases", NETWORKS, scope(question), network));
    }

    private static List<Selection> selections(Question question) {
        List<Selection> all = new ArrayList<>();
        all.add(cases(question, "reported", Phrase.of("reports.reported"), Condition.ALWAYS));
        all.add(cases(question, "open", Phrase.of("reports.open"), OPEN));
        all.add(cases(question, "closed", Phrase.of("reports.closed"), Condition.where("f.state = ?", Stage.CLOSED)));
        for (Stage stage : EnumSet.complementOf(EnumSet.of(Stage.CLOSED))) {
            all.add(cases(question, "stage." + Names.kebab(stage), stage, Condition.where("f.state = ?", stage)));
        }
        for (Days days : Days.ALL) {
            Condition aged = Condition.where(
                    "f.reported_at <= ? AND f.reported_at > ?",
                    days.least == 0 ? Sql.NEVER : question.now().minus(Duration.ofDays(days.least)),
                    days.below == Days.ENDLESS
                            ? question.period().start().minusSeconds(1)
                            : question.now().minus(Duration.ofDays(days.below)));
            all.add(cases(question, "age." + days.name(), days.label(), OPEN.and(aged)));
            for (String time : TIMES) {
                all.add(cases(
                        question,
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
                    question, "outcome." + Names.kebab(outcome), outcome, Condition.where("f.outcome = ?", outcome)));
        }
        return all;
    }

    private static Selection cases(Question question, String figure, Object label, Condition which) {
        return new Selection(figure, label, "cases", CASES, scope(question), which);
    }

    private static Condition scope(Question question) {
        return Condition.where("f.party = ?", question.actor().party())
                .and(question.period().includes("f.reported_at"));
    }

    private @Nullable Double medianDays(Question question, String time) {
        return counts.select(
                        "PERCENTILE_CONT(0.5) WITHIN GROUP (ORDER BY f." + time + "_minutes)",
                        CASES,
                        scope(question),
                        "")
                .query(Double.class)
                .optional()
                .map(minutes -> Math.round(10 * minutes / DAY_MINUTES) / 10.0)
                .orElse(null);
    }

    private List<ReportFigure> recurring(Question question) {
        return counts.select(
                        "f.network, MAX(f.name), COUNT(*)",
                        NETWORKS,
                        scope(question),
                        "GROUP BY f.network HAVING COUNT(*) > 1 ORDER BY 3 DESC, 2, 1 FETCH FIRST " + MOST_NETWORKS
                                + " ROWS ONLY")
                .query((row, n) -> question.figure(NETWORK + row.getString(1), row.getString(2), row.getLong(3)))
                .list();
    }
}
