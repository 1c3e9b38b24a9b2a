package org.esimdesk.teamwork;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;
import org.esimdesk.fields.Inline;
import org.esimdesk.fields.Prose;
import org.esimdesk.parties.Party;
import org.esimdesk.store.Recorded;
import org.esimdesk.store.Stamp;
import org.esimdesk.store.StreamAggregate;
import org.esimdesk.store.StreamType;
import org.esimdesk.typed.TypedText;
import org.jspecify.annotations.Nullable;

/** A query of the list of cases, which a party keeps under a name. */
record SavedFilter(String id, Party party, Choosing choosing, boolean discarded) {

    static final StreamType<SavedFilter, FilterEvent> STREAM =
            new StreamType<>("saved-filter", FilterEvent.class, Aggregate.class, SavedFilter::after, SavedFilter::rows);

    /** @param query as in {@code state=reported&assignee=me} */
    record Choosing(String name, @Prose String query) {

        public String path() {
            return "/cases?" + query;
        }
    }

    sealed interface FilterEvent {

        record Saved(@Inline Choosing choosing) implements FilterEvent {}

        record Discarded() implements FilterEvent {}
    }

    record Save(String id, Choosing choosing) {}

    record SavedFilterRow(String id, Party party, boolean discarded, String searchKey) {}

    private static SavedFilter after(@Nullable SavedFilter before, Recorded<FilterEvent> recorded) {
        return recorded.event() instanceof FilterEvent.Saved saved
                ? new SavedFilter(recorded.stream(), recorded.stamp().party(), saved.choosing(), false)
                : new SavedFilter(recorded.stream(), recorded.stamp().party(), requireNonNull(before).choosing, true);
    }

    private List<Record> rows() {
        return List.of(new SavedFilterRow(id, party, discarded, TypedText.searchKey(choosing.name)));
    }

    static final class Aggregate extends StreamAggregate<SavedFilter, FilterEvent> {

        @Override
        protected StreamType<SavedFilter, FilterEvent> type() {
            return STREAM;
        }

        @CommandHandler
        @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
        void handle(Save save, Stamp stamp) {
            start(save.id(), new FilterEvent.Saved(save.choosing()), stamp);
        }

        @CommandHandler
        void handle(ShelfDesk.Discard unused, Stamp stamp) {
            record(new FilterEvent.Discarded(), stamp);
        }
    }
}
