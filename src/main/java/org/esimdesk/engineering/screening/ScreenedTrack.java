package org.esimdesk.engineering.screening;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.Stream;
import org.esimdesk.shared.values.EsimKind;

/**
 * @param stationKnown if not, territories and coasts alone were checked
 * @param result the most serious at any position
 * @param episodes in the order of their beginnings
 * @param omittedEpisodes how many more there were than its share of {@link Screening#MOST_EPISODES}
 * @param line the track, thinned for a map
 * @param unchecked what could not be checked; empty in a result of storage format 1
 */
public record ScreenedTrack(
        String terminal,
        EsimKind kind,
        boolean stationKnown,
        int positions,
        TrackResult result,
        List<Episode> episodes,
        int omittedEpisodes,
        List<Stretch> line,
        List<Unchecked> unchecked) {

    public ScreenedTrack {
        unchecked = requireNonNullElse(unchecked, List.of());
    }

    /** The same, where none of the positions can be relied on. */
    ScreenedTrack inDoubt() {
        return new ScreenedTrack(
                terminal,
                kind,
                stationKnown,
                positions,
                result.orUnchecked(),
                episodes,
                omittedEpisodes,
                line.stream()
                        .map(stretch -> new Stretch(
                                stretch.result().orUnchecked(), stretch.from(), stretch.until(), stretch.points()))
                        .toList(),
                Stream.concat(
                                Stream.of(new Unchecked(Unchecked.UncheckedReason.READING_IN_DOUBT, positions)),
                                unchecked.stream())
                        .toList());
    }
}
