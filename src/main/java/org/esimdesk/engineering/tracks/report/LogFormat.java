package org.esimdesk.engineering.tracks.report;

/** What kind of file a log is. */
public enum LogFormat {
    TEXT,
    XLSX,
    GPX,
    KML,
    NMEA,
    AIS,
    JSON
}
