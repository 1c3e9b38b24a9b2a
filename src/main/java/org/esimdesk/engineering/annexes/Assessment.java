package org.esimdesk.engineering.annexes;

import org.esimdesk.engineering.stations.Station;
import org.jspecify.annotations.Nullable;

/**
 * A calculation with all that went into it, so that it can be stored and never has to be done again.
 *
 * @param envelope the network's, where the station was checked against one
 */
public record Assessment(
        Station station,
        @Nullable Envelope envelope,
        StationCheck annexes,
        @Nullable EnvelopeCheck envelopeCheck) {
    public static Assessment of(Station station, @Nullable Envelope envelope) {
        return new Assessment(
                station, envelope, StationCheck.of(station), envelope == null ? null : envelope.check(station));
    }

    public boolean withinEnvelope() {
        return envelopeCheck == null || envelopeCheck.within();
    }
}
