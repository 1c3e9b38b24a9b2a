package org.esimdesk.engineering.tracks.cleaning;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Finds stretches that a track jumps to and back from, as under spoofing. One that lasts for hours could be reached in
 * time by leaving out the good positions on both sides of it, so the longest chain alone would keep it.
 */
final class Excursions {

    private static final double FAR_M = 10_000;
    private static final int STEADY_FIXES = 3;

    private final SpeedCheck speed;
    private final int to;

    private Excursions(SpeedCheck speed, int to) {
        this.speed = speed;
        this.to = to;
    }

    static void find(SpeedCheck speed, int from, int to, IntConsumer outlier) {
        Excursions track = new Excursions(speed, to);
        int start = track.endOfStretch(from);
        int before = start - from;
        int end = track.endOfStretch(start);
        while (end < to) {
            int afterEnd = track.endOfStretch(end);
            int after = afterEnd - end;
            if (end - start < before + after && track.returns(start, end, before, after)) {
                IntStream.range(start, end).forEach(outlier);
                before += after;
                start = afterEnd;
                end = track.endOfStretch(start);
            } else {
                before = end - start;
                start = end;
                end = afterEnd;
            }
        }
    }

    /** The next position that cannot follow the one before it. */
    private int endOfStretch(int start) {
        int end = Math.min(to, start + 1);
        while (end < to && speed.possible(end - 1, end)) {
            end++;
        }
        return end;
    }

    /** The track must be steady on both sides: a wild fix after a long silence passes for the end of a good stretch. */
    private boolean returns(int start, int end, int before, int after) {
        double jump = Math.min(speed.metresBetween(start - 1, start), speed.metresBetween(end - 1, end));
        return Math.min(before, after) >= STEADY_FIXES
                && jump > FAR_M
                && speed.possible(start - 1, end)
                && speed.metresBetween(start - STEADY_FIXES, start - 1) < jump / 2
                && speed.metresBetween(end, end + STEADY_FIXES - 1) < jump / 2;
    }
}
