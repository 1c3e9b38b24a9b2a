package org.esimdesk.engineering.tracks.rows;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.esimdesk.shared.parsing.TypedText;

/**
 * The order of a date's parts, where a heading or the user states it.
 *
 * @param order "ymd", "dmy", "mdy" or "ydm"; empty if nobody says
 */
public record DatePattern(String order, boolean twoDigitYear) {

    public static final DatePattern UNSTATED = new DatePattern("", false);
    public static final DatePattern YEAR_FIRST = new DatePattern("ymd", true);

    private static final String PART = "(y{4}|yy|a{4}|aa|j{4}|г{4}|гг|dd?|jj|tt|дд|mm?|мм)";
    private static final Pattern WRITTEN = Pattern.compile("(?<!\\p{L})%1$s[-/._ ]?%1$s[-/._ ]?%1$s".formatted(PART));

    /** From "DD/MM/YYYY", "yymmdd", "JJ/MM/AAAA" and the like. */
    public static DatePattern in(String heading) {
        Matcher written =
                WRITTEN.matcher(TypedText.searchKey(heading).replace("%y", "yy").replace("%", ""));
        while (written.find()) {
            List<String> parts = List.of(written.group(1), written.group(2), written.group(3));
            String order = parts.stream().map(DatePattern::meaning).collect(Collectors.joining());
            if (Set.of("ymd", "dmy", "mdy", "ydm").contains(order)) {
                return new DatePattern(order, parts.get(order.indexOf('y')).length() == 2);
            }
        }
        return UNSTATED;
    }

    public boolean isStated() {
        return !order.isEmpty();
    }

    public boolean yearFirst() {
        return order.startsWith("y");
    }

    /** Midnight of the day that three numbers give in this order, or {@link TimeScanner#NONE}. */
    long day(long first, long second, long third) {
        long[] numbers = {first, second, third};
        long year = numbers[order.indexOf('y')];
        return TimeScanner.day(
                year < 100 ? TimeScanner.fullYear(year) : year,
                numbers[order.indexOf('m')],
                numbers[order.indexOf('d')]);
    }

    /** The same for six or eight digits with nothing between the parts. */
    long day(long number, int digits) {
        if (digits == 8 && !yearFirst()) {
            return day(number / 1_000_000, number / 10_000 % 100, number % 10_000);
        }
        return day(number / 10_000, number / 100 % 100, number % 100);
    }

    private static String meaning(String part) {
        return part.matches("[mм]+") ? "m" : (part.matches("dd?|jj|tt|дд") ? "d" : "y");
    }
}
