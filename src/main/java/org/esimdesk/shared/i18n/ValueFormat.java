package org.esimdesk.shared.i18n;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.esimdesk.shared.parties.Language;
import org.esimdesk.shared.values.Band;
import org.esimdesk.shared.values.Bandwidth;
import org.esimdesk.shared.values.Frequency;
import org.esimdesk.shared.values.Latitude;
import org.esimdesk.shared.values.Longitude;

/** Times, frequencies, coordinates and numbers as pages show them. */
final class ValueFormat {

    private static final DateTimeFormatter DAY_FIRST = DateTimeFormatter.ofPattern("d MMM uuuu", Locale.ROOT);
    private static final DateTimeFormatter YEAR_FIRST = DateTimeFormatter.ofPattern("uuuu年M月d日", Locale.ROOT);
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern(" HH:mm", Locale.ROOT);
    private static final Set<Language> WITH_DECIMAL_COMMA = EnumSet.of(Language.ES, Language.FR, Language.RU);
    private static final char LEFT_TO_RIGHT = 0x2066;
    private static final char END_ISOLATE = 0x2069;

    private ValueFormat() {}

    static String show(Object value, Language language, ZoneId zone) {
        if (value instanceof Instant instant) {
            return time(instant.atZone(zone).toOffsetDateTime(), language);
        } else if (value instanceof OffsetDateTime time) {
            return time(time, language);
        } else if (value instanceof LocalDate date) {
            return date(date, language);
        } else if (value instanceof ZoneOffset offset) {
            return utc(offset);
        }
        return quantity(value)
                .map(text -> WITH_DECIMAL_COMMA.contains(language) ? text.replace('.', ',') : text)
                .orElseGet(value::toString);
    }

    private static Optional<String> quantity(Object value) {
        if (value instanceof Frequency frequency) {
            return Optional.of(number(frequency.mhz()) + " MHz");
        } else if (value instanceof Bandwidth width) {
            return Optional.of(number(width.mhz()) + " MHz");
        } else if (value instanceof Band band) {
            return Optional.of(
                    number(band.fromMhz().mhz()) + "–" + number(band.toMhz().mhz()) + " MHz");
        } else if (value instanceof Latitude latitude) {
            return Optional.of(degrees(latitude.degrees(), "N", "S"));
        } else if (value instanceof Longitude longitude) {
            return Optional.of(degrees(longitude.degrees(), "E", "W"));
        } else if (value instanceof Number number) {
            return Optional.of(number(new BigDecimal(number.toString())));
        }
        return Optional.empty();
    }

    /** Always with its offset from UTC: the reader may be in another zone than the writer. */
    private static String time(OffsetDateTime time, Language language) {
        String offset = utc(time.getOffset());
        return date(time.toLocalDate(), language) + CLOCK.format(time) + " "
                + (language.rightToLeft() ? LEFT_TO_RIGHT + offset + END_ISOLATE : offset);
    }

    private static String date(LocalDate date, Language language) {
        return (language == Language.ZH ? YEAR_FIRST : DAY_FIRST)
                .withLocale(language.locale())
                .format(date);
    }

    private static String utc(ZoneOffset offset) {
        return offset.equals(ZoneOffset.UTC) ? "UTC" : "UTC" + offset.getId();
    }

    private static String degrees(double degrees, String positive, String negative) {
        BigDecimal size = BigDecimal.valueOf(Math.abs(degrees)).setScale(5, RoundingMode.HALF_EVEN);
        return number(size) + "° " + (degrees < 0 ? negative : positive);
    }

    /** Thousands are set off by a no-break space, as in the ITU's texts: a comma is a decimal sign to many readers. */
    private static String number(BigDecimal number) {
        String plain = number.stripTrailingZeros().toPlainString();
        int point = plain.contains(".") ? plain.indexOf('.') : plain.length();
        return plain.substring(0, point).replaceAll("(?<=\\d)(?=(\\d{3})+$)", "\u00A0") + plain.substring(point);
    }
}
