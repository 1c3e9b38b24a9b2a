package org.esimdesk.engineering.tracks.tables;

import java.util.Optional;
import org.esimdesk.engineering.tracks.SetAsideReason;
import org.esimdesk.engineering.tracks.report.LogColumn;
import org.esimdesk.engineering.tracks.rows.LogFile;
import org.esimdesk.engineering.tracks.rows.TimeReader;
import org.esimdesk.engineering.tracks.rows.TimeScanner;
import org.esimdesk.engineering.tracks.rows.TimeSpellings;
import org.esimdesk.shared.tabular.ColumnHeading;
import org.esimdesk.shared.tabular.Row;
import org.jspecify.annotations.Nullable;

/** A row's time, from one cell, or from a date, a time of day and a zone in cells of their own. */
final class TimeColumns {

    /** OpenSky repeats a position for minutes; beyond this it calls the position lost. */
    private static final long STALE_MILLIS = 15_000;

    private static final int LONGEST = 80;

    final TimeReader reader;

    private final int time;
    private final int date;
    private final int zone;
    private final int fixTime;
    private final TimeScanner scanner = new TimeScanner();
    private final TimeSpellings spellings = new TimeSpellings();
    private final char[] joined = new char[3 * (LONGEST + 1)];

    TimeColumns(LogFile file, ColumnChoice columns) {
        reader = new TimeReader(file);
        Optional<ColumnHeading<LogColumn>> day = columns.take(LogColumn.DATE);
        Optional<ColumnHeading<LogColumn>> clock = columns.take(LogColumn.TIME);
        day.ifPresent(reader::under);
        clock.ifPresent(reader::under);
        time = clock.or(() -> day).orElseThrow().index();
        date = clock.isPresent() ? day.map(ColumnHeading::index).orElse(-1) : -1;
        zone = columns.index(LogColumn.ZONE);
        fixTime = columns.index(LogColumn.FIX_TIME);
    }

    @Nullable
    SetAsideReason read(Row row) {
        SetAsideReason reason = SetAsideReason.BAD_TIME;
        boolean whole = date < 0 || isWhole(row);
        if (!whole || !row.isEmpty(zone)) {
            int length = whole ? 0 : append(row, date, dayEnd(row), 0);
            length = append(row, time, row.end(time), length);
            reason = reader.read(joined, 0, append(row, zone, row.end(zone), length), row.line());
        }
        // Under "Date" and "Time", either cell may hold everything.
        if (reason == SetAsideReason.BAD_TIME && (whole || row.end(time) - row.start(time) > 15)) {
            reason = reader.read(row.chars(), row.start(time), row.end(time), row.line());
        }
        return reason == null && isStale(row) ? SetAsideReason.STALE : reason;
    }

    private boolean isWhole(Row row) {
        return row.end(time) - row.start(time) > 8
                && scanner.scan(row.chars(), row.start(time), row.end(time))
                && scanner.dayFirst != 0;
    }

    /** A spreadsheet may give a date its own time of day. */
    private int dayEnd(Row row) {
        char[] chars = row.chars();
        int end = row.start(date);
        while (end < row.end(date) && chars[end] != ':') {
            end++;
        }
        if (end < row.end(date)) {
            while (end > row.start(date) && chars[end] != ' ' && chars[end] != 'T') {
                end--;
            }
        }
        return end;
    }

    private int append(Row row, int column, int end, int at) {
        int length = Math.min(LONGEST, end - row.start(column));
        int start = at > 0 && length > 0 ? at + 1 : at;
        joined[at] = ' ';
        System.arraycopy(row.chars(), row.start(column), joined, start, length);
        return start + length;
    }

    private boolean isStale(Row row) {
        if (row.isEmpty(fixTime)) {
            return false;
        }
        boolean known = scanner.scan(row.chars(), row.start(fixTime), row.end(fixTime));
        if (!known && row.end(fixTime) - row.start(fixTime) < LONGEST) {
            String figures = spellings.inFigures(row.text(fixTime));
            known = scanner.scan(figures.toCharArray(), 0, figures.length());
        }
        return known
                && reader.dayFirst() == reader.monthFirst()
                && scanner.dayFirst == scanner.monthFirst
                && reader.dayFirst() - scanner.dayFirst > STALE_MILLIS;
    }
}
