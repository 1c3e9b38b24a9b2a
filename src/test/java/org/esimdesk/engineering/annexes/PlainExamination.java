package org.esimdesk.engineering.annexes;

import org.esimdesk.engineering.stations.Emission;
import org.esimdesk.engineering.stations.Station;

/** The aircraft examination with no short cut: every hundredth of a degree, and the gas integrated along every path. */
public final class PlainExamination {
    private static final double RADIUS_KM = 6_371;
    private static final int GAS_STEPS = 200;

    private PlainExamination() {}

    public static double maxPowerDbw(Station station, Emission emission, double altitudeKm) {
        GroundLimit limit = GroundLimit.of(station);
        Gas gas = new Gas(emission.centreMhz());
        double least = Double.POSITIVE_INFINITY;
        for (int step = 0; step <= 9_000; step++) {
            double arrival = Math.toRadians(step / 100.0);
            double nearest = RADIUS_KM * Math.cos(arrival);
            double rise = RADIUS_KM * Math.sin(arrival);
            double depressionDeg = Math.toDegrees(Math.acos(nearest / (RADIUS_KM + altitudeKm)));
            double lengthKm = Math.sqrt(Math.pow(RADIUS_KM + altitudeKm, 2) - nearest * nearest) - rise;
            double gasDb = 0;
            for (int i = 0; i < GAS_STEPS; i++) {
                double along = (i + 0.5) * lengthKm / GAS_STEPS + rise;
                gasDb += gas.dbPerKm(Math.sqrt(nearest * nearest + along * along) - RADIUS_KM) * lengthKm / GAS_STEPS;
            }
            least = Math.min(
                    least,
                    PfdMask.at(altitudeKm).limit(step / 100.0)
                            + 10 * Math.log10(4 * Math.PI * Math.pow(1_000 * lengthKm, 2))
                            + limit.fuselageDb(depressionDeg)
                            + gasDb
                            - limit.gain().highestFrom(depressionDeg + station.minElevationDeg()));
        }
        return least;
    }
}
