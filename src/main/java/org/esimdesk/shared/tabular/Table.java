package org.esimdesk.shared.tabular;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** The rows below a header, with the columns found by name. */
public final class Table<C> {

    private static final int SAMPLE_ROWS = 2_000;
    private static final int SAMPLE_CHARACTERS = 1_000_000;

    private final String name;
    private final Rows rows;
    private final List<String> title;
    private final List<String> header;
    private final long headerLine;
    private final List<ColumnHeading<C>> headings;
    /** Rows that were read ahead, and are given before any further ones. */
    private final Deque<Row> ahead;

    private @Nullable Row replayed;

    private Table(String name, Rows rows, ColumnNames<C> names, List<Row> start, int headerAt) throws IOException {
        this.name = name;
        this.rows = rows;
        Row first = start.get(headerAt);
        List<ColumnHeading<C>> found = names.in(first.texts());
        boolean headless = !found.isEmpty()
                && found.stream()
                        .allMatch(heading -> heading.chosen()
                                && heading.text()
                                                        .chars()
                                                        .filter(Character::isDigit)
                                                        .count()
                                                * 2
                                        >= heading.text().length());
        this.title = start.subList(0, headerAt).stream()
                .map(row -> String.join(" ", row.texts()))
                .toList();
        this.header = headless ? Collections.nCopies(first.size(), "") : first.texts();
        this.headerLine = first.line();
        this.ahead = new ArrayDeque<>(start.subList(headless ? headerAt : headerAt + 1, start.size()));
        if (ahead.isEmpty() && rows.next()) {
            ahead.add(copy(rows.row()));
        }
        Row units = !ahead.isEmpty() && isUnits(ahead.element(), names, found) ? ahead.remove() : Row.of(0, List.of());
        this.headings = found.stream()
                .map(heading -> headless ? numbered(heading) : withUnit(heading, units))
                .toList();
    }

    /**
     * Passes over any title, to the first row that names enough columns.
     *
     * @param missing given the columns that a row names, those that it would still need
     * @throws UnsuitableFile if there is no such row
     */
    public static <C> Table<C> in(TableSource source, ColumnNames<C> names, Function<Set<C>, List<C>> missing)
            throws IOException {
        Table<C> table = likeliest(source, names, missing);
        table.require(missing.apply(meanings(table.headings)));
        return table;
    }

    /** The same, but where no row names enough columns, the header is the row that looks most like one. */
    public static <C> Table<C> likeliest(TableSource source, ColumnNames<C> names, Function<Set<C>, List<C>> missing)
            throws IOException {
        Rows rows = source.rows(cells -> likeness(cells, names.in(cells)));
        List<Row> start = new ArrayList<>();
        int best = -1;
        int bestScore = -1;
        while (start.size() < FileLimits.TITLE_ROWS && rows.next()) {
            start.add(copy(rows.row()));
            List<String> cells = rows.row().texts();
            List<ColumnHeading<C>> found = names.in(cells);
            List<ColumnHeading<C>> exact =
                    found.stream().filter(ColumnHeading::exact).toList();
            if (missing.apply(meanings(exact)).isEmpty()) {
                return new Table<>(source.name(), rows, names, start, start.size() - 1);
            }
            // A title can hold the names among other words too, so a later row may yet do better.
            int score = likeness(cells, found) + (missing.apply(meanings(found)).isEmpty() ? FileLimits.COLUMNS : 0);
            if (score > bestScore) {
                best = start.size() - 1;
                bestScore = score;
            }
        }
        if (best < 0) {
            throw new UnsuitableFile(Refusal.unreadable("file-empty"));
        }
        return new Table<>(source.name(), rows, names, start, best);
    }

    /** @throws UnsuitableFile that names the missing columns, if there are any */
    public void require(List<C> missing) {
        if (!missing.isEmpty()) {
            String seen = TypedText.plain(String.join(", ", header));
            throw new UnsuitableFile(
                    Refusal.unreadable("columns-missing", missing, seen.substring(0, Math.min(seen.length(), 200))));
        }
    }

    /** The file's path inside its archive, or the sheet's name; otherwise empty. */
    public String name() {
        return name;
    }

    /** The text of each row above the header. */
    public List<String> title() {
        return title;
    }

    public List<String> header() {
        return header;
    }

    public long headerLine() {
        return headerLine;
    }

    /** Empty unless the table is delimited text. */
    public String separator() {
        return rows.separator();
    }

    /** Every column whose name is known, the surest first. */
    public List<ColumnHeading<C>> headings() {
        return headings;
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

    /** The first rows, up to 2,000, so that columns can be judged by their contents. {@link #next} still gives them. */
    public List<Row> sample() throws IOException {
        long characters = 0;
        while (ahead.size() < SAMPLE_ROWS && characters < SAMPLE_CHARACTERS && rows.next()) {
            Row row = copy(rows.row());
            characters += row.chars().length + row.size();
            ahead.add(row);
        }
        return List.copyOf(ahead);
    }

    /** Moves to the next row that is not empty; false at the end. */
    public boolean next() throws IOException {
        replayed = ahead.poll();
        return replayed != null || rows.next();
    }

    public Row row() {
        return replayed == null ? rows.row() : replayed;
    }

    /** Whether the row has more cells than the header, as when a separator inside a value has shifted the rest. */
    public boolean rowOverflows() {
        return row().filled() > header.size() && !rows.separator().isEmpty();
    }

    private static Row copy(Row row) {
        return Row.of(row.line(), row.texts());
    }

    /** How much a row looks like a header: by its known names, or failing those by having several cells of words. */
    private static <C> int likeness(List<String> cells, List<ColumnHeading<C>> found) {
        long worded = cells.stream()
                .filter(cell -> cell.chars().anyMatch(Character::isLetter))
                .limit(3)
                .count();
        // A column that was chosen by its number is in every row.
        List<ColumnHeading<C>> named = found.stream()
                .filter(heading -> !heading.chosen() || cells.size() > 1)
                .toList();
        int exact =
                meanings(named.stream().filter(ColumnHeading::exact).toList()).size();
        return 2 * (meanings(named).size() + exact) + (worded == 3 ? 1 : 0);
    }

    private static <C> Set<C> meanings(List<ColumnHeading<C>> headings) {
        return headings.stream().map(ColumnHeading::meaning).collect(Collectors.toSet());
    }

    private static <C> boolean isUnits(Row row, ColumnNames<C> names, List<ColumnHeading<C>> found) {
        List<String> cells =
                found.stream().map(heading -> row.text(heading.index())).toList();
        return cells.stream()
                        .noneMatch(cell -> cell.replaceAll(
                                        "(?i)(utc|gmt) ?[+-][\\d: ]+|^\\W*[x×]? ?10{1,3} ?\\p{L}+\\W*$", "")
                                .chars()
                                .anyMatch(Character::isDigit))
                && cells.stream()
                        .flatMap(cell -> ColumnNames.words(cell).stream())
                        .anyMatch(names::isQualifier);
    }

    private static <C> ColumnHeading<C> numbered(ColumnHeading<C> heading) {
        return new ColumnHeading<>(
                heading.meaning(), heading.index(), "#" + (heading.index() + 1), heading.rank(), List.of(), true);
    }

    private static <C> ColumnHeading<C> withUnit(ColumnHeading<C> heading, Row units) {
        String unit = units.text(heading.index());
        if (unit.isEmpty() || unit.length() > 40) {
            return heading;
        }
        List<String> notes = Stream.concat(heading.notes().stream(), ColumnNames.words(unit).stream())
                .toList();
        return new ColumnHeading<>(
                heading.meaning(),
                heading.index(),
                heading.text() + " (" + unit + ")",
                heading.rank(),
                notes,
                heading.exact());
    }
}
