package org.esimdesk.shared.merkle;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.esimdesk.shared.refusal.Phrase;

/** What a check found wrong. It keeps the first few, and counts the rest. */
public final class AuditFindings {
    private static final int MOST_KEPT = 100;

    private final List<Phrase> kept = new ArrayList<>();
    private long count;

    /** @param code the message {@code finding.CODE} */
    public void add(String code, Object... arguments) {
        if (count++ < MOST_KEPT) {
            kept.add(Phrase.of("finding." + code, arguments));
        }
    }

    public boolean none() {
        return count == 0;
    }

    public List<Phrase> all() {
        return count <= MOST_KEPT
                ? List.copyOf(kept)
                : Stream.concat(kept.stream(), Stream.of(Phrase.of("finding.more", count - MOST_KEPT)))
                        .toList();
    }
}
