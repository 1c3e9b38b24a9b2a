package org.esimdesk.engineering.screening;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.List;
import org.esimdesk.engineering.annexes.Comparison;
import org.esimdesk.engineering.atlas.Wgs84;
import org.esimdesk.engineering.stations.Station;
import org.esimdesk.engineering.tracks.Track;
import org.esimdesk.shared.values.EsimKind;
import org.jspecify.annotations.Nullable;

/** Scores how well one terminal fits as the source of a victim's interference, one moment at a time. */
final class SourceFit {

    private static final double USUAL_VICTIM_M = 30;
    private static final double MAST_M = 30;
    private static final double VEHICLE_M = 3;
    private static final double CRUISE_M = 11_000;

    /** The radio horizon in kilometres from a height of one metre, over an Earth of four thirds its size. */
    private static final double HORIZON_KM = 4.12;

    /**
     * Beyond this the fit falls as the distance, not as its square: what an antenna leaks towards a victim varies by tens of
     * decibels, so distance is weak evidence.
     */
    private static final double NEAR_KM = 20;

    /** The same for an aircraft. It is longer, since nothing on the ground is in the signal's way. */
    private static final double NEAR_ALOFT_KM = 60;

    /** Beyond the horizon its fit falls to a third in this distance: ducts over the sea do carry a signal on. */
    private static final double FADING_KM = 5;

    private static final double BEARING_ERROR_DEG = 8;
    private static final double PLACE_ERROR_KM = 0.5;

    /** The least weight of any bearing, since a reflection can come from anywhere. */
    private static final double OFF_BEARING = 0.01;

    /** The bandwidth that is assumed around a logged frequency, where the station is not known. */
    private static final double USUAL_WIDTH_HZ = 50e6;

    private final VictimObservations observations;
    private final TerminalTrack subject;
    private final List<Carrier> carriers;
    private final Wgs84.EarthPoint victim;
    private final double victimHorizonKm;

    /**
     * @param reach how well it could be heard then, which counts in every period
     * @param likeness its agreement in frequency and bearing, which were measured once and count once
     */
    record FitSample(double reach, double likeness, boolean transmitting, Suspect.BestMoment moment) {
        double fit() {
            return reach * likeness;
        }

        boolean inSight() {
            return transmitting && moment.lineOfSight();
        }
    }

    SourceFit(VictimObservations observations, TerminalTrack subject) {
        Station station = subject.station();
        this.observations = observations;
        this.subject = subject;
        this.carriers = station == null ? List.of() : PreparedStation.carriersOf(station);
        this.victim = Wgs84.point(observations.latitude(), observations.longitude());
        this.victimHorizonKm = horizonKm(requireNonNullElse(observations.antennaHeightM(), USUAL_VICTIM_M));
    }

    /** @param share of the way from that position to the next */
    FitSample at(long epochMillis, int index, double share) {
        Track track = subject.track();
        int next = share > 0 ? index + 1 : index;
        int nearer = share > 0.5 ? next : index;
        double latitude = track.latitude(index) + share * (track.latitude(next) - track.latitude(index));
        double longitude = Wgs84.eastward(
                0, track.longitude(index) + share * Wgs84.eastward(track.longitude(index), track.longitude(next)));
        Wgs84.EarthPoint point = Wgs84.point(latitude, longitude);
        double km = victim.kmTo(point);
        double heightM = heightM(track.altitudeM(nearer));
        double beyondKm = Math.max(0, km - victimHorizonKm - horizonKm(heightM));
        double slantKm = Math.sqrt(km * km + heightM * heightM / 1e6);
        FrequencyMatch frequency = frequency(track.frequencyMhz(nearer));
        Double off = bearingOffDeg(point);
        double far = slantKm / (subject.kind() == EsimKind.AERONAUTICAL ? NEAR_ALOFT_KM : NEAR_KM);
        double reach = Math.exp(-beyondKm / FADING_KM) / Math.sqrt(1 + far * far);
        boolean tunedAway = frequency == FrequencyMatch.ELSEWHERE && !Double.isNaN(track.frequencyMhz(nearer));
        Station station = subject.station();
        boolean transmitting = track.transmitter(nearer) != Track.Transmitter.OFF
                && (station == null
                        || PreparedStation.elevationDeg(station, latitude, longitude, heightM)
                                >= station.minElevationDeg());
        return new FitSample(
                transmitting ? reach * (tunedAway ? frequency.weight() : 1) : 0,
                frequency.weight() * bearingFit(off, km),
                transmitting,
                new Suspect.BestMoment(
                        Instant.ofEpochMilli(epochMillis),
                        latitude,
                        longitude,
                        Comparison.hundredths(km),
                        beyondKm == 0,
                        frequency,
                        off));
    }

    private double heightM(double loggedM) {
        return switch (subject.kind()) {
            case MARITIME -> MAST_M;
            case LAND -> loggedM > 0 ? loggedM + VEHICLE_M : VEHICLE_M;
            case AERONAUTICAL -> Double.isNaN(loggedM) ? CRUISE_M : Math.max(VEHICLE_M, loggedM);
        };
    }

    private FrequencyMatch frequency(double loggedMhz) {
        if (Double.isNaN(loggedMhz)) {
            return carriers.isEmpty()
                    ? FrequencyMatch.UNKNOWN
                    : overlap(carriers) ? FrequencyMatch.DECLARED : FrequencyMatch.ELSEWHERE;
        }
        boolean overlaps = carriers.isEmpty()
                ? Carrier.around(loggedMhz, USUAL_WIDTH_HZ).overlaps(observations.band())
                : overlap(PreparedStation.tuned(carriers, loggedMhz));
        return overlaps ? FrequencyMatch.LOGGED : FrequencyMatch.ELSEWHERE;
    }

    private boolean overlap(List<Carrier> sent) {
        return sent.stream().anyMatch(carrier -> carrier.band().overlaps(observations.band()));
    }

    private @Nullable Double bearingOffDeg(Wgs84.EarthPoint point) {
        Double bearing = observations.bearingDeg();
        if (bearing == null) {
            return null;
        }
        double north = Math.toRadians(observations.latitude());
        double east = Math.toRadians(observations.longitude());
        double dx = point.x() - victim.x();
        double dy = point.y() - victim.y();
        double outwards = dx * Math.cos(east) + dy * Math.sin(east);
        double azimuth = Math.atan2(
                dy * Math.cos(east) - dx * Math.sin(east),
                (point.z() - victim.z()) * Math.cos(north) - outwards * Math.sin(north));
        return Math.round(10 * Math.abs(Wgs84.eastward(bearing, Math.toDegrees(azimuth)))) / 10.0;
    }

    private static double bearingFit(@Nullable Double offDeg, double km) {
        if (offDeg == null) {
            return 1;
        }
        double errors = offDeg / (BEARING_ERROR_DEG + Math.toDegrees(PLACE_ERROR_KM / (km + 0.01)));
        return OFF_BEARING + (1 - OFF_BEARING) * Math.exp(-errors * errors / 2);
    }

    private static double horizonKm(double heightM) {
        return HORIZON_KM * Math.sqrt(Math.max(0, heightM));
    }
}
