package org.esimdesk.engineering.tracks.cleaning;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.esimdesk.engineering.tracks.ColumnMemory;
import org.esimdesk.engineering.tracks.Fixes;
import org.esimdesk.engineering.tracks.SetAsideReason;
import org.esimdesk.engineering.tracks.StoredTrack;
import org.esimdesk.engineering.tracks.Track;
import org.esimdesk.engineering.tracks.rows.RawLog;
import org.esimdesk.engineering.tracks.rows.RowOutcomes;
import org.esimdesk.shared.values.EsimKind;
import org.jspecify.annotations.Nullable;

/** Turns rows into tracks: groups them by terminal, puts them in order, merges repeats and sets wild fixes aside. */
public final class TrackMaker {

    /** 0° 0° is what a receiver with no fix reports, unless the track really passes this near to it. */
    private static final double NEAR_ZERO_M = 50_000;

    private static final int SHORT_RUN = 64;

    private final RawLog log;
    private final RowOutcomes outcomes;
    private final Fixes fixes;
    private final LongestChain chain;
    private final DoubleConsumer progress;
    private double share;
    private long conflicts;
    private final Set<String> flights = new HashSet<>();

    public TrackMaker(RawLog log, ColumnMemory kept, ColumnMemory working, DoubleConsumer progress) {
        this.log = log;
        this.outcomes = log.outcomes;
        this.fixes = new Fixes(kept);
        this.chain = new LongestChain(working);
        this.progress = progress;
    }

    /**
     * In the order in which the log first names them. It overwrites the raw positions.
     *
     * @param altitudeCleared told the row of each position whose altitude is taken away
     */
    public List<Track> tracks(@Nullable EsimKind kind, IntConsumer altitudeCleared) {
        int[] same = IntStream.range(0, log.terminals.size())
                .map(log.terminals::resolved)
                .toArray();
        int[] starts = group(same);
        int[] ends = new int[same.length];
        for (int terminal = 0; terminal < same.length; terminal++) {
            int from = starts[terminal];
            FixSort.sort(fixes, from, starts[terminal + 1], Fixes::time, log.fixes, this::reportProgress);
            int to = merged(from, withoutZeros(from, starts[terminal + 1]));
            if (SpeedCheck.isFlight(fixes, from, to)) {
                flights.add(log.terminals.id(terminal));
            }
            ends[terminal] = withoutJumps(from, to, kind);
            if (kind == null || kind == EsimKind.AERONAUTICAL) {
                AltitudeSpikes.remove(log, fixes, from, ends[terminal], fix -> altitudeCleared.accept(fixes.row(fix)));
            }
            share = 0.5 + 0.5 * from / Math.max(1, starts[same.length]);
            reportProgress();
        }
        int[] unusable = unusableRows(same);
        return IntStream.range(0, same.length)
                .filter(terminal -> ends[terminal] > starts[terminal])
                .<Track>mapToObj(terminal -> new StoredTrack(
                        log.terminals.id(terminal),
                        log.terminals.aliases(terminal),
                        log.terminals.particulars(terminal),
                        unusable[terminal],
                        fixes,
                        starts[terminal],
                        ends[terminal] - starts[terminal]))
                .toList();
    }

    /** The names of the terminals that moved like aircraft before any jumps were set aside. */
    public Set<String> flights() {
        return flights;
    }

    private int[] unusableRows(int[] same) {
        int[] counts = new int[same.length];
        for (int row = 0; row < outcomes.size(); row++) {
            SetAsideReason reason = outcomes.reason(row);
            if (reason != null && reason.losesAPosition() && outcomes.terminal(row) != RowOutcomes.NOBODY) {
                counts[same[outcomes.terminal(row)]]++;
            }
        }
        return counts;
    }

    public long conflicts() {
        return conflicts;
    }

    /** Copies the rows into one range for each terminal, and returns where each begins. */
    private int[] group(int[] same) {
        int[] starts = new int[same.length + 1];
        for (int row = 0; row < outcomes.size(); row++) {
            if (outcomes.isKept(row)) {
                starts[same[outcomes.terminal(row)] + 1]++;
            }
        }
        for (int terminal = 0; terminal < same.length; terminal++) {
            starts[terminal + 1] += starts[terminal];
        }
        int[] next = starts.clone();
        for (int row = 0; row < outcomes.size(); row++) {
            if (outcomes.isKept(row)) {
                int index = next[same[outcomes.terminal(row)]]++;
                log.fixes.copy(row, fixes, index);
                fixes.setRow(index, row);
            }
            if ((row & 0xFFFF) == 0) {
                share = 0.5 * row / outcomes.size();
                reportProgress();
            }
        }
        return starts;
    }

    /** This and the following steps each return the range's new end. */
    private int withoutZeros(int from, int to) {
        int kept = outcomes.kept();
        for (int start = from, end = from; start < to; start = ++end) {
            while (end < to && fixes.place(end) == 0) {
                end++;
            }
            if (end > start && !(start > from && isNearZero(start - 1)) && !(end < to && isNearZero(end))) {
                IntStream.range(start, end).forEach(fix -> outcomes.setAside(fixes.row(fix), SetAsideReason.NO_FIX));
            }
        }
        return kept == outcomes.kept() ? to : compact(from, to);
    }

    private boolean isNearZero(int fix) {
        return Fixes.metres(fixes.place(fix), 0) < NEAR_ZERO_M;
    }

    private int merged(int from, int to) {
        int kept = outcomes.kept();
        for (int start = from, end = from; start < to; start = end) {
            long time = fixes.time(start);
            while (end < to && fixes.time(end) == time) {
                end++;
            }
            if (end - start > 1) {
                orderInstant(start, end, start > from ? fixes.place(start - 1) : 0);
                mergeInstant(start, end);
            }
        }
        return kept == outcomes.kept() ? to : compact(from, to);
    }

    /** Places that share an instant go from the nearest to the furthest, whatever the order of the rows. */
    private void orderInstant(int start, int end, long before) {
        FixSort.SortKey distance = (in, index) -> (long) (Fixes.metres(before, in.place(index)) * 1_000);
        if (end - start > SHORT_RUN) {
            FixSort.sort(fixes, start, end, Fixes::place, log.fixes, this::reportProgress);
            FixSort.sort(fixes, start, end, distance, log.fixes, this::reportProgress);
            return;
        }
        for (int i = start + 1; i < end; i++) {
            int at = i;
            fixes.copy(i, log.fixes, i);
            for (; at > start && follows(fixes.place(at - 1), log.fixes.place(i), before); at--) {
                fixes.copy(at - 1, fixes, at);
            }
            log.fixes.copy(i, fixes, at);
        }
    }

    private static boolean follows(long one, long other, long before) {
        int order = one == other ? 0 : Double.compare(Fixes.metres(before, one), Fixes.metres(before, other));
        return order == 0 ? one > other : order > 0;
    }

    private void mergeInstant(int start, int end) {
        int first = start;
        for (int i = start + 1; i < end; i++) {
            if (fixes.place(i) == fixes.place(first)) {
                conflicts += fixes.merge(i, first) ? 1 : 0;
                outcomes.merge(fixes.row(i));
            } else {
                first = i;
            }
        }
    }

    private int withoutJumps(int from, int to, @Nullable EsimKind kind) {
        SpeedCheck speed = new SpeedCheck(fixes, from, to, kind);
        int end = from + 1;
        while (end < to && speed.possible(end - 1, end)) {
            end++;
        }
        if (end >= to) {
            return to;
        }
        IntConsumer outlier = fix -> outcomes.setAside(fixes.row(fix), SetAsideReason.JUMP);
        Excursions.find(speed, from, to, outlier);
        end = compact(from, to);
        chain.outliers(speed, from, end, outlier, this::reportProgress);
        return compact(from, end);
    }

    /** Moves the positions that are still kept together. */
    private int compact(int from, int to) {
        int end = from;
        for (int i = from; i < to; i++) {
            if (outcomes.isKept(fixes.row(i))) {
                fixes.copy(i, fixes, end++);
            }
        }
        return end;
    }

    private void reportProgress() {
        progress.accept(share);
    }
}
