package org.esimdesk.engineering.annexes;

import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;

/**
 * What would pass, each with all else unchanged. Both are rounded to the safe side.
 *
 * @param lowestElevationDeg absent where no elevation helps
 */
public record Remedy(double highestDensityDbwHz, @Nullable Double lowestElevationDeg) {
    private static final int TENTHS_TO_ZENITH = 900;

    static Remedy of(double densityDbwHz) {
        return new Remedy(Math.floor(densityDbwHz * 100 + Comparison.ROUNDING) / 100, null);
    }

    /** @param passes once true of an elevation, it is true of all that are higher */
    Remedy orElevation(DoublePredicate passes) {
        if (!passes.test(90)) {
            return this;
        }
        int failing = -1;
        int passing = TENTHS_TO_ZENITH;
        while (passing - failing > 1) {
            int middle = (failing + passing) / 2;
            if (passes.test(middle / 10.0)) {
                passing = middle;
            } else {
                failing = middle;
            }
        }
        return new Remedy(highestDensityDbwHz, passing / 10.0);
    }
}
