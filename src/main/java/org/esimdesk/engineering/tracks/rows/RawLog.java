package org.esimdesk.engineering.tracks.rows;

import org.esimdesk.engineering.tracks.ColumnMemory;
import org.esimdesk.engineering.tracks.Fixes;
import org.esimdesk.engineering.tracks.LongColumn;
import org.esimdesk.engineering.tracks.report.LogLimits;
import org.esimdesk.engineering.tracks.report.ReadingOptions;
import org.esimdesk.shared.refusal.Refusal;

/** A log's rows in the order of its files, before they are sorted and judged. */
public final class RawLog {

    public final ReadingOptions options;
    public final RowOutcomes outcomes;
    public final TerminalIndex terminals = new TerminalIndex();
    public final Fixes fixes;

    /** For a date that can be read two ways: the two times, combined by exclusive or. */
    public final LongColumn monthFirst;

    /** Room for the times of a KML track, and their lines, until its places come. */
    public final LongColumn waitingTimes;

    public final LongColumn waitingLines;

    private final int wantedRows;

    /**
     * @param kept memory for what outlives the reading
     * @param wantedRows where a preview stops
     */
    public RawLog(ReadingOptions options, ColumnMemory kept, ColumnMemory working, int wantedRows) {
        this.options = options;
        this.outcomes = new RowOutcomes(kept);
        this.fixes = new Fixes(working);
        this.monthFirst = working.column();
        this.waitingTimes = working.column();
        this.waitingLines = working.column();
        this.wantedRows = wantedRows;
    }

    public boolean wantsMore() {
        return outcomes.size() < wantedRows;
    }

    public static Refusal tooManyRows() {
        return Refusal.of(Refusal.Kind.TOO_LARGE, "log-many-rows", LogLimits.ROWS);
    }

    int addRow(long line, int terminal) {
        if (outcomes.size() == LogLimits.ROWS) {
            throw tooManyRows();
        }
        return outcomes.add(line, terminal);
    }
}
