package org.esimdesk.cases.annotations;

import java.time.Instant;
import java.util.List;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;
import org.esimdesk.cases.model.CaseLimits;
import org.esimdesk.cases.model.ImmutableLists;
import org.esimdesk.eventstore.axon.StreamAggregate;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.Ids;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.shared.fields.FileRef;
import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.parties.Party;
import org.jspecify.annotations.Nullable;

/** One party's private notes and files on one case. It is a stream of its own, which no other party can reach. */
public record Notebook(String inCase, Party party, List<PrivateNote> notes) {
    public static final StreamType<Notebook, NotebookEvent> STREAM =
            new StreamType<>("notebook", NotebookEvent.class, NotebookAggregate.class, Notebook::after, Notebook::rows);

    public sealed interface NotebookEvent {
        record Noted(
                String inCase,
                @Nullable String text,
                @Nullable FileRef file) implements NotebookEvent {}
    }

    record Write(
            String inCase, @Nullable String text, @Nullable FileRef file) {}

    public record PrivateNote(
            String author,
            Instant writtenAt,
            @Prose @Nullable String text,
            @Nullable FileRef file) {}

    record NotebookRow(String id, Party party) {}

    public static String idFor(String caseId, Party party) {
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
