package org.esimdesk.engineering.tracks;

import org.esimdesk.shared.refusal.Refusal;

/** A log's rows in the order of its files, before they are sorted and judged. */
final class RawLog {

    final ReadingOptions options;
    final RowOutcomes outcomes;
    final TerminalIndex terminals = new TerminalIndex();
    final Fixes fixes;

    /** For a date that can be read two ways: the two times, combined by exclusive or. */
    final LongColumn monthFirst;

    /** Room for the times of a KML track, and their lines, until its places come. */
    final LongColumn waitingTimes;

    final LongColumn waitingLines;

    private final int wantedRows;

    /**
     * @param kept memory for what outlives the reading
     * @param wantedRows where a preview stops
     */
    RawLog(ReadingOptions options, ColumnMemory kept, ColumnMemory working, int wantedRows) {
        this.options = options;
        this.outcomes = new RowOutcomes(kept);
        this.fixes = new Fixes(working);
        this.monthFirst = working.column();
        this.waitingTimes = working.column();
        this.waitingLines = working.column();
        this.wantedRows = wantedRows;
    }

    boolean wantsMore() {
        return outcomes.size() < wantedRows;
    }

    static Refusal tooManyRows() {
        return Refusal.of(Refusal.Kind.TOO_LARGE, "log-many-rows", LogLimits.ROWS);
    }

    int addRow(long line, int terminal) {
        if (outcomes.size() == LogLimits.ROWS) {
            throw tooManyRows();
        }
        return outcomes.add(line, terminal);
    }
}
