package org.esimdesk.engineering.tracks.report;

/** What a table's column can mean. */
public enum LogColumn {
    ID,
    TIME,
    DATE,
    ZONE,
    LATITUDE,
    LONGITUDE,
    /** Latitude and longitude in one cell. */
    POSITION,
    NORTH_SOUTH,
    EAST_WEST,
    ALTITUDE,
    TRANSMITTING,
    /** The opposite of {@link #TRANSMITTING}. */
    MUTED,
    FREQUENCY,
    POWER,
    /** When the position was measured, in a log that repeats old positions. */
    FIX_TIME
}
