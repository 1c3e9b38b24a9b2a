package org.esimdesk.engineering.annexes;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.Stream;
import org.esimdesk.engineering.stations.Emission;
import org.esimdesk.engineering.stations.Station;
import org.esimdesk.shared.refusal.Provision;
import org.esimdesk.shared.values.Band;
import org.jspecify.annotations.Nullable;

/**
 * Advice on non-geostationary feeder links in 29.1-29.5 GHz (resolves 1.1.7). No Part is a breach.
 *
 * @param conditions those of Part A, and for a station that misses it, those of Part B
 */
public record Annex2(Annex2Part part, List<Comparison> conditions) {
    public static final Band BAND = Band.ofMhz(29_100, 29_500);

    private static final double REFERENCE_HZ = 1e6;
    private static final int MOST_STATIONS_IN_PART_B = 12;

    public enum Annex2Part {
        NOT_APPLICABLE(0, 0),
        A(0, 0),
        B(500, 500),
        C(725, 1_450);

        private final int restrictedKm;
        private final int carefulKm;

        Annex2Part(int restrictedKm, int carefulKm) {
            this.restrictedKm = restrictedKm;
            this.carefulKm = carefulKm;
        }

        /** Within this distance of a feeder-link station, transmission should be restricted. */
        public int restrictedKm() {
            return restrictedKm;
        }

        /** Within this one, it should cause no harmful interference. */
        public int carefulKm() {
            return carefulKm;
        }
    }

    static Annex2 of(Emission emission, Station station, OffAxisMask offAxis) {
        if (!emission.overlaps(BAND)) {
            return new Annex2(Annex2Part.NOT_APPLICABLE, List.of());
        }
        double density = emission.powerDbw(REFERENCE_HZ) + station.antenna().peakGainDbi();
        double dutyCycle = requireNonNullElse(station.dutyCyclePercent(), 100.0);
        int stations = requireNonNullElse(station.stationsPerBeam(), MOST_STATIONS_IN_PART_B + 1);
        List<Comparison> partA = List.of(
                Comparison.of(Provision.ANNEX_2_A, Quantity.ON_AXIS_DENSITY, 35.5, density),
                offAxis.compare(emission, Provision.ANNEX_2_A),
                Comparison.of(Provision.ANNEX_2_A, Quantity.DUTY_CYCLE, 10, dutyCycle),
                Comparison.of(Provision.ANNEX_2_A, Quantity.STATIONS_PER_BEAM, 6, stations));
        if (partA.stream().allMatch(Comparison::met)) {
            return new Annex2(Annex2Part.A, partA);
        }
        List<Comparison> partB = List.of(
                Comparison.of(Provision.ANNEX_2_B, Quantity.ON_AXIS_DENSITY, 50, density),
                offAxis.compare(emission, Provision.ANNEX_2_B),
                Comparison.of(Provision.ANNEX_2_B, Quantity.STATIONS_PER_BEAM, MOST_STATIONS_IN_PART_B, stations));
        return new Annex2(
                partB.stream().allMatch(Comparison::met) ? Annex2Part.B : Annex2Part.C,
                Stream.concat(partA.stream(), partB.stream()).toList());
    }

    public @Nullable Double eirpDensityDbwMhz() {
        return conditions.isEmpty() ? null : conditions.get(0).value();
    }
}
