package org.esimdesk.cases.shortcuts;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;
import org.esimdesk.eventstore.axon.StreamAggregate;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.shared.fields.Inline;
import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.parties.Party;
import org.jspecify.annotations.Nullable;

/** A query of the list of cases, which a party keeps under a name. */
record SavedFilter(String id, Party party, NamedQuery choosing, boolean discarded) {

    static final StreamType<SavedFilter, FilterEvent> STREAM = new StreamType<>(
            "saved-filter", FilterEvent.class, SavedFilterAggregate.class, SavedFilter::after, SavedFilter::rows);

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

    record SavedFilterRow(String id, Party party, boolean discarded, String searchKey) {}

    private static SavedFilter after(@Nullable SavedFilter before, RecordedEvent<FilterEvent> recorded) {
        return recorded.event() instanceof FilterEvent.Saved saved
                ? new SavedFilter(recorded.stream(), recorded.metadata().party(), saved.choosing(), false)
                : new SavedFilter(
                        recorded.stream(), recorded.metadata().party(), requireNonNull(before).choosing, true);
    }

    private List<Record> rows() {
        return List.of(new SavedFilterRow(id, party, discarded, TypedText.searchKey(choosing.name)));
    }

    static final class SavedFilterAggregate extends StreamAggregate<SavedFilter, FilterEvent> {

        @Override
        protected StreamType<SavedFilter, FilterEvent> type() {
            return STREAM;
        }

        @CommandHandler
        @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
        void handle(SaveFilter save, EventMetadata metadata) {
            start(save.id(), new FilterEvent.Saved(save.choosing()), metadata);
        }

        @CommandHandler
        void handle(ShortcutResource.Discard unused, EventMetadata metadata) {
            record(new FilterEvent.Discarded(), metadata);
        }
    }
}
