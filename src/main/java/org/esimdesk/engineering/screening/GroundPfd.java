package org.esimdesk.engineering.screening;

import java.util.ArrayList;
import java.util.List;
import org.esimdesk.engineering.annexes.PfdMask;
import org.esimdesk.engineering.annexes.SlantPath;
import org.esimdesk.engineering.atlas.Area;
import org.esimdesk.engineering.atlas.Place;
import org.esimdesk.engineering.stations.Station;
import org.esimdesk.shared.values.Curve;
import org.jspecify.annotations.Nullable;

/** An aircraft station's margin under the pfd limits, on the land of each territory in sight. */
final class GroundPfd {
    /** Below this elevation the main lobe, which falls steeply, can reach the ground. */
    private static final double GRAZING_DEG = 3;

    private final AngleTable highestGain;
    private final @Nullable AngleTable measuredFuselage;
    private final Altitudes altitudes;

    record Margin(Area area, double db) {}

    GroundPfd(Station station, AngleTable highestGain) {
        Curve fuselage = station.fuselageLoss();
        boolean smooth =
                fuselage == null && station.antenna().pattern() == null && station.minElevationDeg() >= GRAZING_DEG;
        this.highestGain = highestGain;
        this.measuredFuselage = fuselage == null ? null : new AngleTable(fuselage::at, 90);
        this.altitudes = smooth ? Altitudes.SMOOTH : Altitudes.FINE;
    }

    /** The margins that are below the ceiling. A lower ceiling leaves less land to search. */
    List<Margin> margins(Place place, double altitudeKm, double elevationDeg, Carrier carrier, double ceilingDb) {
        double height = Math.max(SlantPath.LOWEST_KM, altitudeKm);
        Rays rays = altitudes.near(height);
        // Exact at the horizon, where distance matters most.
        double stretch = Math.sqrt(height / rays.altitudeKm);
        List<Place.Land> lands = place.landsWithin(rays.groundKm[rays.groundKm.length - 1] * stretch);
        if (lands.isEmpty()) {
            return List.of();
        }
        List<MarginMinimum> minima = minima(rays, stretch, profile(rays, (float) elevationDeg, carrier), ceilingDb);
        List<Margin> margins = new ArrayList<>(minima.isEmpty() ? 0 : lands.size());
        for (Place.Land land : lands) {
            double least = ceilingDb;
            for (int i = 0; i < minima.size(); i++) {
                least = minima.get(i).leastOn(land, least);
            }
            if (least < ceilingDb) {
                margins.add(new Margin(land.area(), least));
            }
        }
        return margins;
    }

    /** The margin where each ray meets the ground. */
    private float[] profile(Rays rays, float elevationDeg, Carrier carrier) {
        float[] db = rays.gasDb(carrier.centreMhz());
        float[] eirp = measuredFuselage == null ? rays.shieldedEirpDbw : rays.bareEirpDbw;
        float[] depression = rays.depressionDeg;
        float power = (float) carrier.powerDbw(PfdMask.at(rays.altitudeKm));
        for (int ray = 0; ray < db.length; ray++) {
            db[ray] += eirp[ray] - power - highestGain.at(depression[ray] + elevationDeg);
        }
        if (measuredFuselage != null) {
            for (int ray = 0; ray < db.length; ray++) {
                db[ray] += measuredFuselage.at(depression[ray]);
            }
        }
        return db;
    }

    /** The local minima of the margin along the ground, the lowest first: land there makes the others irrelevant. */
    private static List<MarginMinimum> minima(Rays rays, double stretch, float[] db, double ceilingDb) {
        List<MarginMinimum> minima = new ArrayList<>(4);
        int last = db.length - 1;
        int ray = 0;
        while (ray < last) {
            int nearRim = ray;
            while (ray < last && db[ray + 1] <= db[ray]) {
                ray++;
            }
            int floor = ray;
            while (ray < last && db[ray + 1] >= db[ray]) {
                ray++;
            }
            if (db[floor] < ceilingDb) {
                int place = minima.size();
                while (place > 0 && minima.get(place - 1).floorDb() > db[floor]) {
                    place--;
                }
                minima.add(place, new MarginMinimum(rays.groundKm, stretch, db, nearRim, floor, ray, ceilingDb));
            }
        }
        return minima;
    }
}
