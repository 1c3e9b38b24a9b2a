package org.esimdesk.engineering.tracks.nmea;

import org.jspecify.annotations.Nullable;

/** The bits of one AIS message (Recommendation ITU-R M.1371), which its sentences give six to a character. */
final class AisPayload {

    /** A message fills five slots at most, which is 168 characters. */
    private static final int MOST_CHARACTERS = 256;

    private final byte[] sixes = new byte[MOST_CHARACTERS];
    private int length;

    void clear() {
        length = 0;
    }

    /** False if a character is none of the 64, or there are too many. */
    boolean append(char[] chars, int from, int to) {
        if (length + to - from > MOST_CHARACTERS) {
            return false;
        }
        for (int i = from; i < to; i++) {
            char c = chars[i];
            if (c < '0' || c > 'w' || (c > 'W' && c < '`')) {
                return false;
            }
            sixes[length++] = (byte) (c <= 'W' ? c - '0' : c - '0' - 8);
        }
        return true;
    }

    int bits() {
        return 6 * length;
    }

    /** Up to 31 bits. Those beyond the end are zeros. */
    int unsigned(int first, int bits) {
        long value = 0;
        int last = (first + bits - 1) / 6;
        for (int i = first / 6; i <= last; i++) {
            value = value << 6 | (i < length ? sixes[i] : 0);
        }
        return (int) (value >> (6 * (last + 1) - first - bits) & ((1L << bits) - 1));
    }

    int signed(int first, int bits) {
        return unsigned(first, bits) << (Integer.SIZE - bits) >> (Integer.SIZE - bits);
    }

    /** Null if it is empty. It ends at the first "@", which is the padding. */
    @Nullable
    String text(int first, int characters) {
        StringBuilder text = new StringBuilder(characters);
        for (int i = 0; i < characters && unsigned(first + 6 * i, 6) != 0; i++) {
            int code = unsigned(first + 6 * i, 6);
            text.append((char) (code < 32 ? code + '@' : code));
        }
        String stripped = text.toString().strip();
        return stripped.isEmpty() ? null : stripped;
    }
}
