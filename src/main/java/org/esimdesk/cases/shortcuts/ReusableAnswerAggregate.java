package org.esimdesk.cases.shortcuts;

import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;
import org.esimdesk.cases.shortcuts.ReusableAnswer.AnswerEvent;
import org.esimdesk.cases.shortcuts.ReusableAnswer.SaveAnswer;
import org.esimdesk.eventstore.axon.Aggregate;
import org.esimdesk.eventstore.axon.StreamAggregate;
import org.esimdesk.eventstore.events.EventMetadata;

@Aggregate
final class ReusableAnswerAggregate extends StreamAggregate<ReusableAnswer, AnswerEvent> {

    ReusableAnswerAggregate() {
        super(ReusableAnswer.STREAM);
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
