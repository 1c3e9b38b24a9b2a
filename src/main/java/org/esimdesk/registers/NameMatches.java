package org.esimdesk.registers;

import java.util.List;
import java.util.function.Function;
import org.esimdesk.shared.refusal.Choice;
import org.esimdesk.shared.refusal.Refusal;

/** Picks the one register entry that a typed name means, or refuses with a question. */
public final class NameMatches {
    private NameMatches() {}

    /** Refuses with {@code unknownCode} if there is none, and asks if there are several. */
    public static <S extends RegisterEntry> S one(
            List<S> matches, String field, String text, String unknownCode, Function<S, Object> label) {
        if (matches.isEmpty()) {
            throw Refusal.invalid(field, unknownCode, text);
        }
        if (matches.size() > 1) {
            throw Refusal.ambiguous(
                    field,
                    matches.stream()
                            .map(entry -> new Choice(entry.id(), label.apply(entry)))
                            .toList());
        }
        return matches.get(0);
    }
}
