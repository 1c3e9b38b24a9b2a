package org.esimdesk.engineering.tracks.tables;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.esimdesk.engineering.tracks.Fix;
import org.esimdesk.engineering.tracks.report.LogColumn;
import org.esimdesk.engineering.tracks.report.ReadingWarning;
import org.esimdesk.engineering.tracks.rows.LogFile;
import org.esimdesk.engineering.tracks.rows.LogHeadings;
import org.esimdesk.engineering.tracks.rows.SampledPosition;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.tabular.ColumnHeading;
import org.esimdesk.shared.tabular.Row;

/** Chooses the column that tells a table's terminals apart, by how the first positions fall into tracks under each. */
final class TerminalChoice {

    private static final int MOST_NAMES = 5;
    private static final int MOST_COLUMNS_TRIED = 60;
    private static final Set<String> MAY_NUMBER_ROWS = LogHeadings.keys("vague-id");
    /** What a spreadsheet makes of an MMSI in a narrow column: 2.19E+08. */
    private static final Pattern ROUNDED = Pattern.compile("\\d([.,]\\d{1,5})?E\\+\\d\\d");

    private static final Pattern MMSI = Pattern.compile("[2-9]\\d{8}");

    private record SampledRow(Row row, SampledPosition position) {}

    private final LogFile file;
    private final ColumnChoice columns;
    private final List<SampledRow> sample = new ArrayList<>();
    private boolean rowLabels;

    TerminalChoice(LogFile file, ColumnChoice columns, TimeColumns time, PlaceColumns place) {
        this.file = file;
        this.columns = columns;
        Fix fix = new Fix();
        for (Row row : columns.sample()) {
            if (time.read(row) == null && place.read(row, fix) == null && (fix.latitude != 0 || fix.longitude != 0)) {
                sample.add(new SampledRow(row, SampledPosition.of(time.reader.either(), fix)));
            }
        }
    }

    /** Takes the column that names the terminal, and then those of its aliases. */
    int[] take() {
        List<ColumnHeading<LogColumn>> named = new ArrayList<>(columns.sure(LogColumn.ID));
        named.removeIf(heading -> !heading.chosen() && isRounded(heading, named.size() == 1));
        List<ColumnHeading<LogColumn>> all = List.copyOf(named);
        named.removeIf(heading -> labelsRows(heading, all));
        rowLabels = named.size() < all.size();
        named.removeIf(heading -> ColumnChoice.isVague(heading) && named.size() > 1);
        List<Integer> indexes = named.stream()
                .sorted(Comparator.<ColumnHeading<LogColumn>, Boolean>comparing(heading -> !heading.chosen())
                        .thenComparing(heading -> !heading.chosen() && isEmpty(heading.index()))
                        .thenComparingInt(ColumnHeading::rank))
                .map(ColumnHeading::index)
                .collect(Collectors.toCollection(ArrayList::new));
        if (named.stream().noneMatch(ColumnHeading::chosen)) {
            separator(indexes.isEmpty() ? -1 : indexes.get(0)).ifPresent(better -> indexes.add(0, better));
        }
        return indexes.stream()
                .distinct()
                .limit(MOST_NAMES)
                .mapToInt(index -> columns.take(index, LogColumn.ID))
                .toArray();
    }

    /** Whether a column was passed over because it has another value in each row. */
    boolean foundRowLabels() {
        return rowLabels;
    }

    private boolean isEmpty(int index) {
        return columns.sample().stream().allMatch(row -> row.isEmpty(index));
    }

    /** The only such column is still used, with a warning. */
    private boolean isRounded(ColumnHeading<LogColumn> heading, boolean only) {
        Optional<String> rounded = columns.cells(heading.index()).stream()
                .filter(ROUNDED.asMatchPredicate())
                .findFirst();
        rounded.filter(cell -> only)
                .ifPresent(cell -> file.log().warn(ReadingWarning.of(ReadingWarning.Doubt.ROUNDED_NAMES, 1, cell)));
        return rounded.isPresent() && !only;
    }

    /** A column with a new value in each row names no terminal if another repeats, or if the rows are one track. */
    private boolean labelsRows(ColumnHeading<LogColumn> heading, List<ColumnHeading<LogColumn>> all) {
        boolean vague = !heading.exact() || MAY_NUMBER_ROWS.contains(TypedText.identifierKey(heading.text()));
        if (heading.chosen()
                || !vague
                || sample.size() < 2
                || groups(heading.index()).size() < sample.size()) {
            return false;
        }
        return all.stream()
                        .anyMatch(other ->
                                !isEmpty(other.index()) && groups(other.index()).size() < sample.size())
                || (sample.size() > 2
                        && SampledPosition.areOneTrack(
                                sample.stream().map(SampledRow::position).toList()));
    }

    /**
     * A better column than the current one, which is -1 if there is none: one that untangles rows which go to and fro between terminals, or
     * that holds MMSIs. If its heading does not say that it names terminals, it asks.
     */
    private OptionalInt separator(int current) {
        int odd = oddSteps(current);
        boolean tangled = odd >= 2 && odd * 5 >= sample.size();
        List<Integer> headed = columns.candidates(LogColumn.ID).stream()
                .map(ColumnHeading::index)
                .toList();
        int[] others = IntStream.concat(
                        headed.stream().mapToInt(Integer::intValue),
                        IntStream.range(
                                0,
                                Math.min(
                                        MOST_COLUMNS_TRIED,
                                        columns.table().header().size())))
                .filter(index -> index != current && columns.isFree(index) && (tangled || current < 0))
                .toArray();
        for (int index : others) {
            int groups = groups(index).size();
            boolean several = groups > 1 && groups * 2 <= sample.size();
            boolean identifiers = current < 0
                    && (headed.contains(index) || columns.cells(index).stream().allMatch(MMSI.asMatchPredicate()));
            if (several && (tangled ? oddSteps(index) * 10 <= odd : identifiers)) {
                if (tangled && headed.contains(index)) {
                    return OptionalInt.of(index);
                }
                throw columns.question(
                        "log-several-terminals",
                        List.of(columns.shown(index)),
                        List.of(columns.answer(LogColumn.ID, index), columns.answer(LogColumn.UNUSED, index)));
            }
        }
        return OptionalInt.empty();
    }

    private int oddSteps(int index) {
        return groups(index).stream().mapToInt(SampledPosition::oddSteps).sum();
    }

    private Collection<List<SampledPosition>> groups(int index) {
        return sample.stream()
                .collect(Collectors.groupingBy(
                        one -> one.row.text(index), Collectors.mapping(SampledRow::position, Collectors.toList())))
                .values();
    }
}
