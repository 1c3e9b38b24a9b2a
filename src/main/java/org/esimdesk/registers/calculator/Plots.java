package org.esimdesk.registers.calculator;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.esimdesk.engineering.annexes.Annex3;
import org.esimdesk.engineering.annexes.Comparison;
import org.esimdesk.engineering.annexes.Gas;
import org.esimdesk.engineering.annexes.GroundLimit;
import org.esimdesk.engineering.annexes.OffAxisMask;
import org.esimdesk.engineering.annexes.PfdMask;
import org.esimdesk.engineering.annexes.SlantPath;
import org.esimdesk.engineering.stations.Emission;
import org.esimdesk.engineering.stations.Gain;
import org.esimdesk.engineering.stations.Station;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.shared.values.Curve;

/** The three kinds of plot. */
final class Plots {
    private static final int POINTS = 160;
    private static final Axis OFF_AXIS =
            new Axis(Phrase.of("plot.off-axis-angle"), true, List.of(3.0, 5.0, 10.0, 20.0, 50.0, 100.0, 180.0));
    private static final Axis ARRIVAL =
            new Axis(Phrase.of("plot.arrival-angle"), true, List.of(0.01, 0.1, 1.0, 10.0, 90.0));
    private static final Axis ALTITUDE =
            new Axis(Phrase.of("plot.altitude"), false, List.of(0.0, 3.0, 6.0, 9.0, 12.0, 15.0));
    private static final Phrase LIMIT = Phrase.of("checks.limit");
    private static final Phrase STATION = Phrase.of("field.station");

    private Plots() {}

    /** Draws a pattern through its own peaks, unless they are too many to tell apart. */
    static Plot offAxis(Emission emission, Gain gain, Comparison mask) {
        double power = emission.powerDbw(OffAxisMask.REFERENCE_HZ);
        DoubleStream peaks = gain.turns().count() > 10 * POINTS ? OFF_AXIS.spread(10 * POINTS) : gain.turns();
        return Plot.of(
                Phrase.of("plot.off-axis"),
                OFF_AXIS,
                mask.quantity().unit(),
                List.of(
                        new Plot.Series(LIMIT, OffAxisMask::limit),
                        new Plot.Series(STATION, angle -> power + gain.at(angle))),
                DoubleStream.concat(
                                OFF_AXIS.spread(POINTS),
                                DoubleStream.concat(peaks, Gain.bothSides(OffAxisMask.breaks())))
                        .filter(angle -> angle >= OffAxisMask.FROM_DEG),
                List.of(3.0, 5.0, 7.0, 9.2, 20.0, 30.0, 48.0, 90.0, 180.0),
                requireNonNull(mask.worstAngleDeg()));
    }

    static Plot pfd(Station station, Emission emission, Annex3.Altitude at) {
        PfdMask mask = PfdMask.at(at.altitudeKm());
        GroundLimit limit = GroundLimit.of(station);
        Gas gas = new Gas(emission.centreMhz());
        double power = emission.powerDbw(mask.referenceHz());
        DoubleUnaryOperator pfd = angle -> mask.limit(angle)
                + power
                - limit.allowedDbw(mask, SlantPath.of(at.altitudeKm(), angle), gas, station.minElevationDeg());
        return Plot.of(
                Phrase.of("plot.pfd", at.altitudeKm()),
                ARRIVAL,
                mask.quantity().unit(),
                List.of(new Plot.Series(LIMIT, mask::limit), new Plot.Series(Phrase.of("plot.full-power"), pfd)),
                DoubleStream.concat(ARRIVAL.spread(POINTS), Gain.bothSides(mask.breaks())),
                List.of(0.01, 0.3, 1.0, 2.0, 5.0, 10.0, 30.0, 60.0, 90.0),
                requireNonNull(at.pfd().worstAngleDeg()));
    }

    /** From stored results alone. Its numbers are those of the examination's own table. */
    static Plot altitudes(Emission emission, List<Annex3.Altitude> altitudes) {
        Curve caps = new Curve(altitudes.stream()
                .map(at -> new Curve.Point(at.altitudeKm(), at.maxPowerDbw()))
                .toList());
        DoubleUnaryOperator spread =
                altitude -> emission.spreadDb(PfdMask.at(altitude).referenceHz());
        List<Double> places =
                altitudes.stream().map(Annex3.Altitude::altitudeKm).toList();
        return Plot.of(
                Phrase.of("plot.allowed-power"),
                ALTITUDE,
                "dBW",
                List.of(
                        new Plot.Series(LIMIT, caps::at),
                        new Plot.Series(
                                Phrase.of("plot.full-power"),
                                altitude -> emission.maxDensityDbwHz() + spread.applyAsDouble(altitude)),
                        new Plot.Series(
                                Phrase.of("plot.least-power"),
                                altitude -> emission.minDensityDbwHz() + spread.applyAsDouble(altitude))),
                places.stream().mapToDouble(Double::doubleValue),
                places,
                Collections.min(
                                altitudes,
                                Comparator.comparingDouble(at -> at.pfd().margin()))
                        .altitudeKm());
    }
}
