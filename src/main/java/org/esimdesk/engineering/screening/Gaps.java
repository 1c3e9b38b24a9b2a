package org.esimdesk.engineering.screening;

import java.time.Duration;
import java.util.Arrays;
import org.esimdesk.engineering.tracks.Track;
import org.esimdesk.shared.values.EsimKind;

/** Finds the gaps in a track: steps between positions that are long both for its kind of terminal and for this log. */
record Gaps(Track track, long longestStepMillis) {
    private static final Duration AT_SEA = Duration.ofMinutes(30);
    private static final Duration ELSEWHERE = Duration.ofMinutes(10);
    private static final int USUAL_STEPS = 3;

    /** However seldom a log is written, a step of this many times the above is a gap. */
    private static final int LONGEST_STEP_FACTOR = 6;

    private static final int SAMPLES = 1_001;

    static Gaps of(Track track, EsimKind kind) {
        long least = (kind == EsimKind.MARITIME ? AT_SEA : ELSEWHERE).toMillis();
        long steps = Math.max(0, track.size() - 1);
        long[] sampled = new long[(int) Math.min(SAMPLES, steps)];
        for (int i = 0; i < sampled.length; i++) {
            int index = (int) (i * steps / sampled.length);
            sampled[i] = track.epochMillis(index + 1) - track.epochMillis(index);
        }
        Arrays.sort(sampled);
        long usual = sampled.length == 0 ? 0 : sampled[(sampled.length - 1) / 2];
        return new Gaps(track, Math.max(least, Math.min(LONGEST_STEP_FACTOR * least, USUAL_STEPS * usual)));
    }

    /** Whether there is a gap between this position and the one before it. */
    boolean before(int index) {
        return index > 0 && stepMillis(index) > longestStepMillis;
    }

    long stepMillis(int index) {
        return track.epochMillis(index) - track.epochMillis(index - 1);
    }
}
