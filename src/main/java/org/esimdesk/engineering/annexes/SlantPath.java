package org.esimdesk.engineering.annexes;

/**
 * A straight ray from an aircraft to a smooth, spherical Earth.
 *
 * @param arrivalDeg above the horizon at the ground
 * @param depressionDeg below the aircraft's horizontal
 */
public record SlantPath(double arrivalDeg, double depressionDeg, double lengthKm) {
    public static final double EARTH_RADIUS_KM = 6_371;
    /** An aircraft on the ground counts as this high. */
    public static final double LOWEST_KM = 0.01;

    public static SlantPath of(double altitudeKm, double arrivalDeg) {
        double radius = EARTH_RADIUS_KM + Math.max(LOWEST_KM, altitudeKm);
        double arrival = Math.toRadians(arrivalDeg);
        double nearest = EARTH_RADIUS_KM * Math.cos(arrival);
        return new SlantPath(
                arrivalDeg,
                Math.toDegrees(Math.acos(nearest / radius)),
                Math.sqrt(radius * radius - nearest * nearest) - EARTH_RADIUS_KM * Math.sin(arrival));
    }

    public double groundKm() {
        return EARTH_RADIUS_KM * Math.toRadians(depressionDeg - arrivalDeg);
    }

    public double spreadingDb() {
        return 10 * Math.log10(4 * Math.PI * lengthKm * lengthKm * 1e6);
    }

    /** The ray's height at a distance along it from the ground. */
    public double heightKm(double alongKm) {
        double rise = 2 * EARTH_RADIUS_KM * alongKm * Math.sin(Math.toRadians(arrivalDeg));
        return Math.sqrt(EARTH_RADIUS_KM * EARTH_RADIUS_KM + alongKm * alongKm + rise) - EARTH_RADIUS_KM;
    }
}
