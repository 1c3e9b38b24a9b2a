package org.esimdesk.engineering.tracks.cleaning;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.esimdesk.engineering.tracks.ColumnMemory;
import org.esimdesk.engineering.tracks.Fixes;
import org.esimdesk.engineering.tracks.LongColumn;

/**
 * Finds the most positions that one terminal could have visited in turn. Comparing each with the last accepted one
 * would let a wild first fix condemn the whole track.
 *
 * <p>The chains form a tree, of which a few tips are followed. Each position joins the longest chain that can reach it,
 * at its tip or further back. Skip links make that search logarithmic.
 */
final class LongestChain {

    private static final int MOST_TIPS = 8;
    private static final int ROOT = -1;

    private final LongColumn links;
    private final LongColumn lengths;

    /** The last positions of the chains that are still followed, in order of time. */
    private final int[] tips = new int[MOST_TIPS + 1];

    private int tipCount;
    private int first;

    LongestChain(ColumnMemory memory) {
        links = memory.column();
        lengths = memory.column();
    }

    /** Gives each position that is not on the longest chain, from the last to the first. */
    void outliers(SpeedCheck speed, int from, int to, IntConsumer outlier, Runnable onProgress) {
        first = from;
        tipCount = 0;
        for (int fix = from; fix < to; fix++) {
            attach(fix, bestParent(speed, fix));
            if ((fix & 0xFFFF) == 0) {
                onProgress.run();
            }
        }
        int kept = tips[0];
        for (int i = 1; i < tipCount; i++) {
            int tip = tips[i];
            if (length(tip) > length(kept) || (length(tip) == length(kept) && step(speed, tip) < step(speed, kept))) {
                kept = tip;
            }
        }
        for (int fix = to - 1; fix >= from; fix--) {
            if (fix == kept) {
                kept = parent(fix);
            } else {
                outlier.accept(fix);
            }
        }
    }

    private int bestParent(SpeedCheck speed, int fix) {
        int best = ROOT;
        int longest = 0;
        for (int i = tipCount - 1; i >= 0; i--) {
            int found = length(tips[i]) < longest ? ROOT : lastThatReaches(speed, tips[i], fix);
            int length = length(found);
            if (length > longest
                    || (length == longest
                            && found != best
                            && speed.metresBetween(found, fix) < speed.metresBetween(best, fix))) {
                best = found;
                longest = length;
            }
        }
        return best;
    }

    private int lastThatReaches(SpeedCheck speed, int tip, int fix) {
        int node = tip;
        while (node != ROOT && !speed.possible(node, fix)) {
            int skip = skip(node);
            node = skip != ROOT && !speed.possible(skip, fix) ? skip : parent(node);
        }
        return node;
    }

    private void attach(int fix, int parent) {
        int skip = skip(parent);
        boolean even = length(parent) - length(skip) == length(skip) - length(skip(skip));
        links.set(fix - first, Fixes.pair(parent, even ? skip(skip) : parent));
        lengths.set(fix - first, length(parent) + 1L);
        int replaced = 0;
        while (replaced < tipCount && tips[replaced] != parent) {
            replaced++;
        }
        tips[tipCount++] = fix;
        if (replaced < tipCount - 1) {
            dropTip(replaced);
        } else if (tipCount > MOST_TIPS) {
            dropTip(isLongest(tips[0]) ? 1 : 0);
        }
    }

    private boolean isLongest(int tip) {
        return Arrays.stream(tips, 0, tipCount).allMatch(other -> length(other) <= length(tip));
    }

    private void dropTip(int index) {
        System.arraycopy(tips, index + 1, tips, index, --tipCount - index);
    }

    private double step(SpeedCheck speed, int node) {
        return parent(node) == ROOT ? 0 : speed.metresBetween(parent(node), node);
    }

    private int parent(int node) {
        return (int) (links.get(node - first) >> 32);
    }

    private int skip(int node) {
        return node == ROOT ? ROOT : (int) links.get(node - first);
    }

    private int length(int node) {
        return node == ROOT ? 0 : (int) lengths.get(node - first);
    }
}
