package org.esimdesk.engineering.tracks.rows;

import java.util.List;
import java.util.function.Consumer;
import org.esimdesk.engineering.tracks.ColumnMemory;
import org.esimdesk.engineering.tracks.LongColumn;
import org.esimdesk.engineering.tracks.SetAsideReason;
import org.esimdesk.engineering.tracks.report.FileReading;
import org.esimdesk.engineering.tracks.report.ReadingReport;

/** Every row that was read, in order: its line, its terminal and what became of it. All counts come from here. */
public final class RowOutcomes {

    private static final List<SetAsideReason> REASONS = List.of(SetAsideReason.values());
    private static final int KEPT = 0;
    private static final int MERGED = 1;
    private static final int SET_ASIDE = 2;
    private static final long FATE = 0xFF;

    private final LongColumn entries;
    private final int[] counts = new int[SET_ASIDE + REASONS.size()];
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

    public int size() {
        return size;
    }

    public boolean isKept(int row) {
        return (entries.get(row) & FATE) == KEPT;
    }

    /** Gives the first rows that were set aside. */
    public void list(List<FileReading> files, long most, Consumer<ReadingReport.SetAsideRow> each) {
        int row = 0;
        long left = most;
        for (FileReading file : files) {
            for (long end = row + file.rows(); row < end && left > 0; row++) {
                int fate = (int) (entries.get(row) & FATE);
                if (fate >= SET_ASIDE) {
                    each.accept(new ReadingReport.SetAsideRow(file.name(), line(row), REASONS.get(fate - SET_ASIDE)));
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

    private void settle(int row, int fate) {
        long entry = entries.get(row);
        counts[(int) (entry & FATE)]--;
        counts[fate]++;
        entries.set(row, (entry & ~FATE) | fate);
    }
}
