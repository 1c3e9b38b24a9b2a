package org.esimdesk.engineering.screening;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.esimdesk.engineering.atlas.Atlas;
import org.esimdesk.engineering.stations.Station;

/** Turns tracks into episodes. The result is the same on any number of threads. */
public final class Screening {
    /** For a whole log. Tracks share it by their sizes, but each may have {@link #EPISODES_FOR_ANY_TRACK}. */
    public static final int MOST_EPISODES = 200_000;

    public static final int EPISODES_FOR_ANY_TRACK = 200;

    /** Positions kept for drawing a whole log, shared in the same way, from 8 to 1,000 for a track. */
    public static final int MOST_DRAWN = 50_000;

    static final int SLICE = 8_192;

    private static final int FEWEST_DRAWN_OF_A_TRACK = 8;
    private static final int MOST_DRAWN_OF_A_TRACK = 1_000;

    /** Follows a screening, on the thread that asked for it, every few thousand positions. */
    public interface Watcher {
        Watcher NONE = (done, total) -> true;

        /** @return false to cancel */
        boolean goOn(long donePositions, long totalPositions);
    }

    private record Slice(TrackJob job, int from, int to, EpisodeBuilder runs) {}

    private final List<ScreenedTrack> screened = new ArrayList<>();
    private final long total;
    private final Watcher watcher;
    private long done;

    private Screening(long total, Watcher watcher) {
        this.total = total;
        this.watcher = watcher;
    }

    /** One track, on the calling thread. */
    public static ScreenedTrack of(Atlas atlas, TerminalTrack subject) {
        return of(atlas, List.of(subject), 1, Watcher.NONE).tracks().get(0);
    }

    /** @throws CancellationException if the watcher cancels it */
    public static ScreenedLog of(Atlas atlas, List<TerminalTrack> subjects, int threads, Watcher watcher) {
        Screening screening = new Screening(
                subjects.stream().mapToLong(subject -> subject.track().size()).sum(), watcher);
        Map<Station, PreparedStation> stations = new HashMap<>();
        try (OrderedExecutor<Slice> workers = new OrderedExecutor<>(threads, screening::gather)) {
            for (TerminalTrack subject : subjects) {
                Station station = subject.station();
                int size = subject.track().size();
                int mostEpisodes = Math.max(EPISODES_FOR_ANY_TRACK, screening.share(MOST_EPISODES, size));
                TrackJob job = new TrackJob(
                        atlas,
                        subject,
                        station == null ? null : stations.computeIfAbsent(station, PreparedStation::new),
                        mostEpisodes);
                for (int start = 0; start == 0 || start < size; start += SLICE) {
                    int from = start;
                    int to = Math.min(size, start + SLICE);
                    workers.submit(() -> new Slice(job, from, to, job.inspect(from, to)));
                }
            }
            workers.finish();
        }
        return new ScreenedLog(atlas.identity(), List.copyOf(screening.screened));
    }

    private void gather(Slice slice) {
        slice.job.gather(slice.from, slice.to, slice.runs);
        if (slice.to == slice.job.size()) {
            screened.add(slice.job.finish(
                    Math.max(FEWEST_DRAWN_OF_A_TRACK, Math.min(MOST_DRAWN_OF_A_TRACK, share(MOST_DRAWN, slice.to)))));
        }
        done += slice.to - slice.from;
        if (!watcher.goOn(done, total)) {
            throw new CancellationException();
        }
    }

    private int share(int whole, int positions) {
        return (int) ((long) whole * positions / Math.max(1, total));
    }
}
