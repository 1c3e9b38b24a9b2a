package org.esimdesk.web.search;

import java.util.Optional;

/**
 * A term's first letters as a number, a byte for each and two for an ideograph. Every term that begins with it lies between
 * the two ends. Letters can share a byte, so this only yields candidates.
 */
record PrefixRange(long lowest, long highest) {

    /** Shorter words are too common to narrow a search, and would be a third of the index. */
    private static final int FEWEST_BYTES = 3;

    static Optional<PrefixRange> of(String term) {
        long packed = 0;
        int free = Long.SIZE;
        for (int at = 0; at < term.length() && free > 0; at++) {
            char letter = term.charAt(at);
            int bits = Math.min(free, Character.isIdeographic(letter) ? Character.SIZE : Byte.SIZE);
            free -= bits;
            packed |= (letter & ((1L << bits) - 1)) << free;
        }
        return Long.SIZE - free < FEWEST_BYTES * Byte.SIZE
                ? Optional.empty()
                : Optional.of(new PrefixRange(packed, packed | ((1L << free) - 1)));
    }
}
