package org.esimdesk.engineering.screening;

import java.util.List;
import org.esimdesk.engineering.atlas.MapIdentity;

/** @param tracks in the order in which they were given */
public record ScreenedLog(MapIdentity map, List<ScreenedTrack> tracks) {
    public boolean needsSomething() {
        return tracks.stream().anyMatch(track -> track.result() == TrackResult.NEEDS_SOMETHING);
    }
}
