package org.esimdesk.cases.annotations;

import java.time.Instant;
import java.util.List;
import org.esimdesk.cases.model.ImmutableLists;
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
            new StreamType<>("notebook", NotebookEvent.class, Notebook::after);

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
}
