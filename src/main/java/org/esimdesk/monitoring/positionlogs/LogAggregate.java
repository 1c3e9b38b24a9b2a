package org.esimdesk.monitoring.positionlogs;

import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;
import org.esimdesk.eventstore.axon.Aggregate;
import org.esimdesk.eventstore.axon.StreamAggregate;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.monitoring.positionlogs.LogCommand.Conclude;
import org.esimdesk.monitoring.positionlogs.LogCommand.RequestReading;
import org.esimdesk.monitoring.positionlogs.LogCommand.Screen;
import org.esimdesk.monitoring.positionlogs.LogCommand.Upload;
import org.esimdesk.monitoring.positionlogs.LogCommand.Withdraw;
import org.esimdesk.monitoring.positionlogs.LogEvent.Read;
import org.esimdesk.monitoring.positionlogs.LogEvent.ScreeningRequested;
import org.esimdesk.monitoring.positionlogs.LogEvent.Uploaded;
import org.esimdesk.monitoring.positionlogs.LogEvent.Withdrawn;

/** Only a log's owner can reach it, so its rules are about its status alone. */
@Aggregate
final class LogAggregate extends StreamAggregate<UploadedLog, LogEvent> {
    LogAggregate() {
        super(UploadedLog.STREAM);
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.ALWAYS)
    void handle(Upload upload, EventMetadata metadata) {
        start(upload.id(), new Uploaded(upload.file()), metadata);
        record(upload.reading(), metadata);
    }

    @CommandHandler
    void handle(RequestReading request, EventMetadata metadata) {
        state().checkReadable();
        record(request.reading(), metadata);
    }

    @CommandHandler
    void handle(Screen screen, EventMetadata metadata) {
        state().checkScreenable();
        record(new ScreeningRequested(), metadata);
    }

    @CommandHandler
    void handle(Conclude conclude, EventMetadata metadata) {
        if (conclude.version() == state().version()) {
            record(conclude.outcome(), metadata);
            if (conclude.outcome() instanceof Read && state().request().screenAtOnce()) {
                record(new ScreeningRequested(), metadata);
            }
        }
    }

    @CommandHandler
    void handle(Withdraw withdraw, EventMetadata metadata) {
        state().checkWithdrawable();
        record(new Withdrawn(withdraw.reason()), metadata);
    }
}
