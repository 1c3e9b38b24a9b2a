package org.esimdesk.cases.shortcuts;

import static java.util.Objects.requireNonNull;

import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.shared.fields.Inline;
import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.web.search.Indexed;
import org.jspecify.annotations.Nullable;

/** A query of the list of cases, which a party keeps under a name. */
record SavedFilter(String id, Party party, NamedQuery choosing, boolean discarded) implements Indexed {

    static final StreamType<SavedFilter, FilterEvent> STREAM =
            new StreamType<>("saved-filter", FilterEvent.class, SavedFilter::after);

    /** @param query as in {@code state=reported&assignee=me} */
    record NamedQuery(String name, @Prose String query) {

        public String path() {
            return "/cases?" + query;
        }
    }

    sealed interface FilterEvent {

        record Saved(@Inline NamedQuery choosing) implements FilterEvent {}

        record Discarded() implements FilterEvent {}
    }

    record SaveFilter(String id, NamedQuery choosing) {}

    @Override
    public String searchKey() {
        return TypedText.searchKey(choosing.name);
    }

    private static SavedFilter after(@Nullable SavedFilter before, RecordedEvent<FilterEvent> recorded) {
        return recorded.event() instanceof FilterEvent.Saved saved
                ? new SavedFilter(recorded.stream(), recorded.metadata().party(), saved.choosing(), false)
                : new SavedFilter(
                        recorded.stream(), recorded.metadata().party(), requireNonNull(before).choosing, true);
    }
}
