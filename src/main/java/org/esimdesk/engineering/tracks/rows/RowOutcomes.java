package org.esimdesk.engineering.tracks.rows;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.esimdesk.engineering.tracks.ColumnMemory;
import org.esimdesk.engineering.tracks.LongColumn;
import org.esimdesk.engineering.tracks.SetAsideReason;
import org.esimdesk.engineering.tracks.report.FileReading;
import org.esimdesk.engineering.tracks.report.LogExcerpt;
import org.esimdesk.engineering.tracks.report.LogLimits;
import org.esimdesk.engineering.tracks.report.ReadingReport;
import org.jspecify.annotations.Nullable;

/** Every row that was read, in order: its line, its terminal and what became of it. All counts come from here. */
public final class RowOutcomes {

    /** The terminal of a row that was set aside before its terminal was known. */
    public static final int NOBODY = 0xFF_FFFF;

    private static final List<SetAsideReason> REASONS = List.of(SetAsideReason.values());
    private static final int KEPT = 0;
    private static final int MERGED = 1;
    private static final int SET_ASIDE = 2;
    private static final int QUOTED_CHARACTERS = 60;
    /** An entry is the line in its upper 32 bits, then the terminal, and in its lowest byte one of the above. */
    private static final long OUTCOME = 0xFF;

    private final LongColumn entries;
    private final int[] counts = new int[SET_ASIDE + REASONS.size()];
    private final Map<Integer, String> cells = new HashMap<>();
    private int size;

    RowOutcomes(ColumnMemory memory) {
        entries = memory.column();
    }

    /** Returns the row's number. */
    public int add(long line, int terminal) {
        entries.set(size, (line << 32) | ((long) terminal << 8));
        counts[KEPT]++;
        return size++;
    }

    public void setAside(int row, SetAsideReason reason) {
        settle(row, SET_ASIDE + REASONS.indexOf(reason));
    }

    public void merge(int row) {
        settle(row, MERGED);
    }

    /** Forgets the rows from this one on. */
    void truncate(int row) {
        while (size > row) {
            counts[(int) (entries.get(--size) & OUTCOME)]--;
        }
    }

    /** Null unless the row was set aside. */
    public @Nullable SetAsideReason reason(int row) {
        int outcome = (int) (entries.get(row) & OUTCOME);
        return outcome < SET_ASIDE ? null : REASONS.get(outcome - SET_ASIDE);
    }

    /** Keeps the text that could not be read, for the first rows. */
    void quote(int row, String cell) {
        if (cells.size() < LogLimits.LISTED_ROWS) {
            cells.put(row, LogExcerpt.printable(cell, QUOTED_CHARACTERS));
        }
    }

    public int size() {
        return size;
    }

    public boolean isKept(int row) {
        return (entries.get(row) & OUTCOME) == KEPT;
    }

    /** Gives the first rows that were set aside. */
    public void list(List<FileReading> files, long most, Consumer<ReadingReport.SetAsideRow> each) {
        int row = 0;
        long left = most;
        for (FileReading file : files) {
            for (long end = row + file.rows(); row < end && left > 0; row++) {
                SetAsideReason reason = reason(row);
                if (reason != null) {
                    each.accept(new ReadingReport.SetAsideRow(file.name(), line(row), reason, cells.get(row)));
                    left--;
                }
            }
        }
    }

    public long line(int row) {
        return entries.get(row) >>> 32;
    }

    public int terminal(int row) {
        return (int) entries.get(row) >>> 8;
    }

    public int kept() {
        return counts[KEPT];
    }

    public int merged() {
        return counts[MERGED];
    }

    public int count(SetAsideReason reason) {
        return counts[SET_ASIDE + REASONS.indexOf(reason)];
    }

    private void settle(int row, int outcome) {
        long entry = entries.get(row);
        counts[(int) (entry & OUTCOME)]--;
        counts[outcome]++;
        entries.set(row, (entry & ~OUTCOME) | outcome);
    }
}
