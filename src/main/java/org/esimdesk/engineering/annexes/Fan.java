package org.esimdesk.engineering.annexes;

/** The rays from one altitude to the ground, at every hundredth of a degree of arrival angle. No station changes them. */
final class Fan {
    static final int RAYS = 9_001;

    private static final double PER_DEGREE = 100;

    private final double altitudeKm;
    private final SlantPath[] paths = new SlantPath[RAYS];
    private final double[] bareEirpDbw = new double[RAYS];

    Fan(double altitudeKm) {
        this.altitudeKm = altitudeKm;
        for (int ray = 0; ray < RAYS; ray++) {
            paths[ray] = SlantPath.of(altitudeKm, ray / PER_DEGREE);
            bareEirpDbw[ray] = PfdMask.at(altitudeKm).limit(paths[ray].arrivalDeg()) + paths[ray].spreadingDb();
        }
    }

    double altitudeKm() {
        return altitudeKm;
    }

    SlantPath path(int ray) {
        return paths[ray];
    }

    /** The e.i.r.p. along a ray that would just meet the limit with no fuselage and no gas. */
    double bareEirpDbw(int ray) {
        return bareEirpDbw[ray];
    }
}
