package org.esimdesk.annexes;

import java.util.stream.IntStream;
import org.esimdesk.stations.Gain;

/**
 * The ground as an aircraft sees it from one altitude, at every hundredth of a degree of arrival angle. Gas is the
 * costly term, and its mean along a ray changes slowly with the angle, so it is integrated on a few rays only.
 */
final class FlightLevel {
    private static final int PER_DEGREE = 100;
    private static final int RAYS = 90 * PER_DEGREE + 1;
    /** Spaced as cubes: closest near the horizon, where the mean changes fastest. */
    private static final int[] GAS_RAYS = IntStream.rangeClosed(0, 96)
            .map(i -> (int) Math.round((RAYS - 1) * Math.pow(i / 96.0, 3)))
            .distinct()
            .toArray();

    private final double altitudeKm;
    private final Gain gain;
    private final SlantPath[] paths = new SlantPath[RAYS];
    private final double[] clearAirEirpDbw = new double[RAYS];

    /** The least power that any ray allows, and that ray's arrival angle. */
    record Cap(double powerDbw, double arrivalDeg) {}

    FlightLevel(double altitudeKm, GroundLimit limit) {
        this.altitudeKm = altitudeKm;
        this.gain = limit.gain();
        for (int ray = 0; ray < RAYS; ray++) {
            paths[ray] = SlantPath.of(altitudeKm, ray / (double) PER_DEGREE);
            clearAirEirpDbw[ray] = limit.clearAirEirpDbw(mask(), paths[ray]);
        }
    }

    double altitudeKm() {
        return altitudeKm;
    }

    PfdMask mask() {
        return PfdMask.at(altitudeKm);
    }

    Cap cap(Gas gas, double elevationDeg) {
        double least = Double.POSITIVE_INFINITY;
        int worst = 0;
        double fromMean = meanDbPerKm(gas, 0);
        for (int stretch = 1; stretch < GAS_RAYS.length; stretch++) {
            int from = GAS_RAYS[stretch - 1];
            int to = GAS_RAYS[stretch];
            double toMean = meanDbPerKm(gas, to);
            // G* never rises with the angle, so none in the stretch is above the first.
            double mostGain = gain.highestFrom(paths[from].depressionDeg() + elevationDeg);
            for (int ray = from; ray <= to; ray++) {
                double eirp = clearAirEirpDbw[ray]
                        + paths[ray].lengthKm() * (fromMean + (toMean - fromMean) * (ray - from) / (to - from));
                if (eirp - mostGain < least) {
                    double allowed = eirp - gain.highestFrom(paths[ray].depressionDeg() + elevationDeg);
                    worst = allowed < least ? ray : worst;
                    least = Math.min(least, allowed);
                }
            }
            fromMean = toMean;
        }
        return new Cap(least, paths[worst].arrivalDeg());
    }

    private double meanDbPerKm(Gas gas, int ray) {
        return gas.lossDb(paths[ray]) / paths[ray].lengthKm();
    }
}
