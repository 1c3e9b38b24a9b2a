package org.esimdesk.engineering.annexes;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.esimdesk.engineering.stations.Emission;
import org.esimdesk.engineering.stations.Gain;
import org.esimdesk.engineering.stations.Station;
import org.esimdesk.shared.values.Band;
import org.esimdesk.shared.values.EsimKind;
import org.jspecify.annotations.Nullable;

/**
 * A station against the Annexes. Filings store it, so it holds values and nothing that would be worked out again.
 *
 * @param emissions in the station's own order
 */
public record StationCheck(int method, List<EmissionCheck> emissions, List<Caveat> caveats) {
    /** Raise it with any change that can alter a result. */
    public static final int METHOD = 1;

    public enum Caveat {
        DUTY_CYCLE_ASSUMED,
        STATIONS_ASSUMED,
        BEYOND_THE_BAND,
        OWN_AIRCRAFT_METHOD
    }

    public record EmissionCheck(
            String designator,
            Band band,
            Annex1 annex1,
            Annex2 annex2,
            Annex3 annex3,
            @Nullable Comparison outOfBand) {
        /** Annex 2 is advice, and has no say in it. */
        public boolean passes() {
            return annex1.remedy() == null && annex3.remedy() == null && (outOfBand == null || outOfBand.met());
        }
    }

    public static StationCheck of(Station station) {
        Gain gain = station.antenna().gain();
        OffAxisMask offAxis = new OffAxisMask(gain);
        Function<Emission, Annex3> annex3 = switch (station.kind()) {
            case LAND -> emission -> Annex3.NOT_APPLICABLE;
            case MARITIME -> emission -> ShipLimits.check(emission, gain, station.minElevationDeg());
            case AERONAUTICAL -> new AircraftExamination(station)::of;
        };
        return new StationCheck(
                METHOD,
                station.emissions().stream()
                        .map(emission -> new EmissionCheck(
                                emission.designator(),
                                emission.band(),
                                Annex1.of(emission, station.antenna(), offAxis),
                                Annex2.of(emission, station, offAxis),
                                annex3.apply(emission),
                                OutOfBandMask.compare(emission)))
                        .toList(),
                Arrays.stream(Caveat.values())
                        .filter(caveat -> applies(caveat, station))
                        .toList());
    }

    public boolean passes() {
        return emissions.stream().allMatch(EmissionCheck::passes);
    }

    private static boolean applies(Caveat caveat, Station station) {
        boolean annex2 = station.emissions().stream().anyMatch(emission -> emission.overlaps(Annex2.BAND));
        return switch (caveat) {
            case DUTY_CYCLE_ASSUMED -> annex2 && station.dutyCyclePercent() == null;
            case STATIONS_ASSUMED -> annex2 && station.stationsPerBeam() == null;
            case BEYOND_THE_BAND ->
                station.emissions().stream().anyMatch(emission -> !Band.UPLINK.contains(emission.band()));
            case OWN_AIRCRAFT_METHOD -> station.kind() == EsimKind.AERONAUTICAL;
        };
    }
}
