package org.esimdesk.engineering.tracks.rows;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.esimdesk.engineering.tracks.ColumnMemory;
import org.esimdesk.engineering.tracks.Fix;
import org.esimdesk.engineering.tracks.Fixes;
import org.esimdesk.engineering.tracks.LongColumn;
import org.esimdesk.engineering.tracks.report.LogLimits;
import org.esimdesk.engineering.tracks.report.ReadingOptions;
import org.esimdesk.engineering.tracks.report.ReadingWarning;
import org.esimdesk.shared.refusal.Refusal;

/** A log's rows in the order of its files, before they are sorted and judged. */
public final class RawLog {

    public final ReadingOptions options;
    public final RowOutcomes outcomes;
    public final TerminalIndex terminals = new TerminalIndex();
    public final Fixes fixes;

    /** For a date that can be read two ways: the two times, combined by exclusive or. */
    public final LongColumn monthFirst;

    /** Room for a reader's values that wait for a later part of the file, as a KML track's times wait for its places. */
    public final LongColumn waitingTimes;

    public final LongColumn waitingLines;

    /** The rows whose longitude was beyond 180°, until their file shows whether it counts to 360°. */
    final LongColumn wrappedRows;

    private final LongColumn otherAltitudes;
    private final Map<ReadingWarning.Doubt, ReadingWarning> warnings = new EnumMap<>(ReadingWarning.Doubt.class);
    private long earliest = Long.MAX_VALUE;
    private long latest = Long.MIN_VALUE;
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
        this.wrappedRows = working.column();
        this.otherAltitudes = working.column();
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

    /** See {@link Fix#otherAltitude}. */
    public int otherAltitude(int row) {
        return (int) otherAltitudes.get(row) ^ Fix.ABSENT;
    }

    void setOtherAltitude(int row, int altitude) {
        otherAltitudes.set(row, altitude ^ Fix.ABSENT);
    }

    void timeAdded(long time) {
        earliest = Math.min(earliest, time);
        latest = Math.max(latest, time);
    }

    /** Whether all rows came with full times that lie within a year, which spares a search for a week rollover. */
    boolean isBrief() {
        return earliest >= TimeReader.FIRST_FIX && latest - earliest < 365 * TimeScanner.DAY;
    }

    /** Of several with the same doubt, the first is kept. */
    public void warn(ReadingWarning warning) {
        warnings.putIfAbsent(warning.doubt(), warning);
    }

    public List<ReadingWarning> warnings() {
        return List.copyOf(warnings.values());
    }
}
