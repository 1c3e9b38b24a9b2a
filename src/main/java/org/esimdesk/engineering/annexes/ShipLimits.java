package org.esimdesk.engineering.annexes;

import java.util.List;
import org.esimdesk.engineering.stations.Emission;
import org.esimdesk.engineering.stations.Gain;
import org.esimdesk.shared.refusal.Provision;

/** Part I of Annex 3. */
public final class ShipLimits {
    /** §2.1: nearer to a low-water mark than this, transmitting needs that State's agreement. */
    public static final double COAST_KM = 70;
    /** §2.2, in dB(W/14 MHz). */
    public static final double HORIZON_LIMIT = 24.44;

    public static final double REFERENCE_HZ = 14e6;

    private ShipLimits() {}

    public static double horizonDensity(Emission emission, Gain gain, double elevationDeg) {
        return emission.powerDbw(REFERENCE_HZ) + gain.highestFrom(elevationDeg);
    }

    static Annex3 check(Emission emission, Gain gain, double elevationDeg) {
        double density = horizonDensity(emission, gain, elevationDeg);
        Comparison horizon = Comparison.of(Provision.ANNEX_3_2_2, Quantity.HORIZON_DENSITY, HORIZON_LIMIT, density)
                .atAngle(elevationDeg);
        if (horizon.met()) {
            return new Annex3(Annex3.Annex3Result.MEETS, horizon, List.of(), null);
        }
        Remedy remedy = Remedy.of(emission.maxDensityDbwHz() + HORIZON_LIMIT - density)
                .orElevation(higher -> Comparison.fits(HORIZON_LIMIT - horizonDensity(emission, gain, higher)));
        return new Annex3(Annex3.Annex3Result.NEEDS_AGREEMENT, horizon, List.of(), remedy);
    }
}
