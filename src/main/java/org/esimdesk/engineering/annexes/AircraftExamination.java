package org.esimdesk.engineering.annexes;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.esimdesk.engineering.stations.Emission;
import org.esimdesk.engineering.stations.Station;

/** Part II of Annex 3, for one station at its minimum elevation. */
public final class AircraftExamination {
    public static final List<Double> ALTITUDES_KM = DoubleStream.concat(
                    DoubleStream.of(SlantPath.LOWEST_KM, 1, 2, 2.99),
                    IntStream.rangeClosed(4, 15).asDoubleStream())
            .boxed()
            .toList();

    /** Worked out once, at the first examination: the angles cost far more than all that a station adds. */
    private static final List<Fan> FANS = ALTITUDES_KM.stream().map(Fan::new).toList();

    private final List<FlightLevel> levels;
    private final double elevationDeg;

    public AircraftExamination(Station station) {
        GroundLimit limit = GroundLimit.of(station);
        this.levels = FANS.stream().map(fan -> new FlightLevel(fan, limit)).toList();
        this.elevationDeg = station.minElevationDeg();
    }

    public Annex3 of(Emission emission) {
        Gas gas = new Gas(emission.centreMhz());
        List<Annex3.Altitude> altitudes =
                levels.stream().map(level -> at(level, emission, gas)).toList();
        if (altitudes.stream().anyMatch(altitude -> altitude.operation() != Annex3.Operation.SILENT)) {
            return new Annex3(Annex3.Annex3Result.MEETS, null, altitudes, null);
        }
        Remedy remedy = Remedy.of(highestDensity(emission, gas, elevationDeg))
                .orElevation(
                        higher -> Comparison.fits(highestDensity(emission, gas, higher) - emission.minDensityDbwHz()));
        return new Annex3(Annex3.Annex3Result.FAILS, null, altitudes, remedy);
    }

    private Annex3.Altitude at(FlightLevel level, Emission emission, Gas gas) {
        PfdMask mask = level.mask();
        FlightLevel.PowerCap cap = level.cap(gas, elevationDeg);
        double limit = mask.limit(cap.arrivalDeg());
        double margin = cap.powerDbw() - emission.powerDbw(mask.referenceHz());
        boolean fitsReduced = Comparison.fits(margin + emission.maxDensityDbwHz() - emission.minDensityDbwHz());
        return new Annex3.Altitude(
                level.altitudeKm(),
                Comparison.hundredths(cap.powerDbw()),
                Comparison.fits(margin)
                        ? Annex3.Operation.FULL_POWER
                        : fitsReduced ? Annex3.Operation.REDUCED_POWER : Annex3.Operation.SILENT,
                Comparison.of(mask.provision(), mask.quantity(), limit, limit - margin)
                        .atAngle(cap.arrivalDeg()));
    }

    /** The highest that fits at any altitude. */
    private double highestDensity(Emission emission, Gas gas, double elevation) {
        return levels.stream()
                .mapToDouble(level -> level.cap(gas, elevation).powerDbw()
                        - emission.spreadDb(level.mask().referenceHz()))
                .max()
                .orElseThrow();
    }
}
