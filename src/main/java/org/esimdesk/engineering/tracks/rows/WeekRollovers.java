package org.esimdesk.engineering.tracks.rows;

import java.time.Instant;
import java.util.List;
import java.util.LongSummaryStatistics;
import org.esimdesk.engineering.tracks.report.FileReading.LogNote;
import org.esimdesk.engineering.tracks.report.WeekRollover;

/** Adds 1,024 weeks to the times that a GPS receiver wrote after its week counter had overflowed. */
public final class WeekRollovers {

    /** The two parts of a voyage meet within this, once the weeks are added. */
    private static final long JOIN_MILLIS = 30 * TimeScanner.DAY;
    /** A log that is spread more widely than this on one side is an archive, and no voyage. */
    private static final long LONGEST_PART_MILLIS = 3 * 365 * TimeScanner.DAY;

    private WeekRollovers() {}

    /** Where a log falls back in mid-voyage, it is mended unasked. Where all of it is early, only the user can tell. */
    public static void correct(List<LogFile> files, RawLog log) {
        WeekRollover choice = log.options.weekRollover();
        if (choice == WeekRollover.KEEP || (choice == null && log.isBrief())) {
            return;
        }
        LongSummaryStatistics all = times(log, Long.MIN_VALUE, Long.MAX_VALUE);
        if (all.getCount() == 0) {
            return;
        }
        long middle = all.getMin() + GpsTime.ROLLOVER_MILLIS / 2;
        boolean split = all.getMax() >= middle;
        if (choice == WeekRollover.CORRECT || (split && isOneVoyage(log, middle))) {
            for (LogFile file : files) {
                for (int row = file.firstRow; row < file.endRow(); row++) {
                    if (log.outcomes.isKept(row) && log.fixes.time(row) < middle) {
                        log.fixes.setTime(row, log.fixes.time(row) + GpsTime.ROLLOVER_MILLIS);
                        file.note(LogNote.WEEKS_ADDED, log.outcomes.line(row));
                    }
                }
            }
        }
    }

    private static boolean isOneVoyage(RawLog log, long middle) {
        LongSummaryStatistics early = times(log, Long.MIN_VALUE, middle);
        LongSummaryStatistics late = times(log, middle, Long.MAX_VALUE);
        Instant now = log.options.now();
        return (now == null || late.getMin() <= now.toEpochMilli() + TimeScanner.DAY)
                && early.getMax() - early.getMin() < LONGEST_PART_MILLIS
                && late.getMax() - late.getMin() < LONGEST_PART_MILLIS
                && early.getMin() + GpsTime.ROLLOVER_MILLIS < late.getMax() + JOIN_MILLIS
                && early.getMax() + GpsTime.ROLLOVER_MILLIS > late.getMin() - JOIN_MILLIS;
    }

    private static LongSummaryStatistics times(RawLog log, long from, long until) {
        LongSummaryStatistics times = new LongSummaryStatistics();
        for (int row = 0; row < log.outcomes.size(); row++) {
            long time = log.fixes.time(row);
            if (time >= from && time < until && log.outcomes.isKept(row)) {
                times.accept(time);
            }
        }
        return times;
    }
}
