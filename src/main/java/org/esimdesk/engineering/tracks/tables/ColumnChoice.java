package org.esimdesk.engineering.tracks.tables;

import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.esimdesk.engineering.tracks.report.LogColumn;
import org.esimdesk.engineering.tracks.report.LogExcerpt;
import org.esimdesk.engineering.tracks.report.ReadingOptions;
import org.esimdesk.engineering.tracks.rows.LogHeadings;
import org.esimdesk.engineering.tracks.rows.PlaceReader;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.refusal.Choice;
import org.esimdesk.shared.refusal.FieldError;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.tabular.ColumnHeading;
import org.esimdesk.shared.tabular.ColumnNames;
import org.esimdesk.shared.tabular.Row;
import org.esimdesk.shared.tabular.Table;

/** Chooses among a table's columns by their headings and their first cells, and remembers which were taken. */
final class ColumnChoice {

    private static final int MOST_LISTED = 50;
    private static final int ROWS_COMPARED = 200;
    private static final Set<String> VAGUE = LogHeadings.keys("vague");

    private final Table<LogColumn> table;
    private final List<Row> sample;
    private final Map<Integer, List<String>> cells = new HashMap<>();
    private final Map<Integer, LogColumn> uses = new LinkedHashMap<>();

    ColumnChoice(Table<LogColumn> table) throws IOException {
        this.table = table;
        this.sample = table.sample();
    }

    /** Refuses a choice of the user's that names no column. */
    void checkChosen(ReadingOptions options) {
        for (ReadingOptions.NamedColumn named : options.columns()) {
            String key = ColumnNames.choiceKey(named.heading());
            if (table.headings().stream()
                    .filter(ColumnHeading::chosen)
                    .noneMatch(heading -> key.equals("#" + (heading.index() + 1))
                            || key.equals(ColumnNames.choiceKey(heading(heading.index()))))) {
                throw Refusal.invalid("column", "log-no-such-column", named.heading());
            }
        }
    }

    Table<LogColumn> table() {
        return table;
    }

    /** The first rows, up to 2,000. */
    List<Row> sample() {
        return sample;
    }

    /** Enough of them to compare two columns. */
    List<Row> shortSample() {
        return sample.subList(0, Math.min(sample.size(), ROWS_COMPARED));
    }

    /** The column's first cells that say something. */
    List<String> cells(int index) {
        return cells.computeIfAbsent(
                index,
                any -> shortSample().stream()
                        .map(row -> row.text(index))
                        .filter(cell -> !PlaceReader.isAbsent(cell))
                        .toList());
    }

    /** The columns that may have this meaning for the terminal, the surest first. */
    List<ColumnHeading<LogColumn>> candidates(LogColumn meaning) {
        return table.headings(meaning).stream()
                .filter(heading -> HeadingFit.of(heading) != HeadingFit.OTHER && !uses.containsKey(heading.index()))
                .sorted(Comparator.comparing(HeadingFit::of)
                        .thenComparing(heading -> !heading.exact())
                        .thenComparingInt(ColumnHeading::rank)
                        .thenComparingInt(heading -> heading.notes().size()))
                .toList();
    }

    /** The same without those whose names stand among unknown words. */
    List<ColumnHeading<LogColumn>> sure(LogColumn meaning) {
        return candidates(meaning).stream()
                .filter(heading -> HeadingFit.of(heading) != HeadingFit.DOUBTFUL)
                .toList();
    }

    /**
     * Takes the first of the candidates, unless another is as sure and holds other values: then it asks.
     *
     * @param disagree whether two columns differ in a row
     */
    Optional<ColumnHeading<LogColumn>> takeOne(List<ColumnHeading<LogColumn>> candidates, CellComparison disagree) {
        List<ColumnHeading<LogColumn>> filled = candidates.stream()
                .filter(heading -> heading.chosen() || !cells(heading.index()).isEmpty())
                .toList();
        Optional<ColumnHeading<LogColumn>> best =
                (filled.isEmpty() ? candidates : filled).stream().findFirst();
        best.ifPresent(first -> {
            List<ColumnHeading<LogColumn>> rivals = filled.stream()
                    .filter(other -> other.index() == first.index()
                            || (!first.chosen()
                                    && HeadingFit.of(other) == HeadingFit.of(first)
                                    && often(row -> disagree.test(row, first, other))))
                    .toList();
            if (rivals.size() > 1) {
                throw whichOf(first.meaning(), rivals);
            }
            take(first.index(), first.meaning());
        });
        return best;
    }

    @FunctionalInterface
    interface CellComparison {
        boolean test(Row row, ColumnHeading<LogColumn> one, ColumnHeading<LogColumn> other);
    }

    /** The index of the surest column with this meaning, or -1. */
    int takeFirst(LogColumn meaning) {
        return sure(meaning).stream()
                .findFirst()
                .map(heading -> take(heading.index(), meaning))
                .orElse(-1);
    }

    /** Returns the index. */
    int take(int index, LogColumn meaning) {
        uses.put(index, meaning);
        return index;
    }

    /** Whether the column exists, and neither the reader nor the user has given it a meaning. */
    boolean isFree(int index) {
        return index >= 0
                && index < table.header().size()
                && !uses.containsKey(index)
                && table.headings().stream().noneMatch(heading -> heading.index() == index && heading.chosen());
    }

    String heading(int index) {
        return table.header().get(index);
    }

    /** Whether the heading is often about something else, as "Carrier" is about an airline. */
    static boolean isVague(ColumnHeading<LogColumn> heading) {
        return !heading.chosen() && VAGUE.contains(TypedText.identifierKey(heading.text()));
    }

    /** Whether it holds for more than a fifth of the first rows. */
    boolean often(Predicate<Row> test) {
        return shortSample().stream().filter(test).count() * 5 > shortSample().size();
    }

    /** The question which of these columns has the meaning. */
    Refusal whichOf(LogColumn meaning, List<ColumnHeading<LogColumn>> rivals) {
        return question(
                "log-rival-columns",
                List.of(
                        meaning,
                        rivals.stream().map(rival -> shown(rival.index())).toList()),
                rivals.stream().map(rival -> answer(meaning, rival.index())).toList());
    }

    /** The question whether a column has the first of these meanings, or else the second. */
    Refusal whether(int index, LogColumn meaning, LogColumn otherwise) {
        List<String> cells = cells(index);
        return question(
                "log-doubtful-column",
                List.of(shown(index), cells.isEmpty() ? "" : LogExcerpt.printable(cells.get(0), 40), meaning),
                List.of(answer(meaning, index), answer(otherwise, index)));
    }

    Refusal question(String code, List<Object> arguments, List<Choice> answers) {
        return Refusal.invalid(List.of(new FieldError("column", code, arguments, null, answers)));
    }

    Choice answer(LogColumn meaning, int index) {
        return new Choice(
                meaning.option() + "=" + ColumnNames.reference(table.header(), index),
                Phrase.of("reading.column", shown(index), meaning));
    }

    /** The meaning of each column that was taken, by its index. */
    Map<Integer, LogColumn> uses() {
        return uses;
    }

    /** Its heading, with its unit from the row below; or its number, if it has no heading. */
    String shown(int index) {
        String text = table.headings().stream()
                .filter(heading -> heading.index() == index)
                .map(ColumnHeading::text)
                .findFirst()
                .orElseGet(() -> heading(index));
        return text.isEmpty() ? "#" + (index + 1) : LogExcerpt.printable(text, 60);
    }

    List<String> unused() {
        return IntStream.range(0, table.header().size())
                .filter(index -> !uses.containsKey(index)
                        && (!heading(index).isEmpty() || !cells(index).isEmpty()))
                .limit(MOST_LISTED)
                .mapToObj(this::shown)
                .toList();
    }
}
