package org.esimdesk.engineering.tracks.report;

/** From when a log counts its seconds. */
public enum TimeEpoch {
    /** 1 January 1970. */
    UNIX,
    /** 6 January 1980, with no leap seconds. */
    GPS
}
