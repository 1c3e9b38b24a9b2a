package org.esimdesk.engineering.screening;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.esimdesk.engineering.tracks.Track;

/** The periods that a track covers: the time between positions that have no gap, and two minutes on either side. */
final class Coverage {
    /** The victim's clock and the log's may differ by this much. */
    static final long SLACK_MILLIS = 120_000;

    private Coverage() {}

    /** The last position at or before a time, or -1. */
    static int indexAt(Track track, long epochMillis) {
        int low = -1;
        int high = track.size();
        while (high - low > 1) {
            int middle = (low + high) / 2;
            if (track.epochMillis(middle) <= epochMillis) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The parts of a period that none of the tracks covers. */
    static List<Span> uncovered(Span period, List<Gaps> tracks) {
        List<Span> left = List.of(period);
        for (Gaps gaps : tracks) {
            left = left.stream().flatMap(span -> uncovered(span, gaps).stream()).toList();
        }
        return left;
    }

    private static List<Span> uncovered(Span span, Gaps gaps) {
        Track track = gaps.track();
        long from = span.from().toEpochMilli();
        long until = span.until().toEpochMilli();
        List<Span> left = new ArrayList<>();
        // The step at an index is the one that ends there; those before the first and after the last are endless.
        int last = indexAt(track, until + SLACK_MILLIS) + 1;
        for (int index = Math.max(0, indexAt(track, from - SLACK_MILLIS)); index <= last; index++) {
            if (index == 0 || index == track.size() || gaps.before(index)) {
                long lost = index == 0 ? Long.MIN_VALUE : track.epochMillis(index - 1) + SLACK_MILLIS;
                long found = index == track.size() ? Long.MAX_VALUE : track.epochMillis(index) - SLACK_MILLIS;
                if (lost < until && found > from) {
                    left.add(new Span(
                            Instant.ofEpochMilli(Math.max(from, lost)), Instant.ofEpochMilli(Math.min(until, found))));
                }
            }
        }
        return left;
    }
}
