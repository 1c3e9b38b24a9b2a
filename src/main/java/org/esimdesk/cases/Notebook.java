package org.esimdesk.cases;

import java.time.Instant;
import java.util.List;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;
import org.esimdesk.fields.FileRef;
import org.esimdesk.fields.Prose;
import org.esimdesk.parties.Party;
import org.esimdesk.store.EventMetadata;
import org.esimdesk.store.Ids;
import org.esimdesk.store.RecordedEvent;
import org.esimdesk.store.StreamAggregate;
import org.esimdesk.store.StreamType;
import org.jspecify.annotations.Nullable;

/** One party's private notes and files on one case. It is a stream of its own, which no other party can reach. */
record Notebook(String inCase, Party party, List<PrivateNote> notes) {
    static final StreamType<Notebook, NotebookEvent> STREAM =
            new StreamType<>("notebook", NotebookEvent.class, NotebookAggregate.class, Notebook::after, Notebook::rows);

    sealed interface NotebookEvent {
        record Noted(
                String inCase,
                @Nullable String text,
                @Nullable FileRef file) implements NotebookEvent {}
    }

    record Write(
            String inCase, @Nullable String text, @Nullable FileRef file) {}

    record PrivateNote(
            String author,
            Instant writtenAt,
            @Prose @Nullable String text,
            @Nullable FileRef file) {}

    record NotebookRow(String id, Party party) {}

    static String idFor(String caseId, Party party) {
        return Ids.derived("notebook " + caseId + " " + party.id());
    }

    private static Notebook after(@Nullable Notebook before, RecordedEvent<NotebookEvent> recorded) {
        NotebookEvent.Noted noted = (NotebookEvent.Noted) recorded.event();
        PrivateNote note = new PrivateNote(
                recorded.metadata().accountName(), recorded.metadata().recordedAt(), noted.text(), noted.file());
        return new Notebook(
                noted.inCase(),
                recorded.metadata().party(),
                ImmutableLists.plus(before == null ? List.of() : before.notes, note));
    }

    private List<Record> rows() {
        return List.of(new NotebookRow(idFor(inCase, party), party));
    }

    static final class NotebookAggregate extends StreamAggregate<Notebook, NotebookEvent> {
        @Override
        protected StreamType<Notebook, NotebookEvent> type() {
            return STREAM;
        }

        @CommandHandler
        @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
        void handle(Write write, EventMetadata metadata) {
            CaseLimits.checkRoom(started() ? state().notes() : List.of());
            start(
                    idFor(write.inCase(), metadata.party()),
                    new NotebookEvent.Noted(write.inCase(), write.text(), write.file()),
                    metadata);
        }
    }
}
