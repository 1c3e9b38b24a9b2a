package org.esimdesk.engineering.screening;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.esimdesk.engineering.annexes.Comparison;
import org.esimdesk.engineering.atlas.Atlas;
import org.esimdesk.engineering.atlas.Place;
import org.esimdesk.engineering.stations.Station;
import org.esimdesk.engineering.tracks.Track;
import org.esimdesk.shared.values.EsimKind;
import org.jspecify.annotations.Nullable;

/** Works out the values of positions for one type of terminal on one map. Threads may share one. */
public final class PositionCalculator {
    /** Ten decibels, and the tolerance, so that none is lost at the edge. */
    public static final double LISTED_BELOW_DB = 10.2;

    private final Atlas atlas;
    private final EsimKind kind;
    private final @Nullable PreparedStation prepared;

    public PositionCalculator(Atlas atlas, Station station) {
        this.atlas = atlas;
        this.kind = station.kind();
        this.prepared = new PreparedStation(station);
    }

    /** For a terminal whose station is not known: territories and coasts alone. */
    public PositionCalculator(Atlas atlas, EsimKind kind) {
        this.atlas = atlas;
        this.kind = kind;
        this.prepared = null;
    }

    /**
     * If it transmits at its maximum density.
     *
     * @param altitudeM NaN if it is not known
     */
    public PositionValues at(double latitude, double longitude, double altitudeM) {
        return at(
                latitude,
                longitude,
                altitudeM,
                prepared == null ? List.of() : prepared.carriers(Double.NaN, Double.NaN));
    }

    /** With the log's transmit state, frequency and power. */
    public PositionValues at(Track track, int index) {
        List<Carrier> carriers = prepared == null || track.transmitter(index) == Track.Transmitter.OFF
                ? List.of()
                : prepared.carriers(track.frequencyMhz(index), track.powerDbw(index));
        return at(track.latitude(index), track.longitude(index), track.altitudeM(index), carriers);
    }

    /** False for NaN, and for a height that no aircraft reaches. */
    static boolean isAltitude(double altitudeM) {
        return altitudeM <= 1_000 * Altitudes.HIGHEST_KM;
    }

    private PositionValues at(double latitude, double longitude, double altitudeM, List<Carrier> carriers) {
        Place place = atlas.at(latitude, longitude);
        List<String> territories = new ArrayList<>(2);
        place.territories().forEach(area -> territories.add(area.code()));
        territories.sort(null);
        SortedMap<String, Double> coastKm = new TreeMap<>();
        List<String> unmapped = new ArrayList<>(0);
        for (Place.Coast coast : kind == EsimKind.MARITIME ? place.coasts() : List.<Place.Coast>of()) {
            if (coast.mapped()) {
                coastKm.put(coast.area().code(), Comparison.hundredths(coast.km()));
            } else {
                unmapped.add(coast.area().code());
            }
        }
        unmapped.sort(null);
        if (prepared == null) {
            return new PositionValues(territories, coastKm, unmapped, new TreeMap<>(), null, true);
        }
        double elevation = PreparedStation.elevationDeg(prepared.station(), latitude, longitude, altitudeM);
        boolean inView = elevation >= prepared.station().minElevationDeg();
        SortedMap<String, Double> margins = new TreeMap<>();
        for (Carrier carrier : inView && kind == EsimKind.AERONAUTICAL ? carriers : List.<Carrier>of()) {
            if (!isAltitude(altitudeM)) {
                return new PositionValues(territories, coastKm, unmapped, null, elevation, true);
            }
            for (GroundPfd.Margin margin :
                    prepared.pfd().margins(place, altitudeM / 1_000, elevation, carrier, LISTED_BELOW_DB)) {
                margins.merge(margin.area().code(), Comparison.margin(margin.db()), Math::min);
            }
        }
        return new PositionValues(territories, coastKm, unmapped, margins, elevation, inView);
    }
}
