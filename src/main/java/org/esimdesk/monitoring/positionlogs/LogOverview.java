package org.esimdesk.monitoring.positionlogs;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import org.esimdesk.engineering.screening.ScreenedTrack;
import org.esimdesk.engineering.screening.TrackResult;
import org.esimdesk.engineering.screening.Unchecked;
import org.esimdesk.engineering.tracks.ShipParticulars;
import org.esimdesk.engineering.tracks.report.LogExcerpt;
import org.esimdesk.engineering.tracks.report.ReadingReport;
import org.esimdesk.engineering.tracks.report.ReadingWarning;
import org.esimdesk.monitoring.positionlogs.LogEvent.ReadingRequested;
import org.esimdesk.shared.fields.FileRef;
import org.esimdesk.shared.fields.Limits;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.values.EsimKind;
import org.esimdesk.web.layout.MapScene;
import org.jspecify.annotations.Nullable;

/**
 * How a log was read, and what screening made of each track.
 *
 * @param tracks the gravest first
 * @param unseen the administrations whose registers the owner may not see, and about whose territory nothing is said
 * @param warnings about the reading
 * @param excerpt the first rows as they are written, also of a log that could not be read
 * @param instructions by which it was read
 * @param rememberedFrom the earlier log from which some of them were taken over
 */
record LogOverview(
        @Nullable ReadingReport reading,
        List<TrackSummary> tracks,
        List<Party> unseen,
        List<ReadingWarning> warnings,
        @Nullable LogExcerpt excerpt,
        ReadingInstructions instructions,
        @Nullable Ref rememberedFrom) {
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
            int omittedEpisodes,
            List<Unchecked> unchecked,
            ShipParticulars ship) {}

    public List<TrackSummary> gravest() {
        return tracks.subList(0, Math.min(tracks.size(), Limits.LIST));
    }

    static LogOverview of(UploadedLog log, LogFiles files) {
        ReadingReport reading = log.read() == null ? null : files.report(log.read());
        FileRef refused = log.rejected() == null ? null : log.rejected().excerpt();
        LogExcerpt excerpt = refused != null ? files.excerpt(refused) : (reading == null ? null : reading.excerpt());
        LogResult result = log.screened() == null
                ? new LogResult(List.of(), List.of(), reading == null ? List.of() : reading.warnings())
                : files.result(log.screened());
        ReadingRequested request = log.reading();
        return new LogOverview(
                reading,
                result.tracks().stream()
                        .map(LogOverview::summary)
                        .sorted(Comparator.comparing(TrackSummary::result).reversed())
                        .toList(),
                result.unseen(),
                result.warnings(),
                excerpt,
                request == null ? ReadingInstructions.NONE : request.instructions(),
                request == null ? null : request.rememberedFrom());
    }

    /** The page's forms that have the log read in another way. */
    public ReadingForm form() {
        return new ReadingForm(instructions, reading);
    }

    /** The tracks as they were read, with a mark where the first begins. */
    public MapScene scene(Messages messages) {
        List<ReadingReport.TrackSketch> sketch = reading == null ? List.of() : reading.sketch();
        return new MapScene(
                sketch.stream()
                        .map(track -> new MapScene.Line(track.id(), "unscreened", track.points()))
                        .toList(),
                sketch.stream()
                        .limit(1)
                        .map(track -> track.points().get(0))
                        .map(start -> new MapScene.Marker(
                                MapScene.MarkKind.POSITION,
                                messages.say("field.coversFrom"),
                                start.get(0),
                                start.get(1),
                                null))
                        .toList());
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
                it.omittedEpisodes(),
                it.unchecked(),
                requireNonNullElse(track.ship(), ShipParticulars.NONE));
    }
}
