package org.esimdesk.web.resources;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.shared.fields.Binder;
import org.esimdesk.shared.fields.FileRef;
import org.esimdesk.shared.fields.Folded;
import org.esimdesk.shared.fields.FormData;
import org.esimdesk.shared.fields.InputFormat;
import org.jspecify.annotations.Nullable;

/** The fields that say when and for whom an act was done. They go into its events' metadata, and not into its command. */
public final class MetadataFields {

    public static final String ON_BEHALF_OF = "onBehalfOf";

    record Timing(@Folded @Nullable Instant occurredAt) {}

    public record FromLetter(String onBehalfOf, LocalDate letterDate, FileRef letter) {}

    private MetadataFields() {}

    public static boolean fromLetter(FormData formData) {
        return !formData.texts(ON_BEHALF_OF).isEmpty();
    }

    /** An action's input, and the metadata that its events will carry. */
    record BoundInput<I>(I input, EventMetadata metadata) {}

    /** Reads an action's input together with these fields, or refuses with every bad field. */
    static <I extends Record> BoundInput<I> bind(
            Class<I> input, boolean dated, FormData formData, InputFormat format, EventMetadata metadata) {
        Binder binder = new Binder(formData, format);
        boolean letter = fromLetter(formData);
        Optional<I> bound = binder.read(input);
        Optional<FromLetter> evidence = letter ? binder.read(FromLetter.class) : Optional.empty();
        Optional<Timing> timing = dated && !letter ? binder.read(Timing.class) : Optional.empty();
        binder.finish();
        EventMetadata complete = evidence.map(
                        from -> metadata.from(new EventMetadata.Letter(from.letterDate(), from.letter())))
                .or(() -> timing.map(Timing::occurredAt).map(metadata::occurred))
                .orElse(metadata);
        return new BoundInput<>(bound.orElseThrow(), complete);
    }
}
