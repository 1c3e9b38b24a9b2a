package org.esimdesk.engineering.annexes;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.esimdesk.engineering.stations.Antenna;
import org.esimdesk.engineering.stations.Emission;
import org.esimdesk.engineering.stations.Gain;
import org.esimdesk.engineering.stations.Station;
import org.esimdesk.shared.refusal.Provision;
import org.esimdesk.shared.values.Band;

/** What a network's filing and agreements allow its earth stations (resolves 1.1.1 to 1.1.3). */
public record Envelope(
        List<Band> assignments, List<TypicalStation> typicalStations, List<CoordinationAgreement> agreements) {
    private static final int OFF_AXIS_FROM_DEG = 2;

    /** A typical station, with the angle at which the ESIM's gain is furthest above its own. */
    private record Yardstick(TypicalStation typical, double worstDeg, double typicalGainDbi, double ownGainDbi) {}

    public EnvelopeCheck check(Station station) {
        Gain own = station.antenna().gain();
        List<Yardstick> yardsticks =
                typicalStations.stream().map(typical -> yardstick(typical, own)).toList();
        return new EnvelopeCheck(
                station.emissions().stream()
                        .map(emission -> fit(emission, station.antenna(), yardsticks))
                        .toList(),
                station.receiveBands().stream()
                        .filter(band -> !band.coveredBy(assignments))
                        .toList());
    }

    private static Yardstick yardstick(TypicalStation typical, Gain own) {
        Gain gain = typical.antenna().gain();
        double worst = Angles.worst(
                OFF_AXIS_FROM_DEG,
                DoubleStream.concat(gain.turns(), own.turns()),
                angle -> gain.at(angle) - own.at(angle));
        return new Yardstick(typical, worst, gain.at(worst), own.at(worst));
    }

    /** Against the typical station that covers it, or else the one that comes nearest. */
    private EnvelopeCheck.Fit fit(Emission emission, Antenna antenna, List<Yardstick> yardsticks) {
        List<EnvelopeCheck.Cap> caps = agreements.stream()
                .flatMap(agreement -> agreement.cap(emission).stream())
                .toList();
        List<Band> holding = assignments.stream()
                .filter(assignment -> assignment.contains(emission.band()))
                .toList();
        return holding.stream()
                .flatMap(assignment -> yardsticks.stream()
                        .filter(yardstick -> yardstick.typical.serves(assignment))
                        .map(yardstick -> new EnvelopeCheck.Fit(
                                assignment, yardstick.typical.name(), compare(emission, antenna, yardstick), caps)))
                .min(Comparator.comparingLong((EnvelopeCheck.Fit fit) -> fit.comparisons().stream()
                                .filter(any -> !any.met())
                                .count())
                        .thenComparingDouble(fit -> fit.comparisons().stream()
                                .mapToDouble(any -> Math.max(0, -any.margin()))
                                .sum()))
                .orElseGet(
                        () -> new EnvelopeCheck.Fit(holding.isEmpty() ? null : holding.get(0), null, List.of(), caps));
    }

    private static List<Comparison> compare(Emission emission, Antenna antenna, Yardstick yardstick) {
        TypicalStation typical = yardstick.typical;
        double allowed = typical.maxDensityDbwHz();
        double density = emission.maxDensityDbwHz();
        Provision envelope = Provision.RESOLVES_1_1_1;
        return List.of(
                Comparison.of(
                        envelope,
                        Quantity.BANDWIDTH,
                        typical.maxBandwidthMhz().hertz() / 1e6,
                        emission.bandwidthHz() / 1e6),
                Comparison.of(envelope, Quantity.POWER_DENSITY, allowed, density),
                Comparison.of(
                        envelope,
                        Quantity.ON_AXIS_EIRP_DENSITY,
                        allowed + typical.antenna().peakGainDbi(),
                        density + antenna.peakGainDbi()),
                Comparison.of(
                                envelope,
                                Quantity.OFF_AXIS_EIRP_DENSITY,
                                allowed + yardstick.typicalGainDbi,
                                density + yardstick.ownGainDbi)
                        .atAngle(yardstick.worstDeg));
    }
}
