package org.esimdesk.engineering.tracks.tables;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.esimdesk.engineering.tracks.report.LogColumn;
import org.esimdesk.engineering.tracks.rows.Decimal;
import org.esimdesk.engineering.tracks.rows.LogHeadings;
import org.esimdesk.engineering.tracks.rows.PlaceReader;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.tabular.ColumnHeading;
import org.esimdesk.shared.tabular.ColumnNames;
import org.esimdesk.shared.tabular.Row;

/** A latitude or a longitude, whose minutes, seconds and hemisphere may stand in columns of their own. */
final class CoordinateColumns {

    private static final Set<String> MINUTES = LogHeadings.keys("minutes");
    private static final Set<String> SECONDS = LogHeadings.keys("seconds");
    /** About 100 m. Two columns that differ by more are not the same coordinate. */
    private static final double SAME_DEG = 0.001;

    private final PlaceAxis axis;
    private final PlaceReader reader;
    private final Decimal decimal = new Decimal();
    private final int degrees;
    private final int minutes;
    private final int seconds;
    private final int hemisphere;
    private final double scale;
    /** Degrees and minutes run together, as NMEA writes 57°42′ as 5742.0. */
    private final boolean runTogether;

    private final boolean countsNegative;
    private String lastWord = "";
    private int lastSign;

    CoordinateColumns(PlaceAxis axis, ColumnChoice columns, PlaceReader reader) {
        this.axis = axis;
        this.reader = reader;
        List<ColumnHeading<LogColumn>> candidates = candidates(axis, columns);
        // The other coordinate may have taken the only one, as its minutes or its hemisphere.
        columns.table().require(candidates.isEmpty() ? List.of(axis.degrees) : List.of());
        ColumnHeading<LogColumn> heading =
                columns.takeOne(candidates, this::disagree).orElseThrow();
        degrees = heading.index();
        minutes = part(columns, degrees, axis.minutes, MINUTES, "['′’]");
        seconds = minutes < 0 ? -1 : part(columns, minutes, axis.seconds, SECONDS, "[\"″”]|''");
        hemisphere = hemisphere(columns);
        List<String> words = ColumnNames.words(heading.text().replaceAll("(?<=\\p{Ll})(?=E\\d)", " "));
        scale = scale(words);
        boolean large = columns.often(row -> Math.abs(decimal.parse(row.text(degrees))) > 360);
        runTogether =
                scale == 1 && ((large && hemisphere >= 0) || words.stream().anyMatch(word -> word.matches("d{2,3}mm")));
        countsNegative = saysOnlyNegative(heading);
    }

    /** Without the columns that hold minutes, seconds or a hemisphere. */
    static List<ColumnHeading<LogColumn>> candidates(PlaceAxis axis, ColumnChoice columns) {
        List<ColumnHeading<LogColumn>> all = columns.candidates(axis.degrees).stream()
                .filter(heading -> heading.chosen()
                        || !(isPart(heading, MINUTES)
                                || isPart(heading, SECONDS)
                                || holdsHemispheres(axis, columns, heading.index())))
                .toList();
        // A heading that was merged over degrees and minutes may be repeated above each.
        return all.stream()
                .filter(heading -> heading.chosen()
                        || all.stream()
                                .noneMatch(before -> before.index() == heading.index() - 1
                                        && before.text().equals(heading.text())
                                        && isWhole(columns, before.index())
                                        && holdsSixtieths(columns, heading.index())))
                .toList();
    }

    /** NaN if the cells are no coordinate. */
    double read(Row row) {
        double value = reader.degrees(row, degrees, axis == PlaceAxis.NORTHWARD) * scale;
        if (minutes < 0 && hemisphere < 0 && !runTogether && !countsNegative) {
            return value;
        }
        double size = Math.abs(value);
        if (runTogether && !Double.isNaN(decimal.parse(row.text(degrees)))) {
            size = Math.floor(size / 100) + sixtieths(size % 100);
        }
        size += sixtieths(row, minutes) + sixtieths(row, seconds) / 60;
        int sign = row.isEmpty(hemisphere) ? 1 : sign(row);
        // The minus of "-0" degrees belongs to its minutes.
        boolean negative = Math.copySign(1, value) < 0;
        if (countsNegative) {
            return -size;
        }
        return sign == 0 ? Double.NaN : (negative || sign < 0 ? -size : size);
    }

    String quote(Row row) {
        return IntStream.of(degrees, minutes, seconds, hemisphere)
                .mapToObj(row::text)
                .filter(cell -> !cell.isEmpty())
                .collect(Collectors.joining(" "));
    }

    boolean isAbsent(Row row) {
        return PlaceReader.isAbsent(row.text(degrees));
    }

    private int sign(Row row) {
        if (!row.is(hemisphere, lastWord)) {
            lastWord = row.text(hemisphere);
            lastSign = axis.sign(lastWord);
        }
        return lastSign;
    }

    private double sixtieths(Row row, int column) {
        return column < 0 ? 0 : sixtieths(Math.abs(reader.degrees(row, column, true)));
    }

    private static double sixtieths(double number) {
        return number < 60 ? number / 60 : Double.NaN;
    }

    private boolean disagree(Row row, ColumnHeading<LogColumn> one, ColumnHeading<LogColumn> other) {
        boolean latitude = axis == PlaceAxis.NORTHWARD;
        return Math.abs(reader.degrees(row, one.index(), latitude) - reader.degrees(row, other.index(), latitude))
                > SAME_DEG;
    }

    /** The column of minutes after whole degrees, or of seconds after whole minutes; or -1. */
    private int part(ColumnChoice columns, int larger, LogColumn meaning, Set<String> words, String sign) {
        int chosen = columns.takeFirst(meaning);
        if (chosen >= 0 || !isWhole(columns, larger)) {
            return chosen;
        }
        for (ColumnHeading<LogColumn> heading : columns.candidates(axis.degrees)) {
            if (isPart(heading, words)) {
                return columns.take(heading.index(), meaning);
            }
        }
        int next = larger + 1;
        if (!columns.isFree(next) || !holdsSixtieths(columns, next)) {
            return -1;
        }
        String heading = columns.heading(next);
        boolean fits = heading.isEmpty()
                || heading.equals(columns.heading(larger))
                || heading.matches("(?i)(.*\\W)?(" + sign + "|"
                        + meaning.name().charAt(meaning.name().indexOf('_') + 1) + ")\\W?")
                || ColumnNames.words(heading).stream().anyMatch(words::contains);
        return fits ? columns.take(next, meaning) : -1;
    }

    /** A column that is headed as one, or else a neighbour that holds nothing but hemispheres. */
    private int hemisphere(ColumnChoice columns) {
        int headed = columns.takeFirst(axis.hemisphere);
        if (headed >= 0) {
            return headed;
        }
        int last = Math.max(degrees, Math.max(minutes, seconds));
        int[] places = IntStream.concat(
                        IntStream.of(last + 1, degrees - 1),
                        IntStream.range(0, columns.table().header().size()))
                .filter(index -> columns.isFree(index) || columns.uses().get(index) == LogColumn.NORTH_SOUTH)
                .toArray();
        for (int index : places) {
            boolean beside = index == last + 1 || index == degrees - 1;
            boolean named = TypedText.searchKey(columns.heading(index))
                    .matches(
                            ".*(hemi|\\bhem\\b|quadrant|полушар|半球|lat|lon).*|\\W*([nsew]\\W*)+|(dir|direction|ind|indicator)\\W*\\d?");
            if ((beside || named) && holdsHemispheres(axis, columns, index)) {
                boolean unnamed = columns.heading(index).matches("(?i)|(unnamed|column|field)\\W*\\d+");
                if (named || unnamed) {
                    return columns.take(index, axis.hemisphere);
                } else if (wouldChangeSigns(columns, index)) {
                    throw columns.whether(index, axis.hemisphere, LogColumn.UNUSED);
                }
            }
        }
        return -1;
    }

    private boolean wouldChangeSigns(ColumnChoice columns, int index) {
        return columns.sample().stream().anyMatch(row -> axis.sign(row.text(index)) < 0)
                && columns.cells(degrees).stream().allMatch(cell -> decimal.parse(cell) >= 0);
    }

    private static boolean holdsHemispheres(PlaceAxis axis, ColumnChoice columns, int index) {
        return nearlyAll(columns, index, cell -> axis.sign(cell) != 0);
    }

    private static boolean holdsSixtieths(ColumnChoice columns, int index) {
        PlaceReader numbers = new PlaceReader();
        return nearlyAll(columns, index, cell -> numbers.degrees(cell, true) >= 0 && numbers.degrees(cell, true) < 60);
    }

    /** A few mistyped cells must not change what a column is taken for. */
    private static boolean nearlyAll(ColumnChoice columns, int index, Predicate<String> test) {
        List<String> cells = columns.cells(index);
        return cells.stream().filter(test).count() * 4 > cells.size() * 3L;
    }

    private static boolean isWhole(ColumnChoice columns, int index) {
        return nearlyAll(columns, index, cell -> TypedText.plain(cell).matches("[NSEW+-]? ?\\d+([.,]0+)? ?[°º'′]?"));
    }

    /** "Lat min" is a part, and "Lat (deg min)" a whole. */
    private static boolean isPart(ColumnHeading<LogColumn> heading, Set<String> words) {
        boolean marked = heading.notes().stream().anyMatch(words::contains)
                || (words.equals(MINUTES)
                        ? heading.text().matches(".*['′]\\)?")
                        : heading.text().matches(".*[\"″]\\)?"));
        return marked && !TypedText.searchKey(heading.text()).matches(".*(deg|grad|град|°|度.*度|درجه).*");
    }

    private static double scale(List<String> words) {
        if (words.contains("rad") || words.contains("radians")) {
            return Math.toDegrees(1);
        }
        return words.stream()
                .filter(word -> word.matches("1?e[5-7]"))
                .mapToDouble(word -> Math.pow(10, '0' - word.charAt(word.length() - 1)))
                .findFirst()
                .orElse(1);
    }

    /** "Longitude (°W)" counts westwards; "Longitude (E/W)" and "Longitude (negative west)" do not. */
    private boolean saysOnlyNegative(ColumnHeading<LogColumn> heading) {
        List<String> notes = heading.notes();
        return notes.stream().anyMatch(note -> axis.sign(note) < 0)
                && notes.stream().noneMatch(note -> axis.sign(note) > 0 || note.matches("d|m|neg.*|minus"))
                && !heading.text().contains("-");
    }
}
