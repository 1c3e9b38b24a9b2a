package org.esimdesk.engineering.tracks.cleaning;

import org.esimdesk.engineering.tracks.Fix;
import org.esimdesk.engineering.tracks.Fixes;
import org.esimdesk.shared.values.EsimKind;
import org.jspecify.annotations.Nullable;

/** Whether a terminal could have got from one of its positions to a later one. */
final class SpeedCheck {

    private static final double EARTH_M = 6_371_000;
    private static final double RADIANS_PER_UNIT = Math.toRadians(1 / Fix.PER_DEGREE);
    private static final double METRES_PER_UNIT = EARTH_M * RADIANS_PER_UNIT;
    private static final long FULL_CIRCLE = 3_600_000_000L;

    /** Receivers scatter, and relays stamp a position some seconds late. */
    private static final double SCATTER_M = 500;

    private static final long LATE_MILLIS = 10_000;
    private static final long MINUTE = 60_000;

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
        double north = (double) north(one, other) * METRES_PER_UNIT;
        // The way along a meridian and a parallel is never shorter, and settles nearly every pair.
        return north + (double) east(one, other) * METRES_PER_UNIT <= allowed
                || (north <= allowed && metres(one, other) <= allowed);
    }

    double metresBetween(int one, int other) {
        return metres(fixes.place(one), fixes.place(other));
    }

    static double metres(long one, long other) {
        double north = Math.sin((double) north(one, other) * RADIANS_PER_UNIT / 2);
        double east = Math.sin((double) east(one, other) * RADIANS_PER_UNIT / 2);
        double shrink =
                Math.cos(Fixes.latitude(one) * RADIANS_PER_UNIT) * Math.cos(Fixes.latitude(other) * RADIANS_PER_UNIT);
        return 2 * EARTH_M * Math.asin(Math.min(1, Math.sqrt(north * north + shrink * east * east)));
    }

    private static long north(long one, long other) {
        return Math.abs((long) Fixes.latitude(one) - Fixes.latitude(other));
    }

    /** The short way round, so that crossing 180° is no jump. */
    private static long east(long one, long other) {
        long apart = Math.abs((long) Fixes.longitude(one) - Fixes.longitude(other));
        return Math.min(apart, FULL_CIRCLE - apart);
    }
}
