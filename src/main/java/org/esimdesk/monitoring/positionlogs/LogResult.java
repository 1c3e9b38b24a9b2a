package org.esimdesk.monitoring.positionlogs;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.esimdesk.engineering.screening.Episode;
import org.esimdesk.engineering.screening.ScreenedTrack;
import org.esimdesk.engineering.screening.TrackResult;
import org.esimdesk.engineering.tracks.ShipParticulars;
import org.esimdesk.engineering.tracks.report.ReadingWarning;
import org.esimdesk.shared.fields.Inline;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parties.Party;
import org.jspecify.annotations.Nullable;

/**
 * A screening, as its file holds it.
 *
 * @param unseen the administrations about whose territory nothing is said, for some of the tracks or all
 * @param warnings those of the reading that was screened
 */
record LogResult(List<TrackOutcome> tracks, List<Party> unseen, List<ReadingWarning> warnings) {

    /** A result of storage format 1 has no warnings. */
    LogResult {
        warnings = requireNonNullElse(warnings, List.of());
    }
    /** @param terminal absent if it is not in the register */
    record TrackOutcome(
            @Nullable Ref terminal,
            ScreenedTrack screened,
            @Nullable ShipParticulars ship) {
        public String name() {
            return terminal == null ? screened.terminal() : terminal.name();
        }
    }

    /** @param number its place among all of the log's, from 1 */
    record NumberedEpisode(
            int number, @Nullable Ref registered, @Inline Episode episode) {
        public String name() {
            return registered == null ? episode.terminal() : registered.name();
        }

        public boolean finding() {
            return episode.kind().result().compareTo(TrackResult.ADVICE) >= 0;
        }
    }

    Stream<NumberedEpisode> episodes() {
        AtomicInteger count = new AtomicInteger();
        return tracks.stream()
                .flatMap(track -> track.screened.episodes().stream()
                        .map(episode -> new NumberedEpisode(count.incrementAndGet(), track.terminal, episode)));
    }
}
