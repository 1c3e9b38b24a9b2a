package org.esimdesk.cases.shortcuts;

import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;
import org.esimdesk.cases.shortcuts.SavedFilter.FilterEvent;
import org.esimdesk.cases.shortcuts.SavedFilter.SaveFilter;
import org.esimdesk.eventstore.axon.Aggregate;
import org.esimdesk.eventstore.axon.StreamAggregate;
import org.esimdesk.eventstore.events.EventMetadata;

@Aggregate
final class SavedFilterAggregate extends StreamAggregate<SavedFilter, FilterEvent> {

    SavedFilterAggregate() {
        super(SavedFilter.STREAM);
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    void handle(SaveFilter save, EventMetadata metadata) {
        start(save.id(), new FilterEvent.Saved(save.choosing()), metadata);
    }

    @CommandHandler
    void handle(ShortcutResource.Discard unused, EventMetadata metadata) {
        record(new FilterEvent.Discarded(), metadata);
    }
}
