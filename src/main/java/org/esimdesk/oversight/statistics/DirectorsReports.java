package org.esimdesk.oversight.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.esimdesk.cases.model.CaseOutcome;
import org.esimdesk.cases.views.CaseStatistics;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.views.NamedView;
import org.esimdesk.registers.filings.Filings;
import org.esimdesk.registers.filings.Finding;
import org.esimdesk.shared.fields.Inline;
import org.esimdesk.shared.fields.Names;
import org.esimdesk.shared.refusal.Phrase;
import org.springframework.stereotype.Component;

/** What the Bureau's Director reports to a conference (instructs the Director 2). */
@Component
class DirectorsReports {
    private static final int MOST_DIFFICULTIES = 200;

    /** @param difficulties the latest; a figure among the totals leads to all */
    record DirectorsReport(
            @Inline ReportPeriod period,
            List<ReportFigure> totals,
            List<ReportChart> charts,
            DutyCounts.DutyTables duties,
            List<ReportedDifficulty> difficulties) {}

    record ReportedDifficulty(String id, @Inline Difficulty.Statement statement) {}

    private final FigureCounter counts;
    private final DutyCounts duties;
    private final DifficultyResource difficulties;

    DirectorsReports(FigureCounter counts, DutyCounts duties, DifficultyResource difficulties) {
        this.counts = counts;
        this.duties = duties;
        this.difficulties = difficulties;
    }

    DirectorsReport of(StatisticsQuery query) {
        Difficulty.checkBureau(query.actor().party());
        ReportPeriod period = query.period();
        List<ReportFigure> figures = Stream.of(cases(period), findings(period), List.of(noted(period)))
                .flatMap(selections -> counts.of(query, selections).stream())
                .toList();
        return new DirectorsReport(
                period,
                figures.stream()
                        .filter(figure -> !figure.figure().contains("."))
                        .toList(),
                Stream.of("ended", "finding")
                        .map(chart -> ReportChart.among(chart, figures, null, query.messages()))
                        .toList(),
                duties.of(query),
                difficulties.first(query.actor(), noted(period).records(), MOST_DIFFICULTIES).stream()
                        .map(found ->
                                new ReportedDifficulty(found.id(), found.state().statement()))
                        .toList());
    }

    Optional<CountedRows> find(StatisticsQuery query, String figure) {
        ReportPeriod period = query.period();
        Optional<CountedRows> found = Stream.of(cases(period), findings(period), List.of(noted(period)))
                .flatMap(List::stream)
                .filter(one -> one.figure().equals(figure))
                .findFirst()
                .or(() -> duties.find(query, figure));
        found.ifPresent(any -> Difficulty.checkBureau(query.actor().party()));
        return found;
    }

    /** Those that the Bureau learned of in the period, or knew already and that had not been closed before it. */
    private static List<CountedRows> cases(ReportPeriod period) {
        Condition known = Condition.where(
                "f.known_at < ? AND (f.known_at >= ? OR f.closed_at IS NULL OR f.closed_at >= ?)",
                period.end(),
                period.start(),
                period.start());
        BiFunction<String, Condition, CountedRows> total = (figure, which) -> new CountedRows(
                figure, Phrase.of("reports." + figure), "cases", CaseStatistics.AT_BUREAU, known, which);
        Stream<CountedRows> totals = Stream.of(
                total.apply("known", Condition.ALWAYS),
                total.apply("newly-known", period.includes("f.known_at")),
                total.apply("assistance", period.includes("f.assistance_asked_at")),
                total.apply("left-open", Condition.where("f.closed_at IS NULL OR f.closed_at >= ?", period.end())));
        Stream<CountedRows> outcomes = Arrays.stream(CaseOutcome.values())
                .map(outcome -> new CountedRows(
                        "ended." + Names.kebab(outcome),
                        outcome,
                        "cases",
                        CaseStatistics.AT_BUREAU,
                        known,
                        period.includes("f.closed_at").and(Condition.where("f.outcome = ?", outcome))));
        return Stream.concat(totals, outcomes).toList();
    }

    /** By the date of the circular. A filing that was examined again has a finding for each time. */
    private static List<CountedRows> findings(ReportPeriod period) {
        Condition published = period.includes("f.published_at").and(Condition.where("f.by_bureau"));
        return Arrays.stream(Finding.values())
                .map(finding -> new CountedRows(
                        "finding." + Names.kebab(finding),
                        finding,
                        "filings",
                        Filings.PUBLISHED_FINDINGS,
                        published,
                        Condition.where("f.finding = ?", finding)))
                .toList();
    }

    private static CountedRows noted(ReportPeriod period) {
        return new CountedRows(
                "difficulties",
                Phrase.of("reports.difficulties"),
                "difficulties",
                new NamedView("view_difficulty f"),
                period.includes("f.encountered_at"),
                Condition.where("f.status = ?", Difficulty.DifficultyStatus.NOTED));
    }
}
