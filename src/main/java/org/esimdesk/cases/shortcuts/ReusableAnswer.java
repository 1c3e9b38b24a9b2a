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

/** A text that a party's officers put into the forms of its cases. */
record ReusableAnswer(String id, Party party, Wording wording, boolean discarded) {

    static final StreamType<ReusableAnswer, AnswerEvent> STREAM = new StreamType<>(
            "answer", AnswerEvent.class, ReusableAnswerAggregate.class, ReusableAnswer::after, ReusableAnswer::rows);

    record Wording(String name, @Prose String text) {}

    sealed interface AnswerEvent {

        record Saved(@Inline Wording wording) implements AnswerEvent {}

        record Discarded() implements AnswerEvent {}
    }

    record SaveAnswer(String id, Wording wording) {}

    record AnswerRow(String id, Party party, boolean discarded, String nameKey, String searchKey) {}

    private static ReusableAnswer after(@Nullable ReusableAnswer before, RecordedEvent<AnswerEvent> recorded) {
        return recorded.event() instanceof AnswerEvent.Saved saved
                ? new ReusableAnswer(recorded.stream(), recorded.metadata().party(), saved.wording(), false)
                : new ReusableAnswer(
                        recorded.stream(), recorded.metadata().party(), requireNonNull(before).wording, true);
    }

    private List<Record> rows() {
        return List.of(new AnswerRow(
                id, party, discarded, TypedText.searchKey(wording.name), wording.name + " " + wording.text));
    }

    static final class ReusableAnswerAggregate extends StreamAggregate<ReusableAnswer, AnswerEvent> {

        @Override
        protected StreamType<ReusableAnswer, AnswerEvent> type() {
            return STREAM;
        }

        @CommandHandler
        @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
        void handle(SaveAnswer save, EventMetadata metadata) {
            start(save.id(), new AnswerEvent.Saved(save.wording()), metadata);
        }

        @CommandHandler
        void handle(ShortcutResource.Discard unused, EventMetadata metadata) {
            record(new AnswerEvent.Discarded(), metadata);
        }
    }
}
