package org.esimdesk.engineering.tracks.rows;

import java.util.Comparator;
import java.util.List;
import org.esimdesk.engineering.tracks.Fix;
import org.esimdesk.engineering.tracks.Fixes;

/** One of a log's first positions, by which a reader judges whether some rows are about one terminal or several. */
public record SampledPosition(long time, long place) {

    /** Faster than any airliner, so that it holds for every kind of terminal. */
    private static final double FASTEST_M_PER_MILLI = 0.5;

    private static final double SCATTER_M = 500;
    private static final long SLACK_MILLIS = 10_000;

    public static SampledPosition of(long time, Fix fix) {
        return new SampledPosition(time, Fixes.pair(fix.latitude, fix.longitude));
    }

    /** The steps that one terminal would not make: those that are too fast, and those that go straight back. */
    public static int oddSteps(List<SampledPosition> positions) {
        List<SampledPosition> track = positions.stream()
                .sorted(Comparator.comparingLong(SampledPosition::time))
                .toList();
        int odd = 0;
        for (int i = 1; i < track.size(); i++) {
            SampledPosition here = track.get(i);
            SampledPosition before = track.get(i - 1);
            double metres = Fixes.metres(before.place, here.place);
            long millis = here.time - before.time;
            boolean back = i > 1 && Fixes.metres(track.get(i - 2).place, here.place) < metres / 2;
            odd += metres > SCATTER_M
                            && (back
                                    || millis == 0
                                    || metres > SCATTER_M + FASTEST_M_PER_MILLI * (double) (millis + SLACK_MILLIS))
                    ? 1
                    : 0;
        }
        return odd;
    }

    /** Whether they follow each other in time and place, but for a few wild fixes. */
    public static boolean areOneTrack(List<SampledPosition> positions) {
        long times =
                positions.stream().mapToLong(SampledPosition::time).distinct().count();
        return positions.size() > 1 && times * 2 > positions.size() && oddSteps(positions) * 5 < positions.size();
    }
}
