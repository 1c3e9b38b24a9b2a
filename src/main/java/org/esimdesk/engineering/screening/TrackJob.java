package org.esimdesk.engineering.screening;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.esimdesk.engineering.atlas.Atlas;
import org.esimdesk.engineering.tracks.Track;
import org.jspecify.annotations.Nullable;

/** The screening of one track. Its slices are inspected on any thread, and then gathered in their order on one. */
final class TrackJob {
    private final Atlas atlas;
    private final TerminalTrack subject;
    private final @Nullable PreparedStation radio;
    private final int mostEpisodes;
    private final Gaps gaps;
    private final long[] changes;
    private final byte[] results;
    private final List<OpenEpisode> kept = new ArrayList<>();
    private Map<OpenEpisode.Topic, OpenEpisode> unfinished = Map.of();
    private int omitted;

    TrackJob(Atlas atlas, TerminalTrack subject, @Nullable PreparedStation radio, int mostEpisodes) {
        this.atlas = atlas;
        this.subject = subject;
        this.radio = radio;
        this.mostEpisodes = mostEpisodes;
        this.gaps = Gaps.of(subject.track(), subject.kind());
        this.changes = PermissionsCache.changesOf(subject.permissions());
        this.results = new byte[subject.track().size()];
    }

    int size() {
        return results.length;
    }

    List<OpenEpisode> inspect(int from, int to) {
        EpisodeBuilder runs = new EpisodeBuilder();
        ProvisionCheck inspection =
                new ProvisionCheck(atlas, subject, radio, new PermissionsCache(subject.permissions(), changes), runs);
        for (int index = from; index < to; index++) {
            runs.moveTo(index, ProvisionCheck.transmitted(subject.track(), index));
            if (gaps.before(index)) {
                runs.gap(gaps.stepMillis(index) / 60_000.0);
            }
            results[index] = inspection.inspect(index).rank();
        }
        return runs.all();
    }

    void gather(int from, int to, List<OpenEpisode> runs) {
        Map<OpenEpisode.Topic, OpenEpisode> reachingTheEnd = new HashMap<>();
        for (OpenEpisode run : runs) {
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
        return new ScreenedTrack(
                track.id(),
                subject.kind(),
                radio != null,
                size(),
                TrackResult.ofRank(worst),
                kept.stream().flatMap(run -> run.episodes(track)).toList(),
                omitted,
                Polyline.of(gaps, results, mostDrawn));
    }
}
