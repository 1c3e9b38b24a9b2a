package org.esimdesk.engineering.screening;

import java.util.List;
import org.esimdesk.engineering.atlas.MapIdentity;
import org.esimdesk.engineering.tracks.report.ReadingWarning;

/** @param tracks in the order in which they were given */
public record ScreenedLog(MapIdentity map, List<ScreenedTrack> tracks) {
    public boolean needsSomething() {
        return tracks.stream().anyMatch(track -> track.result() == TrackResult.NEEDS_SOMETHING);
    }

    /** The same, for a log whose reading has these warnings. With any, no track stays clear. */
    public ScreenedLog after(List<ReadingWarning> warnings) {
        return warnings.isEmpty()
                ? this
                : new ScreenedLog(
                        map, tracks.stream().map(ScreenedTrack::inDoubt).toList());
    }
}
