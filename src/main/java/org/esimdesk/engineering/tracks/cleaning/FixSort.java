package org.esimdesk.engineering.tracks.cleaning;

import org.esimdesk.engineering.tracks.Fixes;

/** Sorts a range of positions by radix, so that the time grows in proportion to the rows, in whatever order they are. */
final class FixSort {

    /** What to sort by. */
    @FunctionalInterface
    interface SortKey {
        long of(Fixes fixes, int index);
    }

    private static final int MOST_BITS = 11;

    private FixSort() {}

    /** @param spare working room, whose range of the same indexes is overwritten */
    static void sort(Fixes fixes, int from, int to, SortKey key, Fixes spare, Runnable onProgress) {
        long least = Long.MAX_VALUE;
        long most = Long.MIN_VALUE;
        boolean sorted = true;
        for (int i = from; i < to; i++) {
            long value = key.of(fixes, i);
            sorted &= value >= most;
            least = Math.min(least, value);
            most = Math.max(most, value);
        }
        if (sorted) {
            return;
        }
        int bits = Math.min(MOST_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(to - from) + 2);
        int passes = (Long.SIZE - Long.numberOfLeadingZeros(most - least) + bits - 1) / bits;
        for (int pass = 0; pass < passes; pass++) {
            long base = least;
            int shift = pass * bits;
            SortKey digit = (in, index) -> ((key.of(in, index) - base) >>> shift) & ((1L << bits) - 1);
            spread(pass % 2 == 0 ? fixes : spare, from, to, digit, bits, pass % 2 == 0 ? spare : fixes);
            onProgress.run();
        }
        for (int i = from; passes % 2 == 1 && i < to; i++) {
            spare.copy(i, fixes, i);
        }
    }

    private static void spread(Fixes source, int from, int to, SortKey digit, int bits, Fixes target) {
        int[] next = new int[(1 << bits) + 1];
        next[0] = from;
        for (int i = from; i < to; i++) {
            next[(int) digit.of(source, i) + 1]++;
        }
        for (int value = 1; value < next.length; value++) {
            next[value] += next[value - 1];
        }
        for (int i = from; i < to; i++) {
            source.copy(i, target, next[(int) digit.of(source, i)]++);
        }
    }
}
