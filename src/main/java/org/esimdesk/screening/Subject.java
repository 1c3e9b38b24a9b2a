package org.esimdesk.screening;

import org.esimdesk.radio.EsimKind;
import org.esimdesk.stations.Station;
import org.esimdesk.tracks.Track;
import org.jspecify.annotations.Nullable;

/**
 * A track, and what is known of the terminal that made it.
 *
 * @param station null where only its kind is known: then territories and coasts alone are checked
 */
public record Subject(Track track, EsimKind kind, @Nullable Station station, Permissions permissions) {
    public static Subject of(Track track, Station station, Permissions permissions) {
        return new Subject(track, station.kind(), station, permissions);
    }

    public static Subject of(Track track, EsimKind kind, Permissions permissions) {
        return new Subject(track, kind, null, permissions);
    }
}
