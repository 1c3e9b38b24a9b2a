package org.esimdesk.monitoring.positionlogs;

import java.util.Comparator;
import java.util.List;
import org.esimdesk.engineering.screening.ScreenedTrack;
import org.esimdesk.engineering.screening.TrackResult;
import org.esimdesk.engineering.tracks.report.ReadingReport;
import org.esimdesk.shared.fields.Limits;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.values.EsimKind;
import org.jspecify.annotations.Nullable;

/**
 * How a log was read, and what screening made of each track.
 *
 * @param tracks the gravest first
 * @param unseen the administrations whose registers the owner may not see, and about whose territory nothing is said
 */
record LogOverview(@Nullable ReadingReport reading, List<TrackSummary> tracks, List<Party> unseen) {
    /**
     * @param name what the log calls it
     * @param episodes those that need something or get advice
     */
    record TrackSummary(
            String name,
            @Nullable Ref terminal,
            EsimKind kind,
            boolean stationKnown,
            int positions,
            TrackResult result,
            long episodes,
            int omittedEpisodes) {}

    public List<TrackSummary> gravest() {
        return tracks.subList(0, Math.min(tracks.size(), Limits.LIST));
    }

    static LogOverview of(UploadedLog log, LogFiles files) {
        ReadingReport reading = log.read() == null ? null : files.report(log.read());
        if (log.screened() == null) {
            return new LogOverview(reading, List.of(), List.of());
        }
        LogResult result = files.result(log.screened());
        return new LogOverview(
                reading,
                result.tracks().stream()
                        .map(LogOverview::summary)
                        .sorted(Comparator.comparing(TrackSummary::result).reversed())
                        .toList(),
                result.unseen());
    }

    private static TrackSummary summary(LogResult.TrackOutcome track) {
        ScreenedTrack it = track.screened();
        return new TrackSummary(
                it.terminal(),
                track.terminal(),
                it.kind(),
                it.stationKnown(),
                it.positions(),
                it.result(),
                it.episodes().stream()
                        .filter(episode -> episode.kind().result().compareTo(TrackResult.ADVICE) >= 0)
                        .count(),
                it.omittedEpisodes());
    }
}
