package org.esimdesk.engineering.tracks.rows;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.esimdesk.engineering.tracks.SetAsideReason;
import org.esimdesk.engineering.tracks.report.FileReading.LogNote;
import org.esimdesk.engineering.tracks.report.ReadingOptions;
import org.esimdesk.engineering.tracks.report.TimeEpoch;
import org.esimdesk.engineering.tracks.report.YearPlace;
import org.esimdesk.shared.refusal.Choice;
import org.esimdesk.shared.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** Reads the times of one file, and puts them in their zone. */
public final class TimeReader {

    /** A receiver with no fix reports 1970, or the first day of GPS. */
    public static final long FIRST_FIX = Instant.parse("1980-01-07T00:00:00Z").toEpochMilli();

    public static final List<ZoneId> ONLY_UTC = List.of(ZoneOffset.UTC);

    private static final int DAY_NUMBER_OF_1970 = 25_569;
    private static final int FIRST_DAY_NUMBER = 32_874;
    private static final int LAST_DAY_NUMBER = 73_050;
    private static final int LONGEST = 80;
    private static final int MOST_ZONE_NAMES = 64;

    private final LogFile file;
    private final ReadingOptions options;
    private final TimeScanner scanner = new TimeScanner();
    private final Decimal decimal = new Decimal();
    private final TimeSpellings spellings = new TimeSpellings();
    private final Map<String, List<ZoneId>> zonesByName = new HashMap<>();
    private List<ZoneId> stated = List.of();
    private @Nullable Refusal zoneQuestion;
    private @Nullable TimeEpoch epoch;
    private boolean dayNumbers;
    private boolean ownZone;
    private long dayFirst;
    private long monthFirst;

    public TimeReader(LogFile file) {
        this.file = file;
        this.options = file.log().options;
        this.epoch = requireNonNullElse(options.epoch(), TimeEpoch.UNIX);
        expect(DatePattern.UNSTATED);
    }

    /** The zone that the file gives for times that name none. Several stand for a name that is ambiguous. */
    public void expect(List<ZoneId> zones) {
        stated = zones;
    }

    /** The user's own choice of an order goes before it. */
    public void expect(DatePattern pattern) {
        boolean overruled =
                options.dateOrder() != null || (options.yearPlace() == YearPlace.LAST && pattern.yearFirst());
        scanner.pattern = options.yearPlace() == YearPlace.FIRST
                ? DatePattern.YEAR_FIRST
                : (overruled ? DatePattern.UNSTATED : pattern);
    }

    /** Times that name no zone are not UTC: unless the user has given one, the first of them throws this. */
    public void requireZone(Refusal question) {
        zoneQuestion = question;
    }

    /** @param stated null where counts could be from either, as under "gps_time" */
    public void expectEpoch(@Nullable TimeEpoch stated) {
        epoch = options.epoch() == null ? stated : options.epoch();
    }

    public long dayFirst() {
        return dayFirst;
    }

    public long monthFirst() {
        return monthFirst;
    }

    /** Either reading of the last time that is a real one. */
    public long either() {
        return dayFirst == TimeScanner.NONE ? monthFirst : dayFirst;
    }

    /** Whether the last time had its zone or offset in its own text. */
    public boolean hadOwnZone() {
        return ownZone;
    }

    /** Moves the last time by whole days. */
    public void addDays(long days) {
        dayFirst += dayFirst == TimeScanner.NONE ? 0 : days * TimeScanner.DAY;
        monthFirst += monthFirst == TimeScanner.NONE ? 0 : days * TimeScanner.DAY;
    }

    public @Nullable SetAsideReason read(String text, long line) {
        return read(text.toCharArray(), 0, text.length(), line);
    }

    /** Takes a time, or says why it is none. */
    public @Nullable SetAsideReason read(char[] chars, int from, int to, long line) {
        if (scanner.scan(chars, from, to) && scanner.at == to) {
            return inItsZone(List.of(), line);
        }
        if (from == to || to - from > LONGEST) {
            return SetAsideReason.BAD_TIME;
        }
        if (isDayNumber(chars, from, to)) {
            file.note(LogNote.DAY_NUMBERS, line);
            return inItsZone(List.of(), line);
        }
        String figures = spellings.inFigures(new String(chars, from, to - from));
        if (!scanner.scan(figures.toCharArray(), 0, figures.length())) {
            return SetAsideReason.BAD_TIME;
        }
        String rest = figures.substring(scanner.at);
        List<ZoneId> named = rest.isEmpty() ? List.of() : zones(rest);
        return named.isEmpty() && !rest.isEmpty() ? SetAsideReason.BAD_TIME : inItsZone(named, line);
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

    private @Nullable SetAsideReason inItsZone(List<ZoneId> named, long line) {
        ownZone = scanner.zoned || !named.isEmpty();
        List<ZoneId> zones = scanner.zoned ? ONLY_UTC : (named.isEmpty() ? defaultZones(line) : named);
        dayFirst = inZone(scanner.dayFirst, zones);
        monthFirst = scanner.monthFirst == scanner.dayFirst ? dayFirst : inZone(scanner.monthFirst, zones);
        if (scanner.shortYear) {
            file.note(LogNote.SHORT_YEARS, line);
            file.dates.countShortYear(scanner.yearFirstDay, either());
        } else if (scanner.counted && epoch != TimeEpoch.UNIX && dayFirst > 0) {
            fromGpsEpoch(line);
        }
        long latest = Math.max(dayFirst, monthFirst);
        if (latest < FIRST_FIX) {
            return latest == TimeScanner.NONE ? SetAsideReason.CLOCK_CHANGE : SetAsideReason.NO_FIX;
        }
        return null;
    }

    /** The two epochs are ten years apart, so a count of the last ten years would lie in the future as GPS time. */
    private void fromGpsEpoch(long line) {
        long utc = GpsTime.utc(dayFirst);
        Instant now = options.now();
        if (epoch == TimeEpoch.GPS) {
            file.note(LogNote.GPS_SECONDS, line);
            dayFirst = utc;
            monthFirst = utc;
        } else if (now == null || utc <= now.toEpochMilli() + TimeScanner.DAY) {
            throw ReadingOptions.question("epoch", List.of(TimeEpoch.values()));
        }
    }

    private List<ZoneId> defaultZones(long line) {
        ZoneId chosen = options.zone();
        if (stated.isEmpty() && chosen != null) {
            stated = List.of(chosen);
        } else if (stated.isEmpty() && zoneQuestion != null) {
            throw zoneQuestion;
        } else if (stated.isEmpty()) {
            file.note(LogNote.TIMES_TAKEN_AS_UTC, line);
        }
        List<ZoneId> zones = stated.isEmpty() ? ONLY_UTC : stated;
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
                ZoneId chosen = options.zone();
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
            // Java writes an offset and then its region; the offset is enough.
            zonesByName.put(name, ZoneNames.meanings(name.replaceFirst("(?<=\\d) ?[\\[(\\p{L}].*", "")));
        }
        return zonesByName.getOrDefault(name, List.of());
    }
}
