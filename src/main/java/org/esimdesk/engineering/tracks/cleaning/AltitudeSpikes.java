package org.esimdesk.engineering.tracks.cleaning;

import java.util.function.IntConsumer;
import org.esimdesk.engineering.tracks.Fix;
import org.esimdesk.engineering.tracks.Fixes;
import org.esimdesk.engineering.tracks.rows.RawLog;

/** Takes away altitudes that no aircraft could have had. Their positions stay, with the row's other altitude if that fits,
 * and otherwise with none. */
final class AltitudeSpikes {

    /** More than any airliner climbs. A dip and its recovery both need more to be a spike. */
    private static final double CLIMB_M_PER_MILLI = 0.03;
    /** More than an emergency descent, for the ends of a track, where only one side can be compared. */
    private static final double DIVE_M_PER_MILLI = 0.1;
    /** A measured and a barometric altitude may take turns. */
    private static final double SCATTER_M = 600;

    private static final int LONGEST_SPIKE = 10;
    /** Faster than any aircraft rolls. */
    private static final double AIRBORNE_M_PER_MILLI = 0.13;

    private static final long SPEED_OVER_MILLIS = 10_000;

    private final Fixes fixes;
    private final int to;
    private final RawLog log;
    private final IntConsumer cleared;

    private AltitudeSpikes(RawLog log, Fixes fixes, int to, IntConsumer cleared) {
        this.fixes = fixes;
        this.to = to;
        this.log = log;
        this.cleared = cleared;
    }

    /** @param cleared told the index of each position that loses its altitude */
    static void remove(RawLog log, Fixes fixes, int from, int to, IntConsumer cleared) {
        AltitudeSpikes track = new AltitudeSpikes(log, fixes, to, cleared);
        if (track.next(from - 1) < to) {
            track.removeZerosInFlight(from);
            track.removeSpikes(track.next(from - 1));
        }
    }

    /** A log that writes 0 for "not known" would put a cruising aircraft on the ground. */
    private void removeZerosInFlight(int from) {
        int earlier = from;
        int later = from;
        for (int i = from; i < to; i++) {
            if (fixes.altitude(i) == 0) {
                while (earlier + 1 < i && fixes.time(i) - fixes.time(earlier + 1) >= SPEED_OVER_MILLIS) {
                    earlier++;
                }
                later = Math.max(later, i);
                while (later + 1 < to && fixes.time(later) - fixes.time(i) < SPEED_OVER_MILLIS) {
                    later++;
                }
                // One fast step may be a whole flight between two airports, so an end of the track needs two.
                int before = i == from ? later : earlier;
                boolean flying = i == from
                        ? isFast(i, before) && before + 1 < to && isFast(before, before + 1)
                        : isFast(before, i)
                                && (i + 1 < to ? isFast(i, later) : before > from && isFast(before - 1, before));
                if (flying) {
                    clear(i, i + 1, i);
                }
            }
        }
    }

    private boolean isFast(int one, int other) {
        long millis = fixes.time(other) - fixes.time(one);
        return millis > 0
                && millis <= 60 * SPEED_OVER_MILLIS
                && Fixes.metres(fixes.place(one), fixes.place(other))
                        > SCATTER_M + AIRBORNE_M_PER_MILLI * (double) millis;
    }

    private void removeSpikes(int first) {
        int good = first;
        int steady = 0;
        for (int i = next(first); i < to; i = next(good)) {
            int end = isStep(good, i, CLIMB_M_PER_MILLI) ? endOfSpike(good, i) : -1;
            if (end >= 0) {
                clear(i, end, good);
                good = previous(end);
            } else if (isStep(good, i, DIVE_M_PER_MILLI) && steady == 0 && isSteadyFrom(i)) {
                clear(good, i, i);
                good = i;
            } else if (isStep(good, i, DIVE_M_PER_MILLI) && steady > 0 && next(i) == to) {
                clear(i, to, good);
                return;
            } else {
                good = i;
                steady++;
            }
        }
    }

    /** The first position at which the altitude has jumped back to about what it was, or -1. */
    private int endOfSpike(int good, int start) {
        int last = start;
        for (int count = 0; count < LONGEST_SPIKE && next(last) < to; count++) {
            int after = next(last);
            if (isStep(last, after, CLIMB_M_PER_MILLI)
                    && !isStep(good, after, CLIMB_M_PER_MILLI)
                    && 2 * rise(good, after) < rise(good, start)) {
                return after;
            }
            last = after;
        }
        return -1;
    }

    private boolean isSteadyFrom(int start) {
        int second = next(start);
        return second < to && !isStep(start, second, CLIMB_M_PER_MILLI);
    }

    private boolean isStep(int earlier, int later, double metresPerMilli) {
        return rise(earlier, later) > SCATTER_M + metresPerMilli * (double) (fixes.time(later) - fixes.time(earlier));
    }

    private double rise(int one, int other) {
        return Math.abs((double) fixes.altitude(one) - fixes.altitude(other)) / Fix.PER_UNIT;
    }

    /** The next position that has an altitude, or the end. */
    private int next(int index) {
        int next = index + 1;
        while (next < to && fixes.altitude(next) == Fix.ABSENT) {
            next++;
        }
        return Math.min(next, to);
    }

    /** The last position before this one that has an altitude. There must be one. */
    private int previous(int index) {
        int previous = index - 1;
        while (fixes.altitude(previous) == Fix.ABSENT) {
            previous--;
        }
        return previous;
    }

    /** @param sound a position nearby whose altitude is trusted, or the same one if there is none */
    private void clear(int from, int end, int sound) {
        for (int i = from; i < end; i++) {
            if (fixes.altitude(i) != Fix.ABSENT) {
                fixes.setAltitude(i, i == sound ? Fix.ABSENT : log.otherAltitude(fixes.row(i)));
                if (fixes.altitude(i) != Fix.ABSENT
                        && isStep(Math.min(i, sound), Math.max(i, sound), CLIMB_M_PER_MILLI)) {
                    fixes.setAltitude(i, Fix.ABSENT);
                }
                cleared.accept(i);
            }
        }
    }
}
