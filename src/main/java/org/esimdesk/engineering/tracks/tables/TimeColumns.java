package org.esimdesk.engineering.tracks.tables;

import org.esimdesk.engineering.tracks.SetAsideReason;
import org.esimdesk.engineering.tracks.rows.TimeReader;
import org.esimdesk.engineering.tracks.rows.TimeScanner;
import org.esimdesk.shared.tabular.Row;
import org.jspecify.annotations.Nullable;

/** A row's time, from the columns that {@link TimeChoice} has chosen. */
final class TimeColumns {

    /** OpenSky repeats a position for minutes; beyond this it calls the position lost. */
    private static final long STALE_MILLIS = 15_000;

    /** By how many days a time must be moved, where its row does not give its date as it stands. */
    @FunctionalInterface
    interface DayShift {
        long UNKNOWN = Long.MIN_VALUE;
        DayShift NONE = (row, time) -> 0;

        long days(Row row, long time);
    }

    /** For times of day alone: each takes the day that puts it nearest to the row before. */
    static final class NearestDay implements DayShift {
        private long lastLine = Long.MAX_VALUE;
        private long last;

        @Override
        public long days(Row row, long time) {
            // The first rows are read twice, since they are a sample too.
            long days = row.line() < lastLine ? 0 : Math.floorDiv(last - time + TimeScanner.DAY / 2, TimeScanner.DAY);
            lastLine = row.line();
            last = time + days * TimeScanner.DAY;
            return days;
        }
    }

    final TimeReader reader;
    private final TimeCell cell;
    private final DayShift shift;
    private final @Nullable TimeCell fixTime;

    TimeColumns(TimeCell cell, DayShift shift, @Nullable TimeCell fixTime) {
        this.reader = cell.reader;
        this.cell = cell;
        this.shift = shift;
        this.fixTime = fixTime;
    }

    @Nullable
    SetAsideReason read(Row row) {
        SetAsideReason reason = cell.read(row);
        if (reason != null) {
            return reason;
        }
        long days = shift.days(row, reader.either());
        if (days == DayShift.UNKNOWN) {
            return SetAsideReason.BAD_TIME;
        } else if (days != 0) {
            reader.addDays(days);
        }
        return fixTime != null && isStale(fixTime, row) ? SetAsideReason.STALE : null;
    }

    String quote(Row row) {
        return cell.quote(row);
    }

    private boolean isStale(TimeCell measured, Row row) {
        return measured.read(row) == null
                && reader.dayFirst() == reader.monthFirst()
                && measured.reader.dayFirst() == measured.reader.monthFirst()
                && reader.dayFirst() - measured.reader.dayFirst() > STALE_MILLIS;
    }
}
