package org.esimdesk.engineering.screening;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.esimdesk.engineering.annexes.PfdMask;
import org.esimdesk.engineering.annexes.SlantPath;
import org.jspecify.annotations.Nullable;

/** A cache of {@link Rays} for altitudes half a per cent apart, which errs by 0.02 dB at most. They do not depend on
 * the station, so all stations share them. */
final class Altitudes {
    static final double HIGHEST_KM = 30;

    static final Altitudes SMOOTH = new Altitudes(false);
    static final Altitudes FINE = new Altitudes(true);

    private static final double STEP = 0.005;

    private final int lowest = level(SlantPath.LOWEST_KM);
    private final AtomicReferenceArray<@Nullable Rays> levels =
            new AtomicReferenceArray<>(level(HIGHEST_KM) - lowest + 1);
    private final boolean fine;

    private Altitudes(boolean fine) {
        this.fine = fine;
    }

    Rays near(double altitudeKm) {
        int level = level(altitudeKm);
        Rays rays = levels.get(level - lowest);
        if (rays == null) {
            rays = new Rays(Math.max(SlantPath.LOWEST_KM, PfdMask.BOUNDARY_KM * Math.exp((level - 0.5) * STEP)), fine);
            levels.set(level - lowest, rays);
        }
        return rays;
    }

    /** Counted from the masks' boundary, so that no level lies across it. */
    private static int level(double altitudeKm) {
        return (int) Math.ceil(Math.log(altitudeKm / PfdMask.BOUNDARY_KM) / STEP);
    }
}
