package org.esimdesk.engineering.screening;

import org.esimdesk.engineering.stations.Station;
import org.esimdesk.engineering.tracks.Track;
import org.esimdesk.shared.values.EsimKind;
import org.jspecify.annotations.Nullable;

/**
 * A track, and what is known of the terminal that made it.
 *
 * @param station null where only its kind is known: then territories and coasts alone are checked
 */
public record TerminalTrack(
        Track track, EsimKind kind, @Nullable Station station, Permissions permissions) {
    public static TerminalTrack of(Track track, Station station, Permissions permissions) {
        return new TerminalTrack(track, station.kind(), station, permissions);
    }

    public static TerminalTrack of(Track track, EsimKind kind, Permissions permissions) {
        return new TerminalTrack(track, kind, null, permissions);
    }
}
