package org.esimdesk.web.resources;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.BiFunction;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.shared.fields.Binder;
import org.esimdesk.shared.fields.FileRef;
import org.esimdesk.shared.fields.Folded;
import org.esimdesk.shared.fields.FormData;
import org.jspecify.annotations.Nullable;

/** The fields that say when and for whom an act was done. They go into its stamp, not its command. */
public final class MetadataFields {

    public static final String ON_BEHALF_OF = "onBehalfOf";

    record Timing(@Folded @Nullable Instant occurredAt) {}

    public record FromLetter(String onBehalfOf, LocalDate letterDate, FileRef letter) {}

    private MetadataFields() {}

    public static boolean fromLetter(FormData formData) {
        return !formData.texts(ON_BEHALF_OF).isEmpty();
    }

    /** Reads an act's input with its circumstances, or refuses with every bad field. */
    static <I extends Record, R> R read(
            Class<I> input,
            boolean dated,
            Binder binder,
            EventMetadata metadata,
            boolean letter,
            BiFunction<I, EventMetadata, R> act) {
        Optional<I> bound = binder.read(input);
        Optional<FromLetter> evidence = letter ? binder.read(FromLetter.class) : Optional.empty();
        Optional<Timing> timing = dated && !letter ? binder.read(Timing.class) : Optional.empty();
        binder.finish();
        EventMetadata complete = evidence.map(
                        from -> metadata.from(new EventMetadata.Letter(from.letterDate(), from.letter())))
                .or(() -> timing.map(Timing::occurredAt).map(metadata::occurred))
                .orElse(metadata);
        return act.apply(bound.orElseThrow(), complete);
    }
}
