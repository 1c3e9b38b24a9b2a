package org.esimdesk.engineering.tracks.report;

import org.esimdesk.shared.fields.Names;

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
    FIX_TIME,
    /** A date in local time, beside a time of day in UTC. */
    LOCAL_DATE,
    /** AM or PM. */
    HALF_OF_DAY,
    LATITUDE_MINUTES,
    LATITUDE_SECONDS,
    LONGITUDE_MINUTES,
    LONGITUDE_SECONDS,
    /** How the position was obtained, which may be by a simulator or by hand. */
    FIX_QUALITY,
    SHIP_TYPE,
    SHIP_LENGTH,
    /** The user says that the column is to be passed over. */
    UNUSED;

    /** Its name in the option {@code column}. */
    public String option() {
        return this == ID ? "terminal" : Names.kebab(this);
    }
}
