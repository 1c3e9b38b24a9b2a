package org.esimdesk.engineering.annexes;

import java.util.stream.DoubleStream;
import org.esimdesk.engineering.stations.Gain;
import org.esimdesk.engineering.stations.Station;
import org.esimdesk.shared.values.Curve;
import org.jspecify.annotations.Nullable;

/** How much power one aircraft station may put into its antenna, for the limit to hold where a ray meets the ground. */
public record GroundLimit(Gain gain, @Nullable Curve fuselage) {
    public static GroundLimit of(Station station) {
        return new GroundLimit(station.antenna().gain(), station.fuselageLoss());
    }

    /** In dBW in the mask's reference bandwidth. */
    public double allowedDbw(PfdMask mask, SlantPath path, Gas gas, double elevationDeg) {
        return clearAirEirpDbw(mask, path) + gas.lossDb(path) - gain.highestFrom(path.depressionDeg() + elevationDeg);
    }

    /** The e.i.r.p. along the ray that would just meet the limit if there were no gas. */
    public double clearAirEirpDbw(PfdMask mask, SlantPath path) {
        return mask.limit(path.arrivalDeg()) + path.spreadingDb() + fuselageDb(path.depressionDeg());
    }

    public double fuselageDb(double depressionDeg) {
        return fuselage == null ? referenceFuselageDb(depressionDeg) : fuselage.at(depressionDeg);
    }

    /** The angles at which the reference fuselage's loss turns or steps. */
    public static DoubleStream fuselageBreaks() {
        return DoubleStream.of(10, 34, 50);
    }

    public static double referenceFuselageDb(double depressionDeg) {
        if (depressionDeg <= 34) {
            return depressionDeg <= 10 ? 3.5 + 0.25 * depressionDeg : -2 + 0.79 * depressionDeg;
        }
        return depressionDeg <= 50 ? 3.75 + 0.625 * depressionDeg : 35;
    }
}
