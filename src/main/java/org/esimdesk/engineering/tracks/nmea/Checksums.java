package org.esimdesk.engineering.tracks.nmea;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.esimdesk.engineering.tracks.SetAsideReason;
import org.esimdesk.shared.tabular.Row;
import org.jspecify.annotations.Nullable;

/** Tells a sentence that was cut short from one whose instrument writes no checksums. */
final class Checksums {

    private static final int LINES_AHEAD = 500;

    /** For each type of sentence, how many more had a checksum than had none. */
    private final Map<Integer, Long> surplus = new HashMap<>();

    private final Set<Integer> repeatedWithout = new HashSet<>();
    private boolean any;

    /** @param start of the file, so that even its first line can be judged */
    Checksums(String start) {
        NmeaSentence sentence = new NmeaSentence();
        Set<Integer> without = new HashSet<>();
        start.lines().limit(LINES_AHEAD).forEach(line -> {
            if (sentence.find(Row.of(0, List.of(line)))) {
                any |= sentence.hasChecksum();
                surplus.merge(type(sentence), sentence.hasChecksum() ? 1L : -1L, Long::sum);
                if (!sentence.hasChecksum() && !without.add(type(sentence))) {
                    repeatedWithout.add(type(sentence));
                }
            }
        });
    }

    /** Null if the sentence can be trusted. */
    @Nullable
    SetAsideReason fault(NmeaSentence sentence) {
        if (sentence.hasChecksum()) {
            any = true;
            return sentence.isIntact() ? null : SetAsideReason.BAD_CHECKSUM;
        }
        int type = type(sentence);
        boolean habit = repeatedWithout.contains(type) && surplus.getOrDefault(type, 0L) < 0;
        return any && !habit ? SetAsideReason.CUT_SHORT : null;
    }

    /** The talker and the type, as in GPRMC. */
    private static int type(NmeaSentence sentence) {
        return String.valueOf(sentence.chars(), sentence.start(0), 5).hashCode();
    }
}
