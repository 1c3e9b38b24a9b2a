package org.esimdesk.shared.parsing;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.esimdesk.shared.refusal.Choice;
import org.esimdesk.shared.refusal.Refusal;

/** Instants, from a date, a time of day and perhaps a zone. */
public final class Times {

    private static final Pattern PARTS =
            Pattern.compile("(?<date>.{6,30}?)(?:t|,? (?:at )?)(?<hour>\\d{1,2})[:.h](?<minute>\\d{2})"
                    + "(?::(?<second>\\d{2})(?:[.,](?<fraction>\\d{1,9}))?)?"
                    + "(?: ?(?<half>[ap]\\.?m\\.?|ص|م|صباحا|مساء)(?!\\p{L}))? ?(?<zone>.*)");

    private Times() {}

    /** @param ownZone the zone of a time that names none */
    public static Instant read(String text, ZoneId ownZone) {
        Matcher parts = PARTS.matcher(TypedText.searchKey(text));
        if (!parts.matches()) {
            throw Refusal.unreadable("not-a-time");
        }
        LocalTime time = timeOfDay(parts);
        List<ZoneId> zones = parts.group("zone").isEmpty() ? List.of(ownZone) : Zones.meanings(parts.group("zone"));
        Map<Instant, OffsetDateTime> meanings = new LinkedHashMap<>();
        for (LocalDate date : Dates.meanings(parts.group("date"))) {
            LocalDateTime local = date.atTime(time);
            // When the clocks change, a local time happens twice or never.
            zones.stream()
                    .flatMap(zone -> zone.getRules().getValidOffsets(local).stream())
                    .forEach(offset -> meanings.putIfAbsent(local.toInstant(offset), local.atOffset(offset)));
        }
        if (meanings.isEmpty()) {
            throw Refusal.unreadable("time-skipped");
        }
        return Ambiguity.only(List.copyOf(meanings.values()), meaning -> new Choice(write(meaning), meaning))
                .toInstant();
    }

    /** As {@link #read}, where a date alone stands for the last moment of that day. */
    public static Instant readUntil(String text, ZoneId ownZone) {
        Matcher parts = PARTS.matcher(TypedText.searchKey(text));
        if (parts.matches()) {
            Instant start = read(text, ownZone);
            // Pages hide the seconds, so a minute that is copied from a history has to include its event.
            return parts.group("second") == null
                    ? start.plus(1, ChronoUnit.MINUTES).minus(1, ChronoUnit.MICROS)
                    : start;
        }
        return Dates.read(text).plusDays(1).atStartOfDay(ownZone).toInstant().minus(1, ChronoUnit.MICROS);
    }

    /** ISO 8601 with an offset, as programs send it. */
    public static Instant readIso(String text) {
        try {
            OffsetDateTime time = OffsetDateTime.parse(text);
            Dates.checkYear(time.getYear());
            return time.toInstant();
        } catch (DateTimeParseException e) {
            throw Refusal.unreadable("not-an-instant");
        }
    }

    public static String write(OffsetDateTime time) {
        String offset = time.getOffset().equals(ZoneOffset.UTC)
                ? "UTC"
                : time.getOffset().getId();
        return time.toLocalDate() + " " + time.toLocalTime() + " " + offset;
    }

    private static LocalTime timeOfDay(Matcher parts) {
        int hour = Integer.parseInt(parts.group("hour"));
        String half = parts.group("half");
        if (half != null) {
            if (hour < 1 || hour > 12) {
                throw Refusal.unreadable("not-a-time");
            }
            hour = hour % 12 + (half.startsWith("p") || half.startsWith("م") ? 12 : 0);
        }
        String nanos = (requireNonNullElse(parts.group("fraction"), "") + "000000000").substring(0, 9);
        try {
            return LocalTime.of(
                    hour,
                    Integer.parseInt(parts.group("minute")),
                    Integer.parseInt(requireNonNullElse(parts.group("second"), "0")),
                    Integer.parseInt(nanos));
        } catch (DateTimeException e) {
            throw Refusal.unreadable("not-a-time");
        }
    }
}
