package org.esimdesk.engineering.tracks.tables;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.esimdesk.engineering.tracks.Fix;
import org.esimdesk.engineering.tracks.report.DecimalSign;
import org.esimdesk.engineering.tracks.report.FileReading;
import org.esimdesk.engineering.tracks.report.FileReading.LogNote;
import org.esimdesk.engineering.tracks.report.LogColumn;
import org.esimdesk.engineering.tracks.report.LogLayout;
import org.esimdesk.engineering.tracks.report.LogUnit;
import org.esimdesk.engineering.tracks.report.ReadingOptions;
import org.esimdesk.engineering.tracks.rows.Decimal;
import org.esimdesk.engineering.tracks.rows.LogFile;
import org.esimdesk.engineering.tracks.rows.PlaceReader;
import org.esimdesk.shared.fields.Names;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.tabular.ColumnHeading;
import org.esimdesk.shared.tabular.Row;
import org.esimdesk.shared.values.EsimKind;
import org.jspecify.annotations.Nullable;

/** Reads a column of altitudes, frequencies or powers. The unit is the cell's, the heading's, or the one given. */
public final class MeasureReader {

    private static final Pattern PARTS =
            Pattern.compile("(fl)? ?([+-]?[\\d.,٫][\\d.,٫٬'’ ]*+(?:e[+-]?\\d+)?)(\\p{L}[\\p{L} ]*)?\\.?");
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?\\d{1,3}([.,])\\d{3}(\\1\\d{3})*((?!\\1)[.,]\\d+|\\1\\d{3})");
    private static final int LONGEST = 50;

    private final LogFile file;
    private final ColumnHeading<LogColumn> heading;
    private final LogColumn column;
    private final PlaceReader places;
    private final Decimal decimal = new Decimal();
    private final Map<String, LogUnit> unitsBySpelling = new HashMap<>();
    private final @Nullable LogUnit stated;
    private final double scale;
    private @Nullable LogUnit used;

    MeasureReader(LogFile file, ColumnHeading<LogColumn> heading, PlaceReader places) {
        this.file = file;
        this.heading = heading;
        this.column = heading.meaning();
        this.places = places;
        LogUnit.of(column).forEach(unit -> unit.spellings().forEach(spelling -> unitsBySpelling.put(spelling, unit)));
        ScaledUnit headed = ScaledUnit.of(heading);
        this.stated = headed.unit() == null ? given() : headed.unit();
        this.scale = headed.scale();
        this.used = stated;
    }

    FileReading.ColumnUse use() {
        return new FileReading.ColumnUse(LogFile.printable(heading.text()), column, used, scale == 1 ? null : scale);
    }

    int index() {
        return heading.index();
    }

    boolean hasUnit() {
        return stated != null;
    }

    /** In metres, MHz or dBW: NaN for nothing, and minus infinity for a power of no watts. */
    public double read(Row row) {
        int index = heading.index();
        if (row.isEmpty(index)) {
            return Double.NaN;
        }
        double number = decimal.parse(row.chars(), row.start(index), row.end(index));
        return Double.isNaN(number) ? spelled(row.text(index), row.line()) : measure(number, null, row.line());
    }

    private @Nullable LogUnit given() {
        ReadingOptions options = file.log().options;
        return switch (column) {
            case FREQUENCY -> options.frequencyUnit();
            case POWER -> options.powerUnit();
            default -> options.altitudeUnit() == null ? file.layout.altitudeUnit() : options.altitudeUnit();
        };
    }

    /** A cell that is more than a plain number, such as "FL350" or "35 000 ft". */
    private double spelled(String text, long line) {
        String key = text.length() > LONGEST ? "long" : TypedText.searchKey(text);
        Matcher parts = PARTS.matcher(key.replaceFirst("^\\((.+)\\)$|^(.+)-$", "-$1$2"));
        if (!parts.matches()) {
            boolean ground = column == LogColumn.ALTITUDE && key.matches("ground|gnd");
            return ground ? 0 : (PlaceReader.isAbsent(key) ? Double.NaN : unread(line));
        }
        String spelling =
                (requireNonNullElse(parts.group(1), "") + requireNonNullElse(parts.group(3), "")).replace(" ", "");
        LogUnit unit = unitsBySpelling.get(spelling);
        double number = number(parts.group(2));
        return Double.isNaN(number) || (unit == null && !spelling.isEmpty())
                ? unread(line)
                : measure(number, unit, line);
    }

    private double number(String figures) {
        String bare = figures.strip().replaceAll("[ '’٬]", "");
        Matcher grouped = GROUPED.matcher(bare);
        String plain = grouped.matches() ? bare.replace(grouped.group(1), "") : bare;
        double number = decimal.parse(plain.replace('٫', '.'));
        decimal.maybeThousands &= plain.equals(figures.strip()) && plain.indexOf('٫') < 0;
        return number;
    }

    private double measure(double number, @Nullable LogUnit own, long line) {
        double factor = own == null ? scale : 1;
        double value = convert(number * factor, own, line);
        // As a unit is at least a thousand of the next, a bare frequency comes out the same either way.
        if (decimal.maybeThousands && !Double.isNaN(value) && !isDecimalSign(decimal.sign, false)) {
            double grouped = convert(Math.rint(number * 1_000) * factor, own, line);
            if (isPossible(grouped) && Math.abs(grouped - value) > 1e-6 && !isDecimalSign(decimal.sign, true)) {
                value = grouped;
            }
        }
        if (column == LogColumn.FREQUENCY && number == 0) {
            return Double.NaN;
        }
        return Double.isNaN(value) || isPossible(value) ? value : unread(line);
    }

    /** @param mustKnow whether the answer changes the value, so that it asks rather than guesses */
    private boolean isDecimalSign(char sign, boolean mustKnow) {
        DecimalSign chosen = file.log().options.decimalSign();
        if (chosen != null) {
            return sign == (chosen == DecimalSign.COMMA ? ',' : '.');
        } else if ((file.layout == LogLayout.FLIGHTRADAR24 || file.layout == LogLayout.FLIGHTAWARE)
                && column == LogColumn.ALTITUDE) {
            // Their altitudes are whole numbers.
            return false;
        } else if (places.decimalSign() != 0) {
            return sign == places.decimalSign();
        }
        // Semicolons are the mark of a decimal comma, and commas of a decimal point.
        boolean usual = sign == '.' && !file.separator.equals(";");
        if (!usual && mustKnow && !file.separator.equals(",")) {
            throw ReadingOptions.question("decimalSign", List.of(DecimalSign.values()));
        }
        return usual;
    }

    private double convert(double number, @Nullable LogUnit own, long line) {
        LogUnit unit = own == null ? stated : own;
        if (unit == null && number == 0 && column != LogColumn.POWER) {
            return 0;
        }
        EsimKind kind = file.log().options.kind();
        if (unit == null && column == LogColumn.ALTITUDE && kind != null && kind != EsimKind.AERONAUTICAL) {
            file.note(LogNote.ALTITUDE_UNUSED, line);
            return Double.NaN;
        }
        used = unit == null ? bySize(number) : unit;
        return used == LogUnit.WATTS && number < 0 ? Double.POSITIVE_INFINITY : used.convert(number);
    }

    /** Only a frequency shows its unit: one unit at most puts it near the Resolution's bands. */
    private LogUnit bySize(double number) {
        if (column == LogColumn.FREQUENCY) {
            for (LogUnit unit : unitsBySpelling.values()) {
                if (unit.convert(number) >= 10_000 && unit.convert(number) <= 60_000) {
                    return unit;
                }
            }
        }
        throw ReadingOptions.question(Names.kebab(column) + "Unit", LogUnit.of(column));
    }

    private boolean isPossible(double value) {
        return switch (column) {
            case FREQUENCY -> value > 0 && value <= 1_000_000;
            case POWER -> (value >= -200 && value <= 100) || value == Double.NEGATIVE_INFINITY;
            default -> Fix.isAltitude(value);
        };
    }

    /** The position stands without the value: setting it aside could hide a breach. */
    private double unread(long line) {
        file.note(LogNote.VALUES_UNREAD, line);
        return Double.NaN;
    }
}
