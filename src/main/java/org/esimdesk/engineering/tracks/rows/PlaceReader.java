package org.esimdesk.engineering.tracks.rows;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.esimdesk.engineering.tracks.Fix;
import org.esimdesk.engineering.tracks.SetAsideReason;
import org.esimdesk.shared.parsing.Coordinates;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.tabular.Row;
import org.jspecify.annotations.Nullable;

/** Reads latitudes and longitudes: plain degrees quickly, and any other spelling as a form would. */
public final class PlaceReader {

    private static final int LONGEST = 100;
    private static final Set<String> ABSENT = LogHeadings.keys("absent");
    private static final Pattern NEGATIVE = Pattern.compile("\\(([^-]+)\\)|([^-]+)-");
    private static final Pattern WORD = Pattern.compile("(?![º])\\p{L}[\\p{L}.&&[^º]]*");
    private static final Pattern POINT =
            Pattern.compile("(?i)(?:srid=4326;)?point ?z? ?\\( ?(\\S+) ([^\\s)]+)[^)]*\\)");

    /** The ways to part a pair, the surest first. Each must match exactly once. */
    private static final List<Pattern> BETWEEN = Stream.of(
                    "[;/|]",
                    "(?<=[\\d'\"°′″ ][NSns])[ ,]++(?=.*[EWOewo]$)",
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

    /** The decimal sign of the coordinates so far, or zero. They have no thousands, so they show the file's habit; but a pair in one cell is text, which a spreadsheet leaves alone. */
    public char decimalSign() {
        return decimalSign;
    }

    public @Nullable SetAsideReason read(Row row, int latitude, int longitude, Fix fix) {
        double north = degrees(row.chars(), row.start(latitude), row.end(latitude), true);
        double east = degrees(row.chars(), row.start(longitude), row.end(longitude), false);
        SetAsideReason reason = fix.place(north, east);
        return reason == SetAsideReason.BAD_POSITION && isAbsent(row.text(latitude)) && isAbsent(row.text(longitude))
                ? SetAsideReason.NO_FIX
                : reason;
    }

    public @Nullable SetAsideReason read(String latitude, String longitude, Fix fix) {
        return fix.place(
                degrees(latitude.toCharArray(), 0, latitude.length(), true),
                degrees(longitude.toCharArray(), 0, longitude.length(), false));
    }

    public @Nullable SetAsideReason readPair(Row row, int column, boolean longitudeFirst, Fix fix) {
        char[] chars = row.chars();
        int comma = row.start(column);
        while (comma < row.end(column) && chars[comma] != ',') {
            comma++;
        }
        double first = decimal.parse(chars, row.start(column), comma);
        // Without a point, "57,44" is as likely one number as two.
        double second = decimal.sign == '.' ? decimal.parse(chars, comma + 1, row.end(column)) : Double.NaN;
        if (Double.isNaN(first) || Double.isNaN(second)) {
            return readPair(row.text(column), longitudeFirst, fix);
        }
        return longitudeFirst ? fix.place(second, first) : fix.place(first, second);
    }

    private @Nullable SetAsideReason readPair(String text, boolean longitudeFirst, Fix fix) {
        if (text.length() > LONGEST) {
            return SetAsideReason.BAD_POSITION;
        }
        String plain = TypedText.plain(text);
        Matcher point = POINT.matcher(plain);
        if (point.matches()) {
            return read(point.group(2), point.group(1), fix);
        }
        for (Pattern between : BETWEEN) {
            String[] parts = between.split(plain.replaceAll("^[(\\[]|[)\\]]$", ""), -1);
            if (parts.length == 2) {
                return read(parts[longitudeFirst ? 1 : 0].strip(), parts[longitudeFirst ? 0 : 1].strip(), fix);
            }
        }
        return isAbsent(text) ? SetAsideReason.NO_FIX : SetAsideReason.BAD_POSITION;
    }

    public static boolean isAbsent(String text) {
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
