package org.esimdesk.shared.tabular;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.jspecify.annotations.Nullable;

/** A workbook's cells as text with one meaning: dates in ISO 8601, numbers with a point. */
final class CellTexts {

    private enum Shown {
        NUMBER,
        DATE,
        TIME
    }

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|[_*].|\\[(?![hms]+])[^]]*]|general");
    private static final Pattern MIDNIGHT = Pattern.compile("(?<=^\\d{4}-\\d\\d-\\d\\d)T00:00(:00(\\.0+)?)?Z?$");
    private static final MathContext SPREADSHEET_DIGITS = new MathContext(15);
    private static final double LAST_DAY = 2_958_465;

    private final Map<Integer, Shown> formats = new HashMap<>();

    String of(Cell cell) {
        if (!(cell.getValue() instanceof BigDecimal number)) {
            String text = CellEscapes.read(cell.getText());
            // The dates of IsoDateCells have a time of day even where the sheet shows none.
            return shown(cell) == Shown.DATE ? MIDNIGHT.matcher(text).replaceFirst("") : text;
        }
        Shown shown = shown(cell);
        double days = shown == Shown.NUMBER ? -1 : number.doubleValue();
        if (days < 0 || days > LAST_DAY) {
            // A power of ten with nine digits would fill the heap with zeros.
            return Math.abs((long) number.scale()) > 30
                    ? number.toString()
                    : number.round(SPREADSHEET_DIGITS).stripTrailingZeros().toPlainString();
        }
        LocalDateTime time = cell.asDate();
        if (days < 1) {
            return DateTimeFormatter.ISO_LOCAL_TIME.format(time);
        }
        boolean dayOnly = shown == Shown.DATE && time.toLocalTime().equals(LocalTime.MIDNIGHT);
        return (dayOnly ? DateTimeFormatter.ISO_LOCAL_DATE : DateTimeFormatter.ISO_LOCAL_DATE_TIME).format(time);
    }

    private Shown shown(Cell cell) {
        Integer format = cell.getDataFormatId();
        return format == null
                ? Shown.NUMBER
                : formats.computeIfAbsent(format, id -> shown(id, cell.getDataFormatString()));
    }

    private static Shown shown(int id, @Nullable String format) {
        if (format == null) {
            // The built-in formats of East Asian editions, which a file does not spell out.
            return (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? Shown.DATE : Shown.NUMBER;
        }
        String code = format.substring(0, Math.min(format.length(), 255)).toLowerCase(Locale.ROOT);
        String letters = LITERALS.matcher(code).replaceAll("");
        if (letters.contains("h") || letters.contains("s")) {
            return Shown.TIME;
        }
        return letters.contains("d") || letters.contains("y") ? Shown.DATE : Shown.NUMBER;
    }
}
