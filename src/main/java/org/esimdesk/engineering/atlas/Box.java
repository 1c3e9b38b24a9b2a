package org.esimdesk.engineering.atlas;

/** A range of longitudes and latitudes, in degrees. One that spans 180° has its east above 180, as Leaflet gives it. */
public record Box(double west, double south, double east, double north) {
    /** No degree of latitude is shorter. */
    private static final double KM_PER_DEGREE = 110.5;

    boolean meets(Box other) {
        return west <= other.east && other.west <= east && south <= other.north && other.south <= north;
    }

    boolean holds(Box other) {
        return west <= other.west && other.east <= east && south <= other.south && other.north <= north;
    }

    Box shifted(double degreesEast) {
        return new Box(west + degreesEast, south, east + degreesEast, north);
    }

    /** Also where one of the two reaches round past 180°. */
    boolean meetsAnyTurnOf(Box other) {
        return meets(other) || meets(other.shifted(360)) || meets(other.shifted(-360));
    }

    /** Holds at least every point within that distance of this one. */
    Box widened(double km) {
        double up = km / KM_PER_DEGREE;
        double furthest = Math.max(Math.abs(south), Math.abs(north)) + up;
        double across = furthest >= 90 ? 360 : Math.min(360, up / Math.cos(Math.toRadians(furthest)));
        return new Box(west - across, south - up, east + across, north + up);
    }
}
