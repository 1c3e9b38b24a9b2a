package org.esimdesk.shared.tabular;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.refusal.Refusal;

/** The rows below a header, with the columns found by name. */
public final class Table<C> {

    private final String name;
    private final Rows rows;
    private final List<String> header;
    private final long headerLine;
    private final List<ColumnHeading<C>> headings;
    private boolean rowWaiting;

    private Table(String name, Rows rows, ColumnNames<C> names, List<ColumnHeading<C>> found) throws IOException {
        this.name = name;
        this.rows = rows;
        this.header = rows.row().texts();
        this.headerLine = rows.row().line();
        boolean more = rows.next();
        boolean units = more && isUnits(rows.row(), names, found);
        this.rowWaiting = more && !units;
        this.headings = units ? found.stream().map(this::withUnit).toList() : found;
    }

    /**
     * Passes over any title, to the first row that names enough columns.
     *
     * @param missing given the columns that a row names, those that it would still need
     * @throws Unsuitable if there is no such row
     */
    public static <C> Table<C> in(TableSource source, ColumnNames<C> names, Function<Set<C>, List<C>> missing)
            throws IOException {
        Rows rows = source.rows(cells -> meanings(names.in(cells)).size());
        Set<C> best = Set.of();
        List<String> bestCells = List.of();
        for (int i = 0; i < FileLimits.TITLE_ROWS && rows.next(); i++) {
            List<String> cells = rows.row().texts();
            List<ColumnHeading<C>> found = names.in(cells);
            Set<C> meanings = meanings(found);
            if (missing.apply(meanings).isEmpty()) {
                return new Table<>(source.name(), rows, names, found);
            }
            if (i == 0 || meanings.size() > best.size()) {
                best = meanings;
                bestCells = cells;
            }
        }
        String seen = TypedText.plain(String.join(", ", bestCells));
        throw new UnsuitableFile(
                bestCells.isEmpty()
                        ? Refusal.unreadable("file-empty")
                        : Refusal.unreadable(
                                "columns-missing",
                                missing.apply(best),
                                seen.substring(0, Math.min(seen.length(), 200))));
    }

    /** The file's path inside its archive, or the sheet's name; otherwise empty. */
    public String name() {
        return name;
    }

    public List<String> header() {
        return header;
    }

    public long headerLine() {
        return headerLine;
    }

    /** Empty in a workbook. */
    public String separator() {
        return rows.separator();
    }

    /** Every column with this meaning, the surest first. */
    public List<ColumnHeading<C>> headings(C meaning) {
        return headings.stream()
                .filter(heading -> heading.meaning().equals(meaning))
                .toList();
    }

    /** The index of the surest column with this meaning, or -1, which a row reads as an empty cell. */
    public int column(C meaning) {
        return headings(meaning).stream()
                .mapToInt(ColumnHeading::index)
                .findFirst()
                .orElse(-1);
    }

    /** Moves to the next row that is not empty; false at the end. */
    public boolean next() throws IOException {
        boolean waiting = rowWaiting;
        rowWaiting = false;
        return waiting || rows.next();
    }

    public Row row() {
        return rows.row();
    }

    /** Whether the row has more cells than the header, as when a separator inside a value has shifted the rest. */
    public boolean rowOverflows() {
        return rows.row().filled() > header.size() && !rows.separator().isEmpty();
    }

    private static <C> Set<C> meanings(List<ColumnHeading<C>> headings) {
        return headings.stream().map(ColumnHeading::meaning).collect(Collectors.toSet());
    }

    private static <C> boolean isUnits(Row row, ColumnNames<C> names, List<ColumnHeading<C>> found) {
        List<String> cells =
                found.stream().map(heading -> row.text(heading.index())).toList();
        return cells.stream()
                        .noneMatch(cell -> cell.replaceAll("(?i)(utc|gmt) ?[+-][\\d: ]+", "")
                                .chars()
                                .anyMatch(Character::isDigit))
                && cells.stream()
                        .flatMap(cell -> ColumnNames.words(cell).stream())
                        .anyMatch(names::isQualifier);
    }

    private ColumnHeading<C> withUnit(ColumnHeading<C> heading) {
        String unit = rows.row().text(heading.index());
        if (unit.isEmpty() || unit.length() > 40) {
            return heading;
        }
        List<String> notes = Stream.concat(heading.notes().stream(), ColumnNames.words(unit).stream())
                .toList();
        return new ColumnHeading<>(
                heading.meaning(), heading.index(), heading.text() + " (" + unit + ")", heading.rank(), notes);
    }
}
