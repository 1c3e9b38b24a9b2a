package org.esimdesk.oversight.statistics;

import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;
import org.esimdesk.eventstore.axon.Aggregate;
import org.esimdesk.eventstore.axon.StreamAggregate;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.oversight.statistics.Difficulty.Amend;
import org.esimdesk.oversight.statistics.Difficulty.NoteDifficulty;
import org.esimdesk.oversight.statistics.Difficulty.Withdraw;
import org.esimdesk.oversight.statistics.DifficultyEvent.Amended;
import org.esimdesk.oversight.statistics.DifficultyEvent.Noted;
import org.esimdesk.oversight.statistics.DifficultyEvent.Withdrawn;
import org.esimdesk.shared.refusal.Refusal;

@Aggregate
final class DifficultyAggregate extends StreamAggregate<Difficulty, DifficultyEvent> {
    DifficultyAggregate() {
        super(Difficulty.STREAM);
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.ALWAYS)
    void handle(NoteDifficulty note, EventMetadata metadata) {
        Difficulty.checkBureau(metadata.party());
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
