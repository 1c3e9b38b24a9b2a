package org.esimdesk.engineering.tracks.tables;

import org.esimdesk.engineering.tracks.rows.TimeReader;
import org.esimdesk.engineering.tracks.rows.TimeScanner;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.tabular.Row;
import org.jspecify.annotations.Nullable;

/**
 * Finds the right day for a time of day whose date is given in another zone.
 *
 * @param midnight reads times in the date's zone
 * @param localClock the time of day in the date's zone, read as if it were UTC; null if the zone is known
 * @param question thrown where the day would change, if the date's zone is only a guess
 */
record DateInAnotherZone(
        TimeReader midnight,
        int date,
        @Nullable ZoneColumn zones,
        @Nullable TimeCell localClock,
        @Nullable Refusal question)
        implements TimeColumns.DayShift {

    private static final long HOUR = 3_600_000;

    @Override
    public long days(Row row, long time) {
        long days = localClock == null ? byZone(row, time) : byClocks(localClock, row, time);
        if (days != 0 && question != null) {
            throw question;
        }
        return days;
    }

    private long byZone(Row row, long time) {
        if (zones != null) {
            midnight.expect(zones.read(row));
        }
        String day = row.text(date).replaceFirst("[ T]\\d\\d?:.*", "");
        return midnight.read(day + " 00:00", row.line()) == null
                ? -Math.floorDiv(time - midnight.either(), TimeScanner.DAY)
                : UNKNOWN;
    }

    /** The two clocks show the offset, except that 12 to 14 hours east look like 12 to 10 hours west. */
    private static long byClocks(TimeCell local, Row row, long time) {
        if (local.read(row) != null) {
            return UNKNOWN;
        }
        long ahead = local.reader.either() - time;
        long east = Math.floorMod(ahead, TimeScanner.DAY);
        if (east > 12 * HOUR - HOUR / 4 && east < 14 * HOUR + HOUR / 4) {
            throw Refusal.invalid("zone", "log-zone-needed");
        }
        return Math.floorDiv(ahead + TimeScanner.DAY / 2, TimeScanner.DAY);
    }
}
