package org.esimdesk.engineering.atlas;

/**
 * Points as kilometres from the Earth's centre. There the poles and 180° are like anywhere else, and a distance needs no
 * trigonometry.
 */
public final class Wgs84 {
    private static final double EQUATOR_KM = 6_378.137;
    private static final double ECCENTRICITY_SQUARED = 6.694_379_990_14e-3;
    private static final double MEAN_KM = 6_371;
    private static final double BULGE = 1 / (24 * MEAN_KM * MEAN_KM);

    /** Up to here one term of the series is within a metre of the arc sine. */
    private static final double SHORT_KM = 600;

    public record EarthPoint(double x, double y, double z) {
        double chordKm(EarthPoint other) {
            double dx = x - other.x;
            double dy = y - other.y;
            double dz = z - other.z;
            return Math.sqrt(dx * dx + dy * dy + dz * dz);
        }

        /** Along the surface: within 2 m of the geodesic up to 500 km, and within 50 m up to 1,500 km. */
        public double kmTo(EarthPoint other) {
            return arcKm(chordKm(other));
        }
    }

    private Wgs84() {}

    public static EarthPoint point(double latitude, double longitude) {
        double sin = Math.sin(Math.toRadians(latitude));
        double normal = EQUATOR_KM / Math.sqrt(1 - ECCENTRICITY_SQUARED * sin * sin);
        double fromAxis = normal * Math.sqrt(1 - sin * sin);
        double east = Math.toRadians(longitude);
        return new EarthPoint(
                fromAxis * Math.cos(east), fromAxis * Math.sin(east), normal * (1 - ECCENTRICITY_SQUARED) * sin);
    }

    /** The difference between two longitudes, the short way round. */
    public static double eastward(double fromLongitude, double toLongitude) {
        double difference = toLongitude - fromLongitude;
        return difference - 360 * Math.rint(difference / 360);
    }

    public static double chordKm(double arcKm) {
        return arcKm <= SHORT_KM
                ? arcKm - arcKm * arcKm * arcKm * BULGE
                : 2 * MEAN_KM * Math.sin(Math.min(Math.PI / 2, arcKm / (2 * MEAN_KM)));
    }

    static double arcKm(double chordKm) {
        return chordKm <= SHORT_KM
                ? chordKm + chordKm * chordKm * chordKm * BULGE
                : 2 * MEAN_KM * Math.asin(Math.min(1, chordKm / (2 * MEAN_KM)));
    }
}
