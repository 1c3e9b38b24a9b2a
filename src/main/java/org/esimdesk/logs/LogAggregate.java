package org.esimdesk.logs;

import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;
import org.esimdesk.logs.LogCommand.Conclude;
import org.esimdesk.logs.LogCommand.RequestReading;
import org.esimdesk.logs.LogCommand.Screen;
import org.esimdesk.logs.LogCommand.Upload;
import org.esimdesk.logs.LogCommand.Withdraw;
import org.esimdesk.logs.LogEvent.Read;
import org.esimdesk.logs.LogEvent.ScreeningRequested;
import org.esimdesk.logs.LogEvent.Uploaded;
import org.esimdesk.logs.LogEvent.Withdrawn;
import org.esimdesk.store.Stamp;
import org.esimdesk.store.StreamAggregate;
import org.esimdesk.store.StreamType;

/** Only a log's owner can reach it, so its rules are about its status alone. */
final class LogAggregate extends StreamAggregate<UploadedLog, LogEvent> {
    @Override
    protected StreamType<UploadedLog, LogEvent> type() {
        return UploadedLog.STREAM;
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.ALWAYS)
    void handle(Upload upload, Stamp stamp) {
        start(upload.id(), new Uploaded(upload.file()), stamp);
        record(upload.reading(), stamp);
    }

    @CommandHandler
    void handle(RequestReading request, Stamp stamp) {
        state().checkReadable();
        record(request.reading(), stamp);
    }

    @CommandHandler
    void handle(Screen screen, Stamp stamp) {
        state().checkScreenable();
        record(new ScreeningRequested(), stamp);
    }

    @CommandHandler
    void handle(Conclude conclude, Stamp stamp) {
        if (conclude.version() == state().version()) {
            record(conclude.outcome(), stamp);
            if (conclude.outcome() instanceof Read && state().request().screenAtOnce()) {
                record(new ScreeningRequested(), stamp);
            }
        }
    }

    @CommandHandler
    void handle(Withdraw withdraw, Stamp stamp) {
        state().checkWithdrawable();
        record(new Withdrawn(withdraw.reason()), stamp);
    }
}
