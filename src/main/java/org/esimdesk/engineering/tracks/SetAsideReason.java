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
    JUMP
}
