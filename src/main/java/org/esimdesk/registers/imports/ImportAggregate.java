package org.esimdesk.registers.imports;

import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;
import org.esimdesk.eventstore.axon.Aggregate;
import org.esimdesk.eventstore.axon.StreamAggregate;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.registers.imports.Import.ConcludeImport;
import org.esimdesk.registers.imports.Import.Confirm;
import org.esimdesk.registers.imports.Import.Discard;
import org.esimdesk.registers.imports.Import.UploadImport;
import org.esimdesk.registers.imports.ImportEvent.Confirmed;
import org.esimdesk.registers.imports.ImportEvent.Discarded;

@Aggregate
final class ImportAggregate extends StreamAggregate<Import, ImportEvent> {
    ImportAggregate() {
        super(Import.STREAM);
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.ALWAYS)
    void handle(UploadImport upload, EventMetadata metadata) {
        start(upload.id(), upload.upload(), metadata);
    }

    @CommandHandler
    void handle(ConcludeImport conclude, EventMetadata metadata) {
        if (state().status() == conclude.during()) {
            record(conclude.outcome(), metadata);
        }
    }

    @CommandHandler
    void handle(Confirm confirm, EventMetadata metadata) {
        state().checkConfirmable();
        record(new Confirmed(), metadata);
    }

    @CommandHandler
    void handle(Discard discard, EventMetadata metadata) {
        state().checkUndecided();
        record(new Discarded(), metadata);
    }
}
