package org.esimdesk.engineering.screening;

import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.esimdesk.engineering.atlas.Wgs84;
import org.esimdesk.engineering.tracks.Track;

/** Thins a track for drawing. A leg that stands for several positions takes the most serious of their results. */
final class Polyline {

    private final Track track;
    private final Gaps gaps;
    private final byte[] results;
    private final List<Stretch> stretches = new ArrayList<>();
    private List<List<Double>> points = new ArrayList<>();
    private int result;
    private int begun;

    private Polyline(Gaps gaps, byte[] results) {
        this.track = gaps.track();
        this.gaps = gaps;
        this.results = results;
    }

    /** @param most positions to keep, at least 8. Each can become four points, where stretches meet or are cut at 180°. */
    static List<Stretch> of(Gaps gaps, byte[] results, int most) {
        Polyline line = new Polyline(gaps, results);
        if (results.length > 0) {
            line.draw(line.kept(most));
        }
        return line.stretches;
    }

    private BitSet kept(int most) {
        int last = results.length - 1;
        BitSet kept = new BitSet();
        if (last < most) {
            kept.set(0, last + 1);
            return kept;
        }
        for (int index = 1; index <= last; index++) {
            if (gaps.before(index)) {
                kept.set(index - 1, index + 1);
            } else if (results[index] != results[index - 1]) {
                kept.set(index);
            }
        }
        if (kept.cardinality() > most / 2) {
            kept.clear();
        }
        int legs = (most - kept.cardinality() - 1) / 2;
        for (int leg = 0; leg < legs; leg++) {
            int from = (int) (last * (long) leg / legs);
            kept.set(from);
            kept.set(corner(from, (int) (last * (leg + 1L) / legs)));
        }
        kept.set(last);
        return kept;
    }

    /** Of the positions between two others, the one furthest off the straight line: it keeps the track's shape. */
    private int corner(int from, int to) {
        int corner = from;
        double longest = 0;
        for (int index = from + 1; index < to; index++) {
            double detour = degrees(from, index) + degrees(index, to);
            if (detour > longest) {
                longest = detour;
                corner = index;
            }
        }
        return corner;
    }

    private double degrees(int from, int to) {
        double east = Wgs84.eastward(track.longitude(from), track.longitude(to));
        double north = track.latitude(to) - track.latitude(from);
        return Math.sqrt(east * east + north * north);
    }

    private void draw(BitSet kept) {
        for (int from = 0, to; from >= 0; from = to) {
            to = kept.nextSetBit(from + 1);
            boolean joined = to >= 0;
            int worst = results[from];
            for (int index = from + 1; index <= to; index++) {
                joined &= !gaps.before(index);
                worst = index < to ? Math.max(worst, results[index]) : worst;
            }
            if (!points.isEmpty() && worst != result) {
                end(from);
            }
            if (points.isEmpty()) {
                result = worst;
                begun = from;
                add(track.latitude(from), track.longitude(from));
            }
            if (joined) {
                leg(from, to);
            } else {
                end(from);
            }
        }
    }

    private void leg(int from, int to) {
        double start = track.longitude(from);
        if (Math.abs(track.longitude(to) - start) > 180) {
            double side = Math.copySign(180, start);
            double east = Wgs84.eastward(start, track.longitude(to));
            double share = east == 0 ? 0 : (side - start) / east;
            double latitude = track.latitude(from) + share * (track.latitude(to) - track.latitude(from));
            add(latitude, side);
            end(from);
            begun = to;
            add(latitude, -side);
        }
        add(track.latitude(to), track.longitude(to));
    }

    private void add(double latitude, double longitude) {
        points.add(List.of(Math.round(latitude * 1e5) / 1e5, Math.round(longitude * 1e5) / 1e5));
    }

    private void end(int index) {
        stretches.add(new Stretch(
                TrackResult.ofRank(result),
                Instant.ofEpochMilli(track.epochMillis(begun)),
                Instant.ofEpochMilli(track.epochMillis(index)),
                points));
        points = new ArrayList<>();
    }
}
