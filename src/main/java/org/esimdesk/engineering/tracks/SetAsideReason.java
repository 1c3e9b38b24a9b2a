package org.esimdesk.engineering.tracks;

/** Why a row was set aside. */
public enum SetAsideReason {
    BAD_TIME,
    /** A local time that a change of clocks skipped or repeated. */
    CLOCK_CHANGE,
    BAD_POSITION,
    OUT_OF_RANGE,
    NO_FIX,
    NO_TERMINAL,
    EXTRA_CELLS,
    BAD_CHECKSUM,
    STALE,
    JUMP,
    /** Made by a simulator, or entered by hand. */
    SIMULATED,
    /** An NMEA sentence that ends before its checksum, in a log whose other sentences have one. */
    CUT_SHORT,
    /** An AIS report with no time of its own, and none near it in the file. */
    NO_TIME;

    /** Whether a real position may have been lost with the row. */
    public boolean losesAPosition() {
        return this != NO_FIX && this != STALE;
    }
}
