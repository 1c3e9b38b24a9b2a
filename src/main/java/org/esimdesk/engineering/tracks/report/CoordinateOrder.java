package org.esimdesk.engineering.tracks.report;

/** How to read two coordinates in one cell. */
public enum CoordinateOrder {
    LATITUDE_FIRST,
    LONGITUDE_FIRST
}
