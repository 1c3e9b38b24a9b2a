package org.esimdesk.engineering.atlas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.esimdesk.engineering.atlas.AreaGrid.Candidate;
import org.esimdesk.engineering.atlas.AreaGrid.Shortlist;

/** One position on a map, and what lies around it. Distances are along WGS 84. */
public final class Place {
    /** Twelve nautical miles: an unmapped islet can be this far inside its territory. */
    public static final double TERRITORIAL_SEA_KM = 22.224;

    /** Polygons are cut at 180°, so a point on that line is taken two metres to one side. */
    private static final double LAST_LONGITUDE = 179.999_98;

    private static final double COAST_CHORD_KM = Wgs84.chordKm(Atlas.COAST_REACH_KM);
    private static final double ISLET_CHORD_KM = Wgs84.chordKm(Atlas.COAST_REACH_KM - TERRITORIAL_SEA_KM);

    private final Atlas atlas;
    private final double latitude;
    private final double longitude;
    private final Wgs84.EarthPoint point;

    /**
     * A coastal State that is, or may be, within reach.
     *
     * @param km to its coast, and 0 on its land; if the coast is not mapped, to its territory
     */
    public record Coast(Area area, double km, boolean mapped) {}

    /** An area that may have land near. */
    public final class Land {
        private final Area area;
        private final double fromKm;
        private final int partBelow;

        private Land(Area area, double fromKm) {
            this.area = area;
            this.fromKm = fromKm;
            this.partBelow = fromKm > 0 ? PolygonIndex.OUTSIDE : area.land().partAt(latitude, longitude);
        }

        public Area area() {
            return area;
        }

        public void search(LandSearch.Wanted wanted) {
            if (fromKm <= wanted.toKm()) {
                LandSearch.run(area.land().land(), point, partBelow, wanted);
                if (!area.coast().equals(area.land())) {
                    LandSearch.run(area.coast().land(), point, PolygonIndex.OUTSIDE, wanted);
                }
            }
        }
    }

    Place(Atlas atlas, double latitude, double longitude) {
        this.atlas = atlas;
        this.latitude = latitude;
        this.longitude = Math.max(-LAST_LONGITUDE, Math.min(LAST_LONGITUDE, longitude));
        this.point = Wgs84.point(latitude, longitude);
    }

    public Wgs84.EarthPoint point() {
        return point;
    }

    /** Every territory that holds it. An undetermined one gives way to any other, such as official limits. */
    public List<Area> territories() {
        List<Area> holding = new ArrayList<>(2);
        Shortlist near = atlas.territories.at(latitude, longitude);
        double offCentre = point.chordKm(near.centre());
        for (Candidate entry : near.entries()) {
            if (entry.km() < 0
                    || (mayReach(entry, offCentre, 0) && holds(entry.area().limits()))) {
                holding.add(entry.area());
            }
        }
        if (holding.size() > 1 && holding.stream().anyMatch(area -> !area.isUndetermined())) {
            holding.removeIf(Area::isUndetermined);
        }
        return holding;
    }

    /** Every coast within 70 km, and every coastal State whose territory is near enough to hold an unmapped islet. */
    public List<Coast> coasts() {
        List<Coast> coasts = new ArrayList<>(2);
        Shortlist near = atlas.coasts.at(latitude, longitude);
        double offCentre = point.chordKm(near.centre());
        for (Candidate entry : near.entries()) {
            if (!mayReach(entry, offCentre, COAST_CHORD_KM)) {
                break;
            }
            Area area = entry.area();
            double km = holds(area.land()) ? 0 : area.coast().shore().nearestKm(point, COAST_CHORD_KM);
            if (Double.isFinite(km)) {
                coasts.add(new Coast(area, Wgs84.arcKm(km), true));
            } else if (!area.hasOfficialCoast()) {
                km = holds(area.limits()) ? 0 : area.limits().shore().nearestKm(point, ISLET_CHORD_KM);
                if (Double.isFinite(km)) {
                    coasts.add(new Coast(area, Wgs84.arcKm(km), false));
                }
            }
        }
        return coasts;
    }

    /** Lakes and rivers count as land. */
    public boolean isOnLand() {
        return territories().stream().anyMatch(area -> holds(area.land()));
    }

    /** @param km up to {@link Atlas#COAST_REACH_KM} */
    public boolean hasShoreWithin(double km) {
        return Arrays.stream(atlas.coasts.at(latitude, longitude).entries())
                .anyMatch(entry -> Double.isFinite(entry.area().coast().shore().nearestKm(point, km)));
    }

    /** The nearest coast that an administration answers for, however far it is. */
    public Optional<Coast> nearestCoast() {
        Area nearest = null;
        double least = Double.POSITIVE_INFINITY;
        for (Candidate entry : atlas.nearestCoasts.at(latitude, longitude).entries()) {
            double km = holds(entry.area().land())
                    ? 0
                    : entry.area().coast().shore().nearestKm(point, least);
            if (km < least) {
                least = km;
                nearest = entry.area();
            }
        }
        return nearest == null ? Optional.empty() : Optional.of(new Coast(nearest, Wgs84.arcKm(least), true));
    }

    /** The areas that may have land within this chord, up to {@link Atlas#LAND_REACH_KM}. */
    public List<Land> landsWithin(double chordKm) {
        Shortlist near = atlas.lands.at(latitude, longitude);
        List<Land> lands = new ArrayList<>(near.entries().length);
        double offCentre = point.chordKm(near.centre());
        for (Candidate entry : near.entries()) {
            if (!mayReach(entry, offCentre, chordKm)) {
                break;
            }
            lands.add(new Land(entry.area(), leastKm(entry, offCentre)));
        }
        return lands;
    }

    private static boolean mayReach(Candidate entry, double offCentreKm, double km) {
        return leastKm(entry, offCentreKm) <= km;
    }

    /** A lower bound on the distance to the area. The tenth of a kilometre covers the error in the entry's distance. */
    private static double leastKm(Candidate entry, double offCentreKm) {
        return entry.km() - offCentreKm - 0.1;
    }

    private boolean holds(Layer layer) {
        return layer.partAt(latitude, longitude) != PolygonIndex.OUTSIDE;
    }
}
