package org.esimdesk.engineering.tracks.nmea;

import java.time.LocalDate;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.esimdesk.engineering.tracks.Fixes;
import org.esimdesk.engineering.tracks.rows.LogFile;
import org.esimdesk.engineering.tracks.rows.RowOutcomes;
import org.esimdesk.engineering.tracks.rows.TimeScanner;
import org.esimdesk.shared.refusal.Refusal;

/**
 * Gives a day to sentences that have only a time of day. They wait for the next dated sentence, and each then takes the
 * day that puts it nearest to its neighbour. So midnight adds one day, whichever sentence crosses it first.
 */
final class NmeaDays {

    private final LogFile file;
    private final RowOutcomes outcomes;
    private final Fixes fixes;
    private long lastDated = TimeScanner.NONE;
    private int firstWaiting;

    NmeaDays(LogFile file) {
        this.file = file;
        this.outcomes = file.log().outcomes;
        this.fixes = file.log().fixes;
        this.firstWaiting = file.firstRow;
    }

    /** @param endRow the rows before it have been waiting */
    void dated(long time, int endRow) {
        int turn = lastDated == TimeScanner.NONE ? firstWaiting : afterLongestPause(time, endRow);
        follow(lastDated, firstWaiting, turn, 1);
        follow(time, endRow - 1, turn - 1, -1);
        lastDated = time;
        firstWaiting = file.endRow();
    }

    void finish() {
        if (lastDated == TimeScanner.NONE) {
            OptionalInt first = IntStream.range(firstWaiting, file.endRow())
                    .filter(outcomes::isKept)
                    .findFirst();
            LocalDate date = file.log().options.date();
            if (first.isEmpty()) {
                return;
            } else if (date == null) {
                throw Refusal.invalid("date", "log-date-needed");
            }
            lastDated = date.toEpochDay() * TimeScanner.DAY + fixes.time(first.getAsInt());
        }
        follow(lastDated, firstWaiting, file.endRow(), 1);
    }

    /** The recorder may have been off for days: the rows after the longest pause belong with the later date. */
    private int afterLongestPause(long next, int endRow) {
        int turn = endRow;
        long longest = -1;
        long before = lastDated;
        for (int row = firstWaiting; row <= endRow; row++) {
            if (row == endRow || outcomes.isKept(row)) {
                long time = row == endRow ? next : fixes.time(row);
                long pause = Math.abs(nearest(time, before) - before);
                turn = pause > longest ? row : turn;
                longest = Math.max(longest, pause);
                before = time;
            }
        }
        return turn;
    }

    private void follow(long known, int first, int end, int step) {
        long neighbour = known;
        for (int row = first; row != end; row += step) {
            if (outcomes.isKept(row)) {
                neighbour = nearest(fixes.time(row), neighbour);
                fixes.setTime(row, neighbour);
            }
        }
    }

    /** The instant with that time of day which is nearest to the other. */
    static long nearest(long timeOfDay, long neighbour) {
        return neighbour
                + Math.floorMod(timeOfDay - neighbour + TimeScanner.DAY / 2, TimeScanner.DAY)
                - TimeScanner.DAY / 2;
    }
}
