package org.esimdesk.engineering.tracks.tables;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.esimdesk.engineering.tracks.SetAsideReason;
import org.esimdesk.engineering.tracks.rows.LogFile;
import org.esimdesk.engineering.tracks.rows.TimeReader;
import org.esimdesk.shared.tabular.Row;
import org.jspecify.annotations.Nullable;

/** Reads a time from one cell, or from a date and a time of day in cells of their own. */
final class TimeCell {

    private static final int LONGEST = 80;
    private static final int SHORTEST_WHOLE = 9;

    final TimeReader reader;
    private final int clock;
    private final int date;
    private final int halfOfDay;
    private final @Nullable ZoneColumn zones;
    private final boolean zoneChosen;
    private final char[] joined = new char[3 * (LONGEST + 1)];
    private String givenDate = "";

    /**
     * @param date -1 if the one cell holds it too, and likewise {@code halfOfDay}
     * @param zones null if the heading settles the zone, or no column gives one
     */
    TimeCell(LogFile file, TimeReader reader, int clock, int date, int halfOfDay, @Nullable ZoneColumn zones) {
        this.reader = reader;
        this.clock = clock;
        this.date = date;
        this.halfOfDay = halfOfDay;
        this.zones = zones;
        this.zoneChosen = file.log().options.zone() != null;
    }

    /** For a table with no dates: the day on which its times of day are read. */
    TimeCell on(LocalDate day) {
        givenDate = day.toString();
        return this;
    }

    @Nullable
    SetAsideReason read(Row row) {
        if (zones == null) {
            return readCells(row);
        }
        List<ZoneId> stated = zones.read(row);
        boolean known = !stated.isEmpty() || (zoneChosen && row.isEmpty(zones.index()));
        reader.expect(known ? stated : TimeReader.ONLY_UTC);
        SetAsideReason reason = readCells(row);
        return reason == null && !known && !reader.hadOwnZone() ? SetAsideReason.BAD_TIME : reason;
    }

    /** The row's cells that make its time, for a message. */
    String quote(Row row) {
        return IntStream.of(date, clock, halfOfDay, zones == null ? -1 : zones.index())
                .mapToObj(row::text)
                .filter(cell -> !cell.isEmpty())
                .collect(Collectors.joining(" "));
    }

    private @Nullable SetAsideReason readCells(Row row) {
        boolean apart = date >= 0 || halfOfDay >= 0 || !givenDate.isEmpty();
        if (apart) {
            givenDate.getChars(0, givenDate.length(), joined, 0);
            int length = date < 0 ? givenDate.length() : append(row, row.start(date), dayEnd(row), 0);
            length = append(row, length == 0 ? row.start(clock) : afterWeekday(row), row.end(clock), length);
            length = append(row, row.start(halfOfDay), row.end(halfOfDay), length);
            SetAsideReason reason = reader.read(joined, 0, length, row.line());
            // Beside a date, the other cell may still hold everything.
            if (reason != SetAsideReason.BAD_TIME || row.end(clock) - row.start(clock) < SHORTEST_WHOLE || date < 0) {
                return reason;
            }
        }
        return reader.read(row.chars(), row.start(clock), row.end(clock), row.line());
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

    private int afterWeekday(Row row) {
        int at = row.start(clock);
        while (at < row.end(clock) && row.chars()[at] < 0x80 && !Character.isDigit(row.chars()[at])) {
            at++;
        }
        return at < row.end(clock) && row.chars()[at] < 0x80 ? at : row.start(clock);
    }

    private int append(Row row, int from, int to, int at) {
        int length = Math.min(LONGEST, to - from);
        int start = at > 0 && length > 0 ? at + 1 : at;
        joined[at] = ' ';
        System.arraycopy(row.chars(), from, joined, start, length);
        return start + length;
    }
}
