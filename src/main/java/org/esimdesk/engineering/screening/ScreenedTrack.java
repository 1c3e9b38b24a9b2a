package org.esimdesk.engineering.screening;

import java.util.List;
import org.esimdesk.shared.values.EsimKind;

/**
 * @param stationKnown if not, territories and coasts alone were checked
 * @param result the most serious at any position
 * @param episodes in the order of their beginnings
 * @param omittedEpisodes how many more there were than its share of {@link Screening#MOST_EPISODES}
 * @param line the track, thinned for a map
 */
public record ScreenedTrack(
        String terminal,
        EsimKind kind,
        boolean stationKnown,
        int positions,
        TrackResult result,
        List<Episode> episodes,
        int omittedEpisodes,
        List<Stretch> line) {}
