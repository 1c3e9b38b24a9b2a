package org.esimdesk.engineering.screening;

import java.util.List;

/** What screening made of a position or a stretch, from the least serious to the most. */
public enum TrackResult {
    /** The log says that the transmitter was off. */
    SILENT,
    OUT_OF_VIEW,
    /** Everything was checked, and nothing is needed. */
    CLEAR,
    /** Nothing was found, but not all could be checked. */
    UNCHECKED,
    ADVICE,
    NEEDS_SOMETHING;

    private static final List<TrackResult> ALL = List.of(values());

    static TrackResult ofRank(int rank) {
        return ALL.get(rank);
    }

    /** This, unless it is less serious than {@link #UNCHECKED}. */
    TrackResult orUnchecked() {
        return compareTo(UNCHECKED) < 0 ? UNCHECKED : this;
    }

    /** How a result is held for each of millions of positions. It is never stored. */
    @SuppressWarnings("EnumOrdinal")
    byte rank() {
        return (byte) ordinal();
    }
}
