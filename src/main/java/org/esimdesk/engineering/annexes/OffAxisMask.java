package org.esimdesk.engineering.annexes;

import java.util.stream.DoubleStream;
import org.esimdesk.engineering.stations.Emission;
import org.esimdesk.engineering.stations.Gain;
import org.esimdesk.shared.refusal.Provision;

/** The mask of Annex 1 a), which Annex 2 uses too, laid over one antenna. */
public final class OffAxisMask {
    public static final int FROM_DEG = 3;
    public static final double REFERENCE_HZ = 40e3;

    private final Gain gain;
    private final double worstDeg;

    OffAxisMask(Gain gain) {
        this.gain = gain;
        this.worstDeg = Angles.worst(
                FROM_DEG,
                DoubleStream.concat(gain.turns(), Gain.bothSides(breaks())),
                angle -> limit(angle) - gain.at(angle));
    }

    /** In dB(W/40 kHz). The step up at 48° is in the Annex. */
    public static double limit(double offAxisDeg) {
        if (offAxisDeg <= 7) {
            return 28 - 25 * Math.log10(offAxisDeg);
        }
        if (offAxisDeg <= 9.2) {
            return 7;
        }
        return offAxisDeg <= 48 ? 31 - 25 * Math.log10(offAxisDeg) : -1;
    }

    public static DoubleStream breaks() {
        return DoubleStream.of(7, 9.2, 48);
    }

    double margin(Emission emission) {
        return limit(worstDeg) - density(emission);
    }

    Comparison compare(Emission emission, Provision provision) {
        return Comparison.of(provision, Quantity.OFF_AXIS_DENSITY, limit(worstDeg), density(emission))
                .atAngle(worstDeg);
    }

    private double density(Emission emission) {
        return emission.powerDbw(REFERENCE_HZ) + gain.at(worstDeg);
    }
}
