package org.esimdesk.oversight.statistics;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;
import org.esimdesk.eventstore.axon.StreamAggregate;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.oversight.statistics.DifficultyEvent.Amended;
import org.esimdesk.oversight.statistics.DifficultyEvent.Noted;
import org.esimdesk.oversight.statistics.DifficultyEvent.Withdrawn;
import org.esimdesk.shared.fields.Inline;
import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** A difficulty in applying the Resolution, which the Bureau means to report (instructs the Director 2). */
record Difficulty(String id, Statement statement, DifficultyStatus status) {
    static final StreamType<Difficulty, DifficultyEvent> STREAM = new StreamType<>(
            "difficulty", DifficultyEvent.class, DifficultyAggregate.class, Difficulty::after, Difficulty::rows);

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

    record DifficultyRow(
            String id, DifficultyTopic topic, DifficultyStatus status, Instant encounteredAt, String searchKey) {}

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

    private static Difficulty after(@Nullable Difficulty before, RecordedEvent<DifficultyEvent> recorded) {
        if (recorded.event() instanceof Noted noted) {
            return new Difficulty(recorded.stream(), noted.statement(), DifficultyStatus.NOTED);
        }
        Difficulty was = requireNonNull(before);
        return recorded.event() instanceof Amended amended
                ? new Difficulty(was.id, amended.statement(), was.status)
                : new Difficulty(was.id, was.statement, DifficultyStatus.WITHDRAWN);
    }

    private List<Record> rows() {
        return List.of(new DifficultyRow(
                id,
                statement.topic,
                status,
                statement.encounteredOn.atStartOfDay(ZoneOffset.UTC).toInstant(),
                TypedText.searchKey(statement.title + " " + statement.description)));
    }

    static final class DifficultyAggregate extends StreamAggregate<Difficulty, DifficultyEvent> {
        @Override
        protected StreamType<Difficulty, DifficultyEvent> type() {
            return STREAM;
        }

        @CommandHandler
        @CreationPolicy(AggregateCreationPolicy.ALWAYS)
        void handle(NoteDifficulty note, EventMetadata metadata) {
            checkBureau(metadata.party());
            metadata.checkPast("encounteredOn", note.statement().encounteredOn());
            start(note.id(), new Noted(note.statement()), metadata);
        }

        @CommandHandler
        void handle(Amend amend, EventMetadata metadata) {
            state().checkChangeable(metadata);
            metadata.checkPast("encounteredOn", amend.statement().encounteredOn());
            if (amend.statement().equals(state().statement())) {
                throw Refusal.invalid("description", "nothing-changed");
            }
            record(new Amended(amend.statement()), metadata);
        }

        @CommandHandler
        void handle(Withdraw withdraw, EventMetadata metadata) {
            state().checkChangeable(metadata);
            record(new Withdrawn(withdraw.reason()), metadata);
        }
    }
}
