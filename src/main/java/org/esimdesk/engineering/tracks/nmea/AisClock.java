package org.esimdesk.engineering.tracks.nmea;

import java.time.LocalDate;
import java.util.stream.IntStream;
import org.esimdesk.engineering.tracks.SetAsideReason;
import org.esimdesk.engineering.tracks.report.FileReading.LogNote;
import org.esimdesk.engineering.tracks.report.ReadingWarning;
import org.esimdesk.engineering.tracks.rows.LogFile;
import org.esimdesk.engineering.tracks.rows.RawLog;
import org.esimdesk.engineering.tracks.rows.TimeScanner;
import org.esimdesk.shared.refusal.Refusal;

/**
 * Gives times to AIS reports that have no stamp. A report holds only the second of its minute, so it waits for the next
 * sentence with a time, and then takes the minute that fits between that and the one before.
 */
final class AisClock {

    /** What a report's row holds while it waits, if it does not give its second. */
    static final int NO_SECOND = 60;

    private static final long MINUTE = 60_000;
    /** Between clocks that are further apart, reports are set aside: the receiver may have been off. */
    private static final long LONGEST_SILENCE = 180 * MINUTE;
    /** Clocks that are closer than this agree. Further apart, they leave a report's minute in doubt. */
    private static final long AGREEING = 2 * MINUTE;
    /** A report may be received some seconds after its fix, and so after a later clock. */
    private static final long DELAY = 10_000;

    private static final int REJECTIONS_BEFORE_SWITCHING = 5;

    private final LogFile file;
    private final RawLog log;
    private long last = TimeScanner.NONE;
    private int firstWaiting;
    private boolean gpsSeen;
    private boolean undated;
    private long rough;

    private int station;
    private int rejectedStation;
    private long rejectedTime;
    private int rejections;

    AisClock(LogFile file) {
        this.file = file;
        this.log = file.log();
        this.firstWaiting = file.firstRow;
    }

    /** @param dated false if it is only a time of day */
    void gps(long time, boolean dated) {
        long full = dated ? time : onItsDay(time);
        if (full != TimeScanner.NONE) {
            gpsSeen |= dated;
            tick(full);
        }
    }

    /** A base station's clock can be wrong by years, so a sudden change needs a second station to agree. */
    void baseStation(int mmsi, long time) {
        boolean near = last == TimeScanner.NONE || Math.abs(time - last) <= AGREEING;
        boolean seconded = rejections > 0 && mmsi != rejectedStation && Math.abs(time - rejectedTime) <= AGREEING;
        boolean newcomer = mmsi != rejectedStation && rejections == 0 && time > last && time - last <= 15 * MINUTE;
        if (gpsSeen) {
            return;
        } else if (near || mmsi == station || seconded || newcomer || rejections >= REJECTIONS_BEFORE_SWITCHING) {
            station = mmsi;
            rejections = 0;
            tick(time);
        } else {
            rejectedStation = mmsi;
            rejectedTime = time;
            rejections++;
        }
    }

    /** On the day of the last clock, or else the user's; {@link TimeScanner#NONE} if there is neither. */
    long onItsDay(long timeOfDay) {
        LocalDate given = log.options.date();
        if (last != TimeScanner.NONE) {
            return NmeaDays.nearest(timeOfDay, last);
        }
        undated = given == null;
        return given == null ? TimeScanner.NONE : given.toEpochDay() * TimeScanner.DAY + timeOfDay;
    }

    /** Times the waiting reports. With {@link TimeScanner#NONE}, no later time is known. */
    void tick(long time) {
        if (firstWaiting < file.endRow()) {
            timeWaiting(time);
        }
        last = time;
        skip();
    }

    /** The rows so far need no time. */
    void skip() {
        firstWaiting = file.endRow();
    }

    void finish() {
        if (undated && last == TimeScanner.NONE) {
            throw Refusal.invalid("date", "log-date-needed");
        }
        tick(TimeScanner.NONE);
        if (rough > 0) {
            log.warn(ReadingWarning.of(ReadingWarning.Doubt.ROUGH_TIMES, rough, ""));
        }
    }

    private void timeWaiting(long next) {
        boolean both = last != TimeScanner.NONE && next != TimeScanner.NONE;
        long span = both ? Math.abs(next - last) : 0;
        if ((last == TimeScanner.NONE && next == TimeScanner.NONE) || span > LONGEST_SILENCE) {
            IntStream.range(firstWaiting, file.endRow())
                    .filter(log.outcomes::isKept)
                    .forEach(row -> log.outcomes.setAside(row, SetAsideReason.NO_TIME));
        } else {
            timeWaiting(next, both, span);
        }
    }

    /** Follows the reports' seconds from the clock before them, or backwards from the next if there was none. */
    private void timeWaiting(long next, boolean both, long span) {
        boolean backwards = last == TimeScanner.NONE;
        long known = backwards ? next : last;
        // Between clocks less than a minute apart, each second can mean only one instant.
        boolean close = both && span < MINUTE - DELAY;
        long cursor = known;
        for (int i = 0; i < file.endRow() - firstWaiting; i++) {
            int row = backwards ? file.endRow() - 1 - i : firstWaiting + i;
            if (log.outcomes.isKept(row)) {
                long earliest = close ? (last + next - MINUTE) / 2 : cursor - (backwards ? MINUTE - DELAY : DELAY);
                long time = withSecond(log.fixes.time(row), earliest, cursor);
                time -= both && time > Math.max(last, next) + DELAY && !close ? MINUTE : 0;
                cursor = backwards ? Math.min(cursor, time) : Math.max(cursor, time);
                rough += Math.max(span, Math.abs(time - known)) > AGREEING ? 1 : 0;
                log.fixes.setTime(row, time);
                file.note(LogNote.AIS_TIMES_FROM_CLOCKS, log.outcomes.line(row));
            }
        }
    }

    /** The first instant from the earliest on that has this second. */
    private static long withSecond(long second, long earliest, long otherwise) {
        return second >= NO_SECOND ? otherwise : earliest + Math.floorMod(second * 1_000 - earliest, MINUTE);
    }
}
