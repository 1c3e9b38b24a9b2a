package org.esimdesk.shared.parsing;

import java.util.List;
import java.util.function.Function;
import org.esimdesk.shared.refusal.Choice;
import org.esimdesk.shared.refusal.Refusal;

/** Never guesses between two readings. */
final class Ambiguity {

    private Ambiguity() {}

    /** The only one of one or more meanings; where they differ, a refusal that offers each. */
    public static <T> T only(List<T> meanings, Function<T, Choice> offer) {
        List<T> distinct = meanings.stream().distinct().toList();
        if (distinct.size() > 1) {
            throw Refusal.ambiguous("", distinct.stream().map(offer).toList());
        }
        return distinct.get(0);
    }
}
