package org.esimdesk.oversight.statistics;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.oversight.statistics.DifficultyEvent.Amended;
import org.esimdesk.oversight.statistics.DifficultyEvent.Noted;
import org.esimdesk.shared.fields.Inline;
import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.web.search.Indexed;
import org.jspecify.annotations.Nullable;

/** A difficulty in applying the Resolution, which the Bureau means to report (instructs the Director 2). */
record Difficulty(String id, Statement statement, DifficultyStatus status) implements Indexed {
    static final StreamType<Difficulty, DifficultyEvent> STREAM =
            new StreamType<>("difficulty", DifficultyEvent.class, Difficulty::after);

    enum DifficultyTopic {
        EXAMINATION,
        AUTHORIZATION,
        TRACING,
        COOPERATION,
        OTHER
    }

    enum DifficultyStatus {
        NOTED,
        WITHDRAWN
    }

    record Statement(
            String title,
            DifficultyTopic topic,
            LocalDate encounteredOn,
            @Prose String description) {}

    record NoteDifficulty(String id, Statement statement) {}

    record Amend(@Inline Statement statement) {}

    record Withdraw(@Prose String reason) {}

    static void checkBureau(Party party) {
        if (!party.isBureau()) {
            throw Refusal.forbidden("bureaus-own-report");
        }
    }

    void checkChangeable(EventMetadata metadata) {
        checkBureau(metadata.party());
        if (status != DifficultyStatus.NOTED) {
            throw Refusal.conflict("wrong-status", status);
        }
    }

    @Override
    public String searchKey() {
        return TypedText.searchKey(statement.title + " " + statement.description);
    }

    private static Difficulty after(@Nullable Difficulty before, RecordedEvent<DifficultyEvent> recorded) {
        if (recorded.event() instanceof Noted noted) {
            return new Difficulty(recorded.stream(), noted.statement(), DifficultyStatus.NOTED);
        }
        Difficulty was = requireNonNull(before);
        return recorded.event() instanceof Amended amended
                ? new Difficulty(was.id, amended.statement(), was.status)
                : new Difficulty(was.id, was.statement, DifficultyStatus.WITHDRAWN);
    }
}
