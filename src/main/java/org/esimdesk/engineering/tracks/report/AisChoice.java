package org.esimdesk.engineering.tracks.report;

/** Whose positions to take from an NMEA log that has both its own fixes and AIS messages. */
public enum AisChoice {
    OWN_SHIP,
    TRAFFIC
}
