package org.esimdesk.cases.shortcuts;

import static java.util.Objects.requireNonNull;

import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.shared.fields.Inline;
import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.web.search.Indexed;
import org.jspecify.annotations.Nullable;

/** A text that a party's officers put into the forms of its cases. */
record ReusableAnswer(String id, Party party, Wording wording, boolean discarded) implements Indexed {

    static final StreamType<ReusableAnswer, AnswerEvent> STREAM =
            new StreamType<>("answer", AnswerEvent.class, ReusableAnswer::after);

    record Wording(String name, @Prose String text) {}

    sealed interface AnswerEvent {

        record Saved(@Inline Wording wording) implements AnswerEvent {}

        record Discarded() implements AnswerEvent {}
    }

    record SaveAnswer(String id, Wording wording) {}

    @Override
    public String searchKey() {
        return wording.name + " " + wording.text;
    }

    private static ReusableAnswer after(@Nullable ReusableAnswer before, RecordedEvent<AnswerEvent> recorded) {
        return recorded.event() instanceof AnswerEvent.Saved saved
                ? new ReusableAnswer(recorded.stream(), recorded.metadata().party(), saved.wording(), false)
                : new ReusableAnswer(
                        recorded.stream(), recorded.metadata().party(), requireNonNull(before).wording, true);
    }
}
