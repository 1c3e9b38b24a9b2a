package org.esimdesk.monitoring.boundaries;

import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;
import org.esimdesk.eventstore.axon.Aggregate;
import org.esimdesk.eventstore.axon.StreamAggregate;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.monitoring.boundaries.LinesEvent.Withdrawn;
import org.esimdesk.monitoring.boundaries.LinesFile.ConcludeCheck;
import org.esimdesk.monitoring.boundaries.LinesFile.LinesStatus;
import org.esimdesk.monitoring.boundaries.LinesFile.UploadLines;
import org.esimdesk.monitoring.boundaries.LinesFile.Withdraw;

@Aggregate
final class LinesAggregate extends StreamAggregate<LinesFile, LinesEvent> {
    LinesAggregate() {
        super(LinesFile.STREAM);
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.ALWAYS)
    void handle(UploadLines upload, EventMetadata metadata) {
        start(upload.id(), upload.upload(), metadata);
    }

    @CommandHandler
    void handle(ConcludeCheck conclude, EventMetadata metadata) {
        if (state().status() == LinesStatus.CHECKING) {
            record(conclude.outcome(), metadata);
        }
    }

    @CommandHandler
    void handle(Withdraw withdraw, EventMetadata metadata) {
        state().checkWithdrawable(metadata);
        record(new Withdrawn(withdraw.reason()), metadata);
    }
}
