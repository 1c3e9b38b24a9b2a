package org.esimdesk.engineering.tracks.report;

/** A change to every position of a log whose coordinates have the wrong order or signs. */
public enum PlaceCorrection {
    /** The user confirms the coordinates. */
    NONE,
    SWAP,
    NEGATE_LATITUDE,
    NEGATE_LONGITUDE,
    NEGATE_BOTH;

    public double latitude(double latitude, double longitude) {
        return this == SWAP ? longitude : (this == NEGATE_LATITUDE || this == NEGATE_BOTH ? -latitude : latitude);
    }

    public double longitude(double latitude, double longitude) {
        return this == SWAP ? latitude : (this == NEGATE_LONGITUDE || this == NEGATE_BOTH ? -longitude : longitude);
    }
}
