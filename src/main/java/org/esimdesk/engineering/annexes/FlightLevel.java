package org.esimdesk.engineering.annexes;

import java.util.stream.IntStream;
import org.esimdesk.engineering.stations.Gain;

/**
 * The ground as an aircraft sees it from one altitude, at every hundredth of a degree of arrival angle. Gas is the
 * costly term, and its mean along a ray changes slowly with the angle, so it is integrated on a few rays only.
 */
final class FlightLevel {

    /** Spaced as cubes: closest near the horizon, where the mean changes fastest. */
    private static final int[] GAS_RAYS = IntStream.rangeClosed(0, 96)
            .map(i -> (int) Math.round((Fan.RAYS - 1) * Math.pow(i / 96.0, 3)))
            .distinct()
            .toArray();

    private final Fan fan;
    private final Gain gain;

    private final double[] clearAirEirpDbw = new double[Fan.RAYS];

    /** The least power that any ray allows, and that ray's arrival angle. */
    record PowerCap(double powerDbw, double arrivalDeg) {}

    FlightLevel(Fan fan, GroundLimit limit) {
        this.fan = fan;
        this.gain = limit.gain();
        for (int ray = 0; ray < Fan.RAYS; ray++) {
            clearAirEirpDbw[ray] =
                    fan.bareEirpDbw(ray) + limit.fuselageDb(fan.path(ray).depressionDeg());
        }
    }

    double altitudeKm() {
        return fan.altitudeKm();
    }

    PfdMask mask() {
        return PfdMask.at(fan.altitudeKm());
    }

    PowerCap cap(Gas gas, double elevationDeg) {
        double least = Double.POSITIVE_INFINITY;
        int worst = 0;
        double fromMean = meanDbPerKm(gas, 0);
        for (int stretch = 1; stretch < GAS_RAYS.length; stretch++) {
            int from = GAS_RAYS[stretch - 1];
            int to = GAS_RAYS[stretch];
            double toMean = meanDbPerKm(gas, to);
            // G* never rises with the angle, so none in the stretch is above the first.
            double mostGain = gain.highestFrom(fan.path(from).depressionDeg() + elevationDeg);
            for (int ray = from; ray <= to; ray++) {
                double eirp = clearAirEirpDbw[ray]
                        + fan.path(ray).lengthKm() * (fromMean + (toMean - fromMean) * (ray - from) / (to - from));
                if (eirp - mostGain < least) {
                    double allowed = eirp - gain.highestFrom(fan.path(ray).depressionDeg() + elevationDeg);
                    worst = allowed < least ? ray : worst;
                    least = Math.min(least, allowed);
                }
            }
            fromMean = toMean;
        }
        return new PowerCap(least, fan.path(worst).arrivalDeg());
    }

    private double meanDbPerKm(Gas gas, int ray) {
        return gas.lossDb(fan.path(ray)) / fan.path(ray).lengthKm();
    }
}
