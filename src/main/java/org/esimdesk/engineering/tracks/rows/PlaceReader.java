package org.esimdesk.engineering.tracks.rows;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.esimdesk.shared.parsing.Coordinates;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.tabular.Row;

/** Reads latitudes and longitudes: plain degrees quickly, and any other spelling as a form would. */
public final class PlaceReader {

    private static final int LONGEST = 100;
    private static final Set<String> ABSENT = LogHeadings.keys("absent");
    private static final Pattern NEGATIVE = Pattern.compile("\\(([^-]+)\\)|([^-]+)-");
    private static final Pattern WORD = Pattern.compile("(?![º])\\p{L}[\\p{L}.&&[^º]]*");
    private static final Pattern POINT =
            Pattern.compile("(?i)(?:srid=4326;)?point ?z? ?\\( ?(\\S+) ([^\\s)]+)[^)]*\\)");

    /** The separators between two coordinates in one cell, the surest first. One counts only if it occurs exactly once. */
    private static final List<Pattern> BETWEEN = Stream.of(
                    "[;/|]",
                    "(?<=[\\d'\"°′″ ][NSns])[ ,]++(?=.*[EWOewo]$)",
                    "(?<=[\\d'\"°′″ ][EWew])[ ,]++(?=.*[NSns]$)",
                    ", ",
                    " ",
                    ",",
                    "(?<=,\\d{1,20}),(?=-?\\d+,)",
                    " (?=[EWew])")
            .map(Pattern::compile)
            .toList();

    private static final Map<Pattern, String> HEMISPHERES = Map.of(
            Pattern.compile("nord|norte|с\\.?(ш\\.?)?|北纬?"), "n",
            Pattern.compile("sud|sur|ю\\.?(ш\\.?)?|南纬?"), "s",
            Pattern.compile("est|este|в\\.?(д\\.?)?|东经?"), "e",
            Pattern.compile("o|ouest|oeste|з\\.?(д\\.?)?|西经?"), "w");

    private final Decimal decimal = new Decimal();
    private char decimalSign;

    /** The decimal sign of the coordinates so far, or zero. They have no thousands, so they show which sign the file uses.
     * A pair in one cell does not count: it is text, which a spreadsheet leaves alone. */
    public char decimalSign() {
        return decimalSign;
    }

    public double degrees(Row row, int column, boolean isLatitude) {
        return degrees(row.chars(), row.start(column), row.end(column), isLatitude);
    }

    /** NaN if it is no coordinate. */
    public double degrees(String text, boolean isLatitude) {
        return degrees(text.toCharArray(), 0, text.length(), isLatitude);
    }

    /** Reads two coordinates in one cell into {@code place}, as latitude and longitude or as NaN. */
    public void readPair(Row row, int column, boolean longitudeFirst, double[] place) {
        char[] chars = row.chars();
        int comma = row.start(column);
        while (comma < row.end(column) && chars[comma] != ',') {
            comma++;
        }
        double first = decimal.parse(chars, row.start(column), comma);
        // Without a point, "57,44" is as likely one number as two.
        double second = decimal.sign == '.' ? decimal.parse(chars, comma + 1, row.end(column)) : Double.NaN;
        place[0] = longitudeFirst ? second : first;
        place[1] = longitudeFirst ? first : second;
        if (Double.isNaN(first) || Double.isNaN(second)) {
            List<String> parts = parts(row.text(column), longitudeFirst);
            place[0] = degrees(parts.get(0), true);
            place[1] = degrees(parts.get(1), false);
        }
    }

    /** The latitude and the longitude, or two empty texts. Well-known text has its own order. */
    private static List<String> parts(String text, boolean longitudeFirst) {
        String plain = text.length() > LONGEST ? "" : TypedText.plain(text);
        Matcher point = POINT.matcher(plain);
        if (point.matches()) {
            return List.of(point.group(2), point.group(1));
        }
        for (Pattern between : BETWEEN) {
            String[] parts = between.split(plain.replaceAll("^[(\\[{] ?| ?[)\\]}]$", ""), -1);
            if (parts.length == 2) {
                return List.of(parts[longitudeFirst ? 1 : 0].strip(), parts[longitudeFirst ? 0 : 1].strip());
            }
        }
        return List.of("", "");
    }

    public static boolean isAbsent(String text) {
        if (!text.isEmpty() && Character.isDigit(text.charAt(text.length() - 1))) {
            return false;
        }
        String key = text.length() > LONGEST ? text : TypedText.identifierKey(text);
        return key.isEmpty() || ABSENT.contains(key);
    }

    private double degrees(char[] chars, int from, int to, boolean isLatitude) {
        double degrees = decimal.parse(chars, from, to);
        if (!Double.isNaN(degrees)) {
            decimalSign = decimal.sign == 0 ? decimalSign : decimal.sign;
            return degrees;
        }
        return from == to || to - from > LONGEST ? Double.NaN : spelled(new String(chars, from, to - from), isLatitude);
    }

    private double spelled(String text, boolean isLatitude) {
        String plain = TypedText.plain(text).replace('٫', '.').replace('．', '.').replace('－', '-');
        decimalSign = text.indexOf(',') >= 0 ? ',' : (text.indexOf('.') >= 0 ? '.' : decimalSign);
        Matcher negative = NEGATIVE.matcher(plain);
        plain = negative.matches() ? negative.replaceFirst("-$1$2") : plain;
        double degrees = decimal.parse(plain);
        if (!Double.isNaN(degrees)) {
            return degrees;
        }
        String marked = plain.toLowerCase(Locale.ROOT)
                .replace('度', '°')
                .replace('分', '′')
                .replace('秒', '″');
        String english = WORD.matcher(marked).replaceAll(word -> hemisphere(word.group()));
        try {
            return isLatitude
                    ? Coordinates.latitude(english).degrees()
                    : Coordinates.longitude(english).degrees();
        } catch (Refusal unreadable) {
            return Double.NaN;
        }
    }

    private static String hemisphere(String word) {
        return word.length() == 1 && "nsew".contains(word)
                ? word
                : HEMISPHERES.entrySet().stream()
                        .filter(known -> known.getKey().matcher(word).matches())
                        .map(Map.Entry::getValue)
                        .findFirst()
                        .orElse(word);
    }
}
