package org.esimdesk.screening;

/** What screening made of a position or a stretch, from the least serious to the most. */
public enum TrackResult {
    /** The log says that the transmitter was off. */
    SILENT,
    OUT_OF_VIEW,
    CLEAR,
    /** Nothing was found, but not all could be checked. */
    UNCHECKED,
    ADVICE,
    NEEDS_SOMETHING
}
