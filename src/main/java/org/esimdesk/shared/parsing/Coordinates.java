package org.esimdesk.shared.parsing;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.values.Latitude;
import org.esimdesk.shared.values.Longitude;

/** Latitudes and longitudes in degrees, with or without minutes, seconds and a hemisphere. */
public final class Coordinates {

    private static final String NUMBER = "(\\d{1,3}(?:\\.\\d{1,20})?)";
    private static final String GAP = "[ °º˚'′’\"″”:-]";
    private static final Pattern PARTS = Pattern.compile(
            "([+-]?) ?" + NUMBER + "(?:" + GAP + "+" + NUMBER + ")?(?:" + GAP + "+" + NUMBER + ")?" + GAP + "*");

    /** The ITU's own notation: {@code 57N2624} or {@code 010E32}. */
    private static final Pattern ITU = Pattern.compile("(\\d{1,3}) ?([nsew]) ?(\\d{2}) ?(\\d{2})?");

    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}&&[^º]]+");

    private enum CoordinateAxis {
        LATITUDE(90, "n|north|nord|norte|شمالا?|с|сш|北纬?", "s|south|sud|sur|جنوبا?|ю|юш|南纬?"),
        LONGITUDE(180, "e|east|est|este|شرقا?|в|вд|东经?", "w|west|ouest|oeste|غربا?|з|зд|西经?");

        private final int limit;
        private final String positive;
        private final String negative;

        CoordinateAxis(int limit, String positive, String negative) {
            this.limit = limit;
            this.positive = positive;
            this.negative = negative;
        }

        Refusal unreadable() {
            return this == LATITUDE ? Refusal.unreadable("not-a-latitude") : Refusal.unreadable("not-a-longitude");
        }
    }

    private Coordinates() {}

    public static Latitude latitude(String text) {
        return new Latitude(read(text, CoordinateAxis.LATITUDE));
    }

    public static Longitude longitude(String text) {
        return new Longitude(read(text, CoordinateAxis.LONGITUDE));
    }

    private static double read(String text, CoordinateAxis axis) {
        // Russian abbreviates a hemisphere with points. A lone O stays refused: it is west in French and east in
        // German.
        String plain = TypedText.plain(text)
                .toLowerCase(Locale.ROOT)
                .replaceFirst("([сювз])\\. ?([шд])\\.?", "$1$2")
                .replace(',', '.')
                .replace('٫', '.');
        Matcher itu = ITU.matcher(plain);
        if (itu.matches()) {
            plain = itu.replaceFirst("$1 $3 $4 $2");
        }
        Matcher word = WORD.matcher(plain);
        String hemisphere = word.find() ? TypedText.searchKey(word.group()) : "";
        Matcher parts = PARTS.matcher(word.replaceFirst(" ").strip());
        if (!parts.matches()) {
            throw axis.unreadable();
        }
        boolean minus = parts.group(1).equals("-");
        boolean negative = hemisphere.matches(axis.negative);
        if (!hemisphere.isEmpty() && (minus || !(negative || hemisphere.matches(axis.positive)))) {
            throw axis.unreadable();
        }
        double degrees = degrees(parts, axis);
        return (minus || negative) && degrees != 0 ? -degrees : degrees;
    }

    private static double degrees(Matcher parts, CoordinateAxis axis) {
        double degrees = Double.parseDouble(parts.group(2));
        for (int group = 3; group <= 4 && parts.group(group) != null; group++) {
            double sixtieths = Double.parseDouble(parts.group(group));
            if (sixtieths >= 60 || parts.group(group - 1).contains(".")) {
                throw axis.unreadable();
            }
            degrees += sixtieths / Math.pow(60, group - 2);
        }
        if (degrees > axis.limit) {
            throw Refusal.unreadable("out-of-range", -axis.limit, axis.limit);
        }
        // Seven decimals are a centimetre, and keep 57°26.4' from becoming 57.440000000000005.
        return Math.round(degrees * 1e7) / 1e7;
    }
}
