package org.esimdesk.engineering.annexes;

import java.util.Comparator;
import org.esimdesk.engineering.stations.Emission;
import org.esimdesk.shared.refusal.Provision;
import org.esimdesk.shared.values.Curve;
import org.jspecify.annotations.Nullable;

/** Annex 3 §4: the mask of Recommendation ITU-R SM.1541 for fixed-satellite earth stations. */
final class OutOfBandMask {
    private OutOfBandMask() {}

    /** In dB against the highest density inside the band. */
    static double limit(double percentBeyondEdge) {
        return -40 * Math.log10(percentBeyondEdge / 50 + 1);
    }

    /** At the measured point with the least margin, if a spectrum is given. */
    static @Nullable Comparison compare(Emission emission) {
        double peak =
                emission.inBand().stream().mapToDouble(Curve.Point::y).max().orElse(0);
        return emission.outOfBand().stream()
                .map(point -> Comparison.of(
                                Provision.ANNEX_3_4,
                                Quantity.OUT_OF_BAND,
                                limit(100 * emission.widthsBeyondEdge(point.x())),
                                point.y() - peak)
                        .atFrequency(point.x()))
                .min(Comparator.comparingDouble(Comparison::margin))
                .orElse(null);
    }
}
