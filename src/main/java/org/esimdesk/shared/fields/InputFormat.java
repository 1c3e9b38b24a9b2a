package org.esimdesk.shared.fields;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.esimdesk.shared.parsing.Coordinates;
import org.esimdesk.shared.parsing.Curves;
import org.esimdesk.shared.parsing.Dates;
import org.esimdesk.shared.parsing.Frequencies;
import org.esimdesk.shared.parsing.Numbers;
import org.esimdesk.shared.parsing.Times;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.parsing.Zones;
import org.esimdesk.shared.parties.Administrations;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Choice;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.values.Bandwidth;
import org.esimdesk.shared.values.Curve;
import org.esimdesk.shared.values.Frequency;
import org.esimdesk.shared.values.Latitude;
import org.esimdesk.shared.values.Longitude;

/**
 * How values are written: by a person, who is forgiven much, or by a program, whose numbers are in the unit that the
 * field's name states and whose times are ISO 8601.
 *
 * @param zone the zone of a typed time that names none
 */
public record InputFormat(boolean typed, ZoneId zone) {

    public static final InputFormat PROGRAM = new InputFormat(false, ZoneOffset.UTC);

    private static final Pattern JSON_NUMBER = Pattern.compile("-?\\d{1,20}(\\.\\d{1,30})?([eE][+-]?\\d{1,2})?");
    private static final Pattern NOT_TEXT = Pattern.compile("[\\p{Cc}\\p{Cs}&&[^\\n\\t]]");

    public static InputFormat person(ZoneId zone) {
        return new InputFormat(true, zone);
    }

    /** Reads one value that is not blank, or refuses it. */
    public Object read(Field field, String entered) {
        String text = field.secret()
                ? entered
                : entered.replace("\r\n", "\n").replace('\r', '\n').strip();
        if (text.codePointCount(0, text.length()) > field.maxLength()) {
            throw Refusal.unreadable("too-long", field.maxLength());
        }
        return switch (field.kind()) {
            case TEXT -> text(field, text);
            case FLAG -> flag(text);
            case NUMBER -> number(text, field.min(), field.max()).doubleValue();
            case WHOLE -> whole(number(text, field.min(), field.max()));
            case INSTANT -> typed ? Times.read(text, zone) : Times.readIso(text);
            case DATE -> Dates.read(text.replaceFirst("T00:00(:00(\\.0+)?)?Z$", ""));
            case ZONE -> Zones.read(text);
            case FREQUENCY -> exact(text) ? Frequency.ofMhz(megahertz(text)) : Frequencies.frequency(text);
            case BANDWIDTH -> exact(text) ? Bandwidth.ofMhz(megahertz(text)) : Frequencies.bandwidth(text);
            case LATITUDE -> exact(text) ? new Latitude(degrees(text, 90)) : Coordinates.latitude(text);
            case LONGITUDE -> exact(text) ? new Longitude(degrees(text, 180)) : Coordinates.longitude(text);
            case PARTY -> Administrations.read("", text);
            case TABLE -> Curves.read(text);
            case CHOICE -> choice(field, text);
            case FILE -> throw Refusal.unreadable("not-a-file");
            case GROUP -> throw Refusal.unreadable("not-a-group");
        };
    }

    String write(Object value) {
        if (value instanceof Frequency frequency) {
            return Frequencies.write(frequency.mhz());
        } else if (value instanceof Bandwidth width) {
            return Frequencies.write(width.mhz());
        } else if (value instanceof Latitude latitude) {
            return BigDecimal.valueOf(latitude.degrees()).toPlainString();
        } else if (value instanceof Longitude longitude) {
            return BigDecimal.valueOf(longitude.degrees()).toPlainString();
        } else if (value instanceof Double number) {
            return Numbers.write(BigDecimal.valueOf(number));
        } else if (value instanceof Instant instant && typed) {
            return Times.write(instant.atZone(zone).toOffsetDateTime());
        } else if (value instanceof Curve curve) {
            return Curves.write(curve);
        } else if (value instanceof Party party) {
            return party.id();
        } else if (value instanceof Enum<?> constant) {
            return Names.kebab(constant);
        }
        return value.equals(ZoneOffset.UTC) ? "UTC" : value.toString();
    }

    private boolean exact(String text) {
        return !typed && JSON_NUMBER.matcher(text).matches();
    }

    private BigDecimal number(String text, double min, double max) {
        if (!exact(text)) {
            return Numbers.read(text, min, max);
        }
        BigDecimal number = new BigDecimal(text);
        if (number.doubleValue() < min || number.doubleValue() > max) {
            throw Refusal.unreadable("out-of-range", min, max);
        }
        return number;
    }

    private BigDecimal megahertz(String text) {
        return number(text, Frequencies.MIN_MHZ, Frequencies.MAX_MHZ);
    }

    private double degrees(String text, int limit) {
        return number(text, -limit, limit).doubleValue();
    }

    private static int whole(BigDecimal number) {
        if (number.stripTrailingZeros().scale() > 0) {
            throw Refusal.unreadable("not-whole");
        }
        return number.intValue();
    }

    private static String text(Field field, String text) {
        if (NOT_TEXT.matcher(text).find() || (!field.prose() && text.contains("\n"))) {
            throw Refusal.unreadable("control-characters");
        }
        if (!field.secret() && TypedText.plain(text).isEmpty()) {
            throw Refusal.unreadable("required");
        }
        return text;
    }

    private static boolean flag(String text) {
        if (!text.equals("true") && !text.equals("false")) {
            throw Refusal.unreadable("not-one-of", "true, false");
        }
        return text.equals("true");
    }

    private static Object choice(Field field, String text) {
        List<Choice> constants = field.constants();
        return constants.stream()
                .filter(constant -> constant.value().equalsIgnoreCase(text))
                .map(Choice::label)
                .findFirst()
                .orElseThrow(() -> Refusal.unreadable(
                        "not-one-of", constants.stream().map(Choice::value).collect(Collectors.joining(", "))));
    }
}
