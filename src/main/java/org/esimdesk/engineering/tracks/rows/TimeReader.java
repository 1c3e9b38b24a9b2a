package org.esimdesk.engineering.tracks.rows;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.esimdesk.engineering.tracks.SetAsideReason;
import org.esimdesk.engineering.tracks.report.FileReading.LogNote;
import org.esimdesk.engineering.tracks.report.LogColumn;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.parsing.Zones;
import org.esimdesk.shared.refusal.Choice;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.tabular.ColumnHeading;
import org.jspecify.annotations.Nullable;

/** Reads the times of one file, and puts them in their zone. */
public final class TimeReader {

    /** A receiver with no fix reports 1970, or the first day of GPS. */
    public static final long FIRST_FIX = Instant.parse("1980-01-07T00:00:00Z").toEpochMilli();

    private static final Pattern OFFSET = Pattern.compile("(utc|gmt) ?[+-] ?\\d{1,2}(:?\\d{2})?");
    private static final Set<String> UTC = LogHeadings.keys("utc");
    private static final Set<String> LOCAL = LogHeadings.keys("local");
    private static final List<ZoneId> ONLY_UTC = List.of(ZoneOffset.UTC);
    private static final int DAY_NUMBER_OF_1970 = 25_569;
    private static final int FIRST_DAY_NUMBER = 32_874;
    private static final int LAST_DAY_NUMBER = 73_050;
    private static final int LONGEST = 80;
    private static final int MOST_ZONE_NAMES = 64;

    private final LogFile file;
    private final @Nullable ZoneId chosen;
    private final TimeScanner scanner = new TimeScanner();
    private final Decimal decimal = new Decimal();
    private final TimeSpellings spellings = new TimeSpellings();
    private final Map<String, List<ZoneId>> zonesByName = new HashMap<>();
    private List<ZoneId> headed = List.of();
    private boolean headedLocal;
    private boolean dayNumbers;
    private long dayFirst;
    private long monthFirst;

    public TimeReader(LogFile file) {
        this.file = file;
        this.chosen = file.log().options.zone();
    }

    /** Lower for a surer column: one in UTC, then one that does not say, then one in local time. */
    public static int doubt(ColumnHeading<LogColumn> heading) {
        return heading.notes().stream().anyMatch(LOCAL::contains) ? 2 : (isUtc(heading) ? 0 : 1);
    }

    /** Takes the zone that a heading names, as in "Time (UTC+4)". */
    public void under(ColumnHeading<LogColumn> heading) {
        Matcher offset = OFFSET.matcher(TypedText.searchKey(heading.text()));
        if (offset.find()) {
            headed = zones(offset.group());
        } else if (isUtc(heading)) {
            headed = ONLY_UTC;
        } else {
            headedLocal |= heading.notes().stream().anyMatch(LOCAL::contains);
            heading.notes().stream()
                    .map(this::zones)
                    .filter(zones -> !zones.isEmpty())
                    .forEach(zones -> headed = zones);
        }
    }

    public long dayFirst() {
        return dayFirst;
    }

    public long monthFirst() {
        return monthFirst;
    }

    public @Nullable SetAsideReason read(String text, long line) {
        return read(text.toCharArray(), 0, text.length(), line);
    }

    /** Takes a time, or says why it is none. */
    public @Nullable SetAsideReason read(char[] chars, int from, int to, long line) {
        if (scanner.scan(chars, from, to) && scanner.at == to) {
            return place(List.of(), line);
        }
        if (from == to || to - from > LONGEST) {
            return SetAsideReason.BAD_TIME;
        }
        if (isDayNumber(chars, from, to)) {
            file.note(LogNote.DAY_NUMBERS, line);
            return place(List.of(), line);
        }
        String figures = spellings.inFigures(new String(chars, from, to - from));
        if (!scanner.scan(figures.toCharArray(), 0, figures.length())) {
            return SetAsideReason.BAD_TIME;
        }
        String rest = figures.substring(scanner.at);
        List<ZoneId> named = rest.isEmpty() ? List.of() : zones(rest);
        return named.isEmpty() && !rest.isEmpty() ? SetAsideReason.BAD_TIME : place(named, line);
    }

    /** A spreadsheet's count of days, saved without its format. Only many decimals tell it from seconds of the day. */
    private boolean isDayNumber(char[] chars, int from, int to) {
        double days = decimal.parse(chars, from, to);
        if (!(days >= FIRST_DAY_NUMBER && days <= LAST_DAY_NUMBER) || (to - from < 11 && !dayNumbers)) {
            return false;
        }
        dayNumbers = true;
        scanner.local(Math.round((days - DAY_NUMBER_OF_1970) * TimeScanner.DAY));
        return true;
    }

    private @Nullable SetAsideReason place(List<ZoneId> named, long line) {
        List<ZoneId> zones = scanner.zoned ? ONLY_UTC : (named.isEmpty() ? unnamed(line) : named);
        dayFirst = inZone(scanner.dayFirst, zones);
        monthFirst = scanner.monthFirst == scanner.dayFirst ? dayFirst : inZone(scanner.monthFirst, zones);
        if (scanner.shortYear) {
            file.note(LogNote.SHORT_YEARS, line);
        }
        long latest = Math.max(dayFirst, monthFirst);
        if (latest < FIRST_FIX) {
            return latest == TimeScanner.NONE ? SetAsideReason.CLOCK_CHANGE : SetAsideReason.NO_FIX;
        }
        return null;
    }

    private List<ZoneId> unnamed(long line) {
        if (headed.isEmpty() && chosen != null) {
            headed = List.of(chosen);
        } else if (headed.isEmpty() && headedLocal) {
            throw Refusal.invalid("zone", "log-zone-needed");
        } else if (headed.isEmpty()) {
            file.note(LogNote.TIMES_TAKEN_AS_UTC, line);
        }
        List<ZoneId> zones = headed.isEmpty() ? ONLY_UTC : headed;
        if (file.zone == null) {
            ZoneId zone = zones.size() > 1 && chosen != null ? chosen : zones.get(0);
            file.zone = zone.equals(ZoneOffset.UTC) ? "UTC" : zone.getId();
        }
        return zones;
    }

    /** "CET" in July is either of two zones, and only the user knows which. */
    private long inZone(long local, List<ZoneId> zones) {
        long time = inZone(local, zones.get(0));
        for (int i = 1; i < zones.size(); i++) {
            if (inZone(local, zones.get(i)) != time) {
                if (chosen == null) {
                    throw Refusal.ambiguous(
                            "zone",
                            zones.stream()
                                    .map(zone -> new Choice(zone.getId(), zone))
                                    .toList());
                }
                return inZone(local, chosen);
            }
        }
        return time;
    }

    private static long inZone(long local, ZoneId zone) {
        if (local == TimeScanner.NONE) {
            return local;
        } else if (zone instanceof ZoneOffset offset) {
            return local - offset.getTotalSeconds() * 1_000L;
        }
        List<ZoneOffset> offsets = zone.getRules()
                .getValidOffsets(LocalDateTime.ofEpochSecond(Math.floorDiv(local, 1_000), 0, ZoneOffset.UTC));
        return offsets.size() == 1 ? inZone(local, offsets.get(0)) : TimeScanner.NONE;
    }

    /** Looking a name up is slow, so a file gets only so many. */
    private List<ZoneId> zones(String name) {
        if (zonesByName.size() < MOST_ZONE_NAMES && !zonesByName.containsKey(name)) {
            try {
                // Java writes an offset and then its region; the offset is enough.
                zonesByName.put(name, Zones.meanings(name.replaceFirst("(?<=\\d) ?[\\[(\\p{L}].*", "")));
            } catch (Refusal notAZone) {
                zonesByName.put(name, List.of());
            }
        }
        return zonesByName.getOrDefault(name, List.of());
    }

    private static boolean isUtc(ColumnHeading<LogColumn> heading) {
        return heading.notes().stream().anyMatch(UTC::contains)
                || UTC.contains(TypedText.identifierKey(heading.text()));
    }
}
