package org.esimdesk.desks;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.BiFunction;
import org.esimdesk.fields.Binder;
import org.esimdesk.fields.Entries;
import org.esimdesk.fields.FileRef;
import org.esimdesk.fields.Folded;
import org.esimdesk.store.Stamp;
import org.jspecify.annotations.Nullable;

/** The fields that say when and for whom an act was done. They go into its stamp, not its command. */
public final class Circumstances {

    public static final String ON_BEHALF_OF = "onBehalfOf";

    record Timing(@Folded @Nullable Instant occurredAt) {}

    public record FromLetter(String onBehalfOf, LocalDate letterDate, FileRef letter) {}

    private Circumstances() {}

    public static boolean fromLetter(Entries entries) {
        return !entries.texts(ON_BEHALF_OF).isEmpty();
    }

    /** Reads an act's input with its circumstances, or refuses with every bad field. */
    static <I extends Record, R> R read(
            Class<I> input, boolean dated, Binder binder, Stamp stamp, boolean letter, BiFunction<I, Stamp, R> act) {
        Optional<I> bound = binder.read(input);
        Optional<FromLetter> evidence = letter ? binder.read(FromLetter.class) : Optional.empty();
        Optional<Timing> timing = dated && !letter ? binder.read(Timing.class) : Optional.empty();
        binder.finish();
        Stamp complete = evidence.map(from -> stamp.from(new Stamp.Letter(from.letterDate(), from.letter())))
                .or(() -> timing.map(Timing::occurredAt).map(stamp::occurred))
                .orElse(stamp);
        return act.apply(bound.orElseThrow(), complete);
    }
}
