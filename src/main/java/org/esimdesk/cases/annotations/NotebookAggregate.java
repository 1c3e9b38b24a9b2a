package org.esimdesk.cases.annotations;

import java.util.List;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;
import org.esimdesk.cases.annotations.Notebook.NotebookEvent;
import org.esimdesk.cases.annotations.Notebook.Write;
import org.esimdesk.cases.model.CaseLimits;
import org.esimdesk.eventstore.axon.Aggregate;
import org.esimdesk.eventstore.axon.StreamAggregate;
import org.esimdesk.eventstore.events.EventMetadata;

@Aggregate
final class NotebookAggregate extends StreamAggregate<Notebook, NotebookEvent> {
    NotebookAggregate() {
        super(Notebook.STREAM);
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    void handle(Write write, EventMetadata metadata) {
        CaseLimits.checkRoom(started() ? state().notes() : List.of());
        start(
                Notebook.idFor(write.inCase(), metadata.party()),
                new NotebookEvent.Noted(write.inCase(), write.text(), write.file()),
                metadata);
    }
}
