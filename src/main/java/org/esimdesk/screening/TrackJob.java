package org.esimdesk.screening;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.esimdesk.maps.Atlas;
import org.esimdesk.tracks.Track;
import org.jspecify.annotations.Nullable;

/** The screening of one track. Its slices are inspected on any thread, and then gathered in their order on one. */
final class TrackJob {
    private final Atlas atlas;
    private final Subject subject;
    private final @Nullable Radio radio;
    private final int mostEpisodes;
    private final Gaps gaps;
    private final long[] changes;
    private final byte[] results;
    private final List<Run> kept = new ArrayList<>();
    private Map<Run.Topic, Run> unfinished = Map.of();
    private int omitted;

    TrackJob(Atlas atlas, Subject subject, @Nullable Radio radio, int mostEpisodes) {
        this.atlas = atlas;
        this.subject = subject;
        this.radio = radio;
        this.mostEpisodes = mostEpisodes;
        this.gaps = Gaps.of(subject.track(), subject.kind());
        this.changes = InForce.changesOf(subject.permissions());
        this.results = new byte[subject.track().size()];
    }

    int size() {
        return results.length;
    }

    List<Run> inspect(int from, int to) {
        Runs runs = new Runs();
        Inspection inspection =
                new Inspection(atlas, subject, radio, new InForce(subject.permissions(), changes), runs);
        for (int index = from; index < to; index++) {
            runs.moveTo(index, Inspection.transmitted(subject.track(), index));
            if (gaps.before(index)) {
                runs.gap(gaps.stepMillis(index) / 60_000.0);
            }
            results[index] = inspection.inspect(index).rank();
        }
        return runs.all();
    }

    void gather(int from, int to, List<Run> runs) {
        Map<Run.Topic, Run> reachingTheEnd = new HashMap<>();
        for (Run run : runs) {
            Run earlier = run.first == from && !gaps.before(from) ? unfinished.get(run.topic) : null;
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
