package org.esimdesk.engineering.screening;

import org.esimdesk.engineering.atlas.LandSearch;
import org.esimdesk.engineering.atlas.Place;

/** One local minimum of the pfd margin, as a function of the distance along the ground. Between the maxima on its two
 * sides, the nearer land is to the minimum, the lower its margin. */
final class MarginMinimum implements LandSearch.Wanted {
    /** The margin that is found may be this much above the least. */
    private static final double LEEWAY_DB = 0.03;

    private final float[] groundKm;
    private final double stretch;
    private final float[] marginDb;
    private final int nearMaximum;
    private final int floor;
    private final int farMaximum;
    private final double floorKm;
    private final double ceilingDb;
    private final double widestFromKm;
    private final double widestToKm;

    private double leastDb;
    private double fromKm;
    private double toKm;

    /** @param stretch the factor that scales the rays' distances from their tabulated altitude to the aircraft's */
    MarginMinimum(
            float[] groundKm,
            double stretch,
            float[] marginDb,
            int nearMaximum,
            int floor,
            int farMaximum,
            double ceilingDb) {
        this.groundKm = groundKm;
        this.stretch = stretch;
        this.marginDb = marginDb;
        this.nearMaximum = nearMaximum;
        this.floor = floor;
        this.farMaximum = farMaximum;
        this.ceilingDb = ceilingDb;
        this.floorKm = km(floor);
        this.widestFromKm = rising(nearMaximum, ceilingDb);
        this.widestToKm = rising(farMaximum, ceilingDb);
    }

    double floorDb() {
        return marginDb[floor];
    }

    /** The least margin on that land within this dip, or the known one if none is less. */
    double leastOn(Place.Land land, double knownDb) {
        if (knownDb >= ceilingDb) {
            leastDb = ceilingDb;
            fromKm = widestFromKm;
            toKm = widestToKm;
        } else if (floorDb() < knownDb - LEEWAY_DB) {
            narrow(knownDb);
        } else {
            return knownDb;
        }
        land.search(this);
        return leastDb;
    }

    @Override
    public double bestKm() {
        return floorKm;
    }

    @Override
    public double fromKm() {
        return fromKm;
    }

    @Override
    public double toKm() {
        return toKm;
    }

    @Override
    public void found(double km) {
        narrow(Math.min(leastDb, km == floorKm ? floorDb() : marginAt(km)));
    }

    private void narrow(double db) {
        leastDb = db;
        if (db - LEEWAY_DB <= floorDb()) {
            fromKm = Double.POSITIVE_INFINITY;
            toKm = Double.NEGATIVE_INFINITY;
        } else {
            fromKm = rising(nearMaximum, db - LEEWAY_DB);
            toKm = rising(farMaximum, db - LEEWAY_DB);
        }
    }

    private double marginAt(double km) {
        int near = km < floorKm ? nearMaximum : floor;
        int far = km < floorKm ? floor : farMaximum;
        while (far - near > 1) {
            int middle = (near + far) >>> 1;
            if (km(middle) <= km) {
                near = middle;
            } else {
                far = middle;
            }
        }
        double span = km(far) - km(near);
        return span > 0 ? marginDb[near] + (marginDb[far] - marginDb[near]) * (km - km(near)) / span : marginDb[near];
    }

    /** Where the margin, on its way up from the floor to a maximum, reaches a level that is above the floor. */
    private double rising(int maximum, double db) {
        if (marginDb[maximum] <= db) {
            return km(maximum);
        }
        int below = floor;
        int above = maximum;
        while (Math.abs(above - below) > 1) {
            int middle = (below + above) >>> 1;
            if (marginDb[middle] <= db) {
                below = middle;
            } else {
                above = middle;
            }
        }
        return km(below) + (km(above) - km(below)) * (db - marginDb[below]) / (marginDb[above] - marginDb[below]);
    }

    private double km(int ray) {
        return groundKm[ray] * stretch;
    }
}
