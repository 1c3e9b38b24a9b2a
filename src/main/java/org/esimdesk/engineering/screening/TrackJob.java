package org.esimdesk.engineering.screening;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.esimdesk.engineering.atlas.Atlas;
import org.esimdesk.engineering.screening.Unchecked.UncheckedReason;
import org.esimdesk.engineering.tracks.Track;
import org.jspecify.annotations.Nullable;

/** The screening of one track. Its slices are checked on any thread, and their episodes are then joined in order on one. */
final class TrackJob {
    private final Atlas atlas;
    private final TerminalTrack subject;
    private final @Nullable PreparedStation station;
    private final int mostEpisodes;
    private final Gaps gaps;
    private final long[] changes;
    private final byte[] results;
    private final List<OpenEpisode> kept = new ArrayList<>();
    private Map<OpenEpisode.Topic, OpenEpisode> unfinished = Map.of();
    private final Map<UncheckedReason, Integer> unchecked = new EnumMap<>(UncheckedReason.class);
    private int omitted;

    TrackJob(Atlas atlas, TerminalTrack subject, @Nullable PreparedStation station, int mostEpisodes) {
        this.atlas = atlas;
        this.subject = subject;
        this.station = station;
        this.mostEpisodes = mostEpisodes;
        this.gaps = Gaps.of(subject.track(), subject.kind());
        this.changes = PermissionsCache.changesOf(subject.permissions());
        this.results = new byte[subject.track().size()];
    }

    int size() {
        return results.length;
    }

    EpisodeBuilder inspect(int from, int to) {
        EpisodeBuilder runs = new EpisodeBuilder();
        ProvisionCheck inspection =
                new ProvisionCheck(atlas, subject, station, new PermissionsCache(subject.permissions(), changes), runs);
        for (int index = from; index < to; index++) {
            runs.moveTo(index, ProvisionCheck.transmitted(subject.track(), index));
            if (gaps.before(index)) {
                runs.gap(gaps.stepMillis(index) / 60_000.0);
            }
            results[index] = inspection.inspect(index).rank();
        }
        return runs;
    }

    void gather(int from, int to, EpisodeBuilder slice) {
        slice.unchecked().forEach((reason, count) -> unchecked.merge(reason, count, Integer::sum));
        Map<OpenEpisode.Topic, OpenEpisode> reachingTheEnd = new HashMap<>();
        for (OpenEpisode run : slice.all()) {
            OpenEpisode earlier = run.first == from && !gaps.before(from) ? unfinished.get(run.topic) : null;
            if (earlier != null) {
                earlier.absorb(run);
            } else if (kept.size() < mostEpisodes) {
                kept.add(run);
            } else {
                omitted++;
            }
            if (run.last == to - 1) {
                reachingTheEnd.put(run.topic, earlier == null ? run : earlier);
            }
        }
        unfinished = reachingTheEnd;
    }

    ScreenedTrack finish(int mostDrawn) {
        int worst = 0;
        for (byte result : results) {
            worst = Math.max(worst, result);
        }
        Track track = subject.track();
        if (track.unusableRows() > 0) {
            unchecked.put(UncheckedReason.SET_ASIDE, track.unusableRows());
        }
        TrackResult result = TrackResult.ofRank(worst);
        // "Satellite out of view" already says why nothing was checked.
        boolean said = unchecked.isEmpty() || (result == TrackResult.OUT_OF_VIEW && unchecked.size() == 1);
        return new ScreenedTrack(
                track.id(),
                subject.kind(),
                station != null,
                size(),
                said ? result : result.orUnchecked(),
                kept.stream().flatMap(run -> run.episodes(track)).toList(),
                omitted,
                Polyline.of(gaps, results, mostDrawn),
                unchecked.entrySet().stream()
                        .map(entry -> new Unchecked(entry.getKey(), entry.getValue()))
                        .toList());
    }
}
