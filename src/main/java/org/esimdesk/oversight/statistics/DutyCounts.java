package org.esimdesk.oversight.statistics;

import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.esimdesk.cases.views.CaseStatistics;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.views.NamedView;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Phrase;
import org.springframework.stereotype.Component;

/** The duties in the Bureau's cases. Each counts in the period in which it was met, or in which its target passed. */
@Component
class DutyCounts {
    private static final NamedView TABLE = CaseStatistics.DUTIES;
    private static final String RESULT = "COALESCE(e.ending, 'overdue')";
    private static final Pattern FIGURE = Pattern.compile("duty\\.(met|late|overdue)(?:\\.(action|party)\\.(.+))?");

    /**
     * @param late missed, and no longer owed
     * @param overdue missed, and still owed
     */
    record DutyLine(String label, ReportFigure met, ReportFigure late, ReportFigure overdue) {
        public List<ReportFigure> figures() {
            return List.of(met, late, overdue);
        }
    }

    record DutyTables(DutyLine all, List<DutyLine> byDuty, List<DutyLine> byParty) {}

    private record DutyGroup(String party, String action, String result, long count) {}

    private final FigureCounter counts;

    DutyCounts(FigureCounter counts) {
        this.counts = counts;
    }

    DutyTables of(StatisticsQuery query) {
        List<DutyGroup> groups = counts.select(
                        "f.party, f.action, " + RESULT + ", COUNT(*)",
                        TABLE,
                        scope(query),
                        "GROUP BY f.party, f.action, e.ending")
                .query((row, n) -> new DutyGroup(row.getString(1), row.getString(2), row.getString(3), row.getLong(4)))
                .list();
        return new DutyTables(
                line(query, "", Phrase.of("reports.all-duties"), groups),
                lines(query, "action", DutyGroup::action, groups),
                lines(query, "party", DutyGroup::party, groups));
    }

    Optional<CountedRows> find(StatisticsQuery query, String figure) {
        Matcher parts = FIGURE.matcher(figure);
        if (!parts.matches()
                || ("action".equals(parts.group(2)) && !query.messages().has("reports.duty." + parts.group(3)))) {
            return Optional.empty();
        }
        Condition which = Condition.where(RESULT + " = ?", parts.group(1));
        Phrase result = Phrase.of("reports." + parts.group(1));
        return Optional.of(
                parts.group(2) == null
                        ? new CountedRows(figure, result, "cases", TABLE, scope(query), which)
                        : new CountedRows(
                                figure,
                                Phrase.of("reports.of", label(parts.group(2), parts.group(3)), result),
                                "cases",
                                TABLE,
                                scope(query),
                                which.and(Condition.where("f." + parts.group(2) + " = ?", parts.group(3)))));
    }

    private static Condition scope(StatisticsQuery query) {
        return query.period()
                .includes("COALESCE(e.counted_at, f.due_at)")
                .and(Condition.where("e.ending <> 'void' OR (e.ending IS NULL AND f.due_at < ?)", query.now()));
    }

    private static List<DutyLine> lines(
            StatisticsQuery query, String column, Function<DutyGroup, String> key, List<DutyGroup> groups) {
        return groups.stream()
                .collect(Collectors.groupingBy(key, TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(each ->
                        line(query, "." + column + "." + each.getKey(), label(column, each.getKey()), each.getValue()))
                .toList();
    }

    private static Object label(String column, String value) {
        return column.equals("party") ? new Party(value) : Phrase.of("reports.duty." + value);
    }

    private static DutyLine line(StatisticsQuery query, String suffix, Object label, List<DutyGroup> groups) {
        Function<String, ReportFigure> figure = result -> query.figure(
                "duty." + result + suffix,
                Phrase.of("reports." + result),
                groups.stream()
                        .filter(group -> group.result.equals(result))
                        .mapToLong(DutyGroup::count)
                        .sum());
        return new DutyLine(
                query.messages().show(label), figure.apply("met"), figure.apply("late"), figure.apply("overdue"));
    }
}
