package org.esimdesk.engineering.screening;

import org.esimdesk.shared.fields.Names;
import org.esimdesk.shared.refusal.Phrase;

/**
 * Something that screening could not check in a track. A track with any of these is not called clear.
 *
 * @param count of positions; for {@link UncheckedReason#GAPS} of gaps, and for {@link UncheckedReason#SET_ASIDE} of rows
 */
public record Unchecked(UncheckedReason reason, int count) {

    public enum UncheckedReason {
        /** The reading of the log has a warning, so the positions themselves may be wrong. */
        READING_IN_DOUBT,
        /** They concern an administration whose registers the reader may not see. */
        OTHERS_REGISTERS,
        UNDETERMINED_TERRITORY,
        STATION_UNKNOWN,
        NO_ALTITUDE,
        OUT_OF_VIEW,
        OUTSIDE_THE_BAND,
        /** The distances of Annex 2, where there is no register of feeder-link stations. */
        FEEDER_LINKS,
        SET_ASIDE,
        GAPS
    }

    public Phrase phrase() {
        return Phrase.of("unchecked." + Names.kebab(reason), count);
    }
}
