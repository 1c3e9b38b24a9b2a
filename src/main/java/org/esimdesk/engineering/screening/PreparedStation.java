package org.esimdesk.engineering.screening;

import java.util.List;
import java.util.stream.IntStream;
import org.esimdesk.engineering.annexes.Annex2;
import org.esimdesk.engineering.annexes.SlantPath;
import org.esimdesk.engineering.annexes.StationCheck;
import org.esimdesk.engineering.stations.Emission;
import org.esimdesk.engineering.stations.Gain;
import org.esimdesk.engineering.stations.Station;
import org.esimdesk.shared.values.Band;
import org.esimdesk.shared.values.EsimKind;
import org.jspecify.annotations.Nullable;

/** A station, made ready for millions of positions. Threads may share one. */
final class PreparedStation {
    private static final double GEOSTATIONARY_KM = 42_164;

    private final Station station;
    private final List<Carrier> carriers;
    private final AngleTable highestGain;
    private final GroundPfd pfd;
    private @Nullable List<Annex2.Annex2Part> annex2Parts;

    PreparedStation(Station station) {
        this.station = station;
        this.carriers = carriersOf(station);
        this.highestGain = new AngleTable(station.antenna().gain()::highestFrom, (int) Gain.BACK_DEG);
        this.pfd = new GroundPfd(station, highestGain);
    }

    static List<Carrier> carriersOf(Station station) {
        return IntStream.range(0, station.emissions().size())
                .mapToObj(i -> Carrier.of(i, station.emissions().get(i)))
                .toList();
    }

    /** The elevation of the station's satellite. A ship is at sea level whatever its log says, and so is anything whose altitude is NaN. */
    static double elevationDeg(Station station, double latitude, double longitude, double altitudeM) {
        double heightKm = station.kind() != EsimKind.MARITIME && altitudeM > 0 ? altitudeM / 1_000 : 0;
        double c = Math.cos(Math.toRadians(latitude))
                * Math.cos(Math.toRadians(
                        longitude - station.satelliteLongitudeDeg().degrees()));
        return Math.toDegrees(
                Math.atan2(c - (SlantPath.EARTH_RADIUS_KM + heightKm) / GEOSTATIONARY_KM, Math.sqrt(1 - c * c)));
    }

    /** The carriers that contain a logged frequency, or all of them if none does, each centred on that frequency. */
    static List<Carrier> tuned(List<Carrier> carriers, double frequencyMhz) {
        boolean declared = carriers.stream().anyMatch(carrier -> carrier.holds(frequencyMhz));
        return carriers.stream()
                .filter(carrier -> !declared || carrier.holds(frequencyMhz))
                .map(carrier -> carrier.tunedTo(frequencyMhz))
                .toList();
    }

    Station station() {
        return station;
    }

    GroundPfd pfd() {
        return pfd;
    }

    /** The carriers that it may be sending in the Resolution's band. Either argument is NaN if the log lacks it. */
    List<Carrier> carriers(double frequencyMhz, double powerDbw) {
        List<Carrier> sent = Double.isNaN(frequencyMhz)
                ? carriers
                : tuned(carriers, frequencyMhz).stream()
                        .filter(carrier -> carrier.band().overlaps(Band.UPLINK))
                        .toList();
        return Double.isNaN(powerDbw)
                ? sent
                : sent.stream().map(carrier -> carrier.withPower(powerDbw)).toList();
    }

    /** In dB(W/14 MHz). */
    double horizonDensity(Carrier carrier, double elevationDeg) {
        return carrier.wideDbw() + highestGain.at((float) elevationDeg);
    }

    /** For each emission, the Part of Annex 2 that would apply if it were tuned into that Annex's band, as a log may say. */
    synchronized List<Annex2.Annex2Part> annex2Parts() {
        if (annex2Parts == null) {
            List<Emission> inBand = station.emissions().stream()
                    .map(it -> new Emission(
                            it.designator(), Annex2.BAND.toMhz(), it.minDensityDbwHz(), it.maxDensityDbwHz(), null))
                    .toList();
            Station plain = new Station(
                    EsimKind.LAND,
                    station.satelliteLongitudeDeg(),
                    station.minElevationDeg(),
                    station.antenna(),
                    inBand,
                    station.dutyCyclePercent(),
                    station.stationsPerBeam(),
                    List.of(),
                    null);
            annex2Parts = StationCheck.of(plain).emissions().stream()
                    .map(check -> check.annex2().part())
                    .toList();
        }
        return annex2Parts;
    }
}
