package org.esimdesk.engineering.tracks.cleaning;

import org.esimdesk.engineering.tracks.Fixes;
import org.esimdesk.shared.values.EsimKind;
import org.jspecify.annotations.Nullable;

/** Whether a terminal could have got from one of its positions to a later one. */
final class SpeedCheck {

    /** Receivers scatter, and relays stamp a position some seconds late. */
    private static final double SCATTER_M = 500;

    private static final long LATE_MILLIS = 10_000;
    private static final long MINUTE = 60_000;

    private static final double SLOWEST_FLIGHT_M_PER_S = 70;
    private static final int FLIGHT_SAMPLES = 16;

    private final Fixes fixes;
    private final double metresPerMilli;
    private final long slackMillis;

    SpeedCheck(Fixes fixes, int from, int to, @Nullable EsimKind kind) {
        this.fixes = fixes;
        this.metresPerMilli = metresPerSecond(kind) / 1_000;
        int exact = from;
        while (exact < to && fixes.time(exact) % MINUTE == 0) {
            exact++;
        }
        // A spreadsheet that saves a log often drops its seconds.
        this.slackMillis = exact == to ? MINUTE + LATE_MILLIS : LATE_MILLIS;
    }

    /** Well above the fastest ferry, train and airliner with the wind behind it. */
    private static double metresPerSecond(@Nullable EsimKind kind) {
        return switch (kind == null ? EsimKind.AERONAUTICAL : kind) {
            case MARITIME -> 60;
            case LAND -> 150;
            case AERONAUTICAL -> 500;
        };
    }

    boolean possible(int earlier, int later) {
        double allowed = SCATTER_M + metresPerMilli * (double) (fixes.time(later) - fixes.time(earlier) + slackMillis);
        long one = fixes.place(earlier);
        long other = fixes.place(later);
        double north = Fixes.metresNorth(one, other);
        // The way along a meridian and a parallel is never shorter, and settles nearly every pair.
        return north + Fixes.metresEastAtMost(one, other) <= allowed
                || (north <= allowed && Fixes.metres(one, other) <= allowed);
    }

    double metresBetween(int one, int other) {
        return Fixes.metres(fixes.place(one), fixes.place(other));
    }

    /** Whether much of the range moves steadily onwards faster than any ship or train. */
    static boolean isFlight(Fixes fixes, int from, int to) {
        int tried = 0;
        int flying = 0;
        for (int start = from; start < to; start += 1 + (to - from) / FLIGHT_SAMPLES) {
            int middle = aMinuteAfter(fixes, start, to);
            int end = aMinuteAfter(fixes, middle, to);
            if (end > middle) {
                tried++;
                flying += isFlying(fixes, start, middle) && isFlying(fixes, middle, end) && isFlying(fixes, start, end)
                        ? 1
                        : 0;
            }
        }
        return flying > 0 && flying * 4 >= tried;
    }

    /** Or the last position, if the range ends sooner. */
    private static int aMinuteAfter(Fixes fixes, int start, int to) {
        int end = start;
        while (end + 1 < to && fixes.time(end) - fixes.time(start) < MINUTE) {
            end++;
        }
        return end;
    }

    private static boolean isFlying(Fixes fixes, int one, int other) {
        double seconds = (double) (fixes.time(other) - fixes.time(one)) / 1_000;
        double metres = Fixes.metres(fixes.place(one), fixes.place(other));
        return metres > SCATTER_M + SLOWEST_FLIGHT_M_PER_S * seconds
                && metres < metresPerSecond(EsimKind.AERONAUTICAL) * seconds;
    }
}
