package org.esimdesk.monitoring.positionlogs;

import static java.util.Objects.requireNonNull;

import java.util.EnumSet;
import java.util.List;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.monitoring.positionlogs.LogEvent.Read;
import org.esimdesk.monitoring.positionlogs.LogEvent.ReadingRequested;
import org.esimdesk.monitoring.positionlogs.LogEvent.Rejected;
import org.esimdesk.monitoring.positionlogs.LogEvent.Screened;
import org.esimdesk.monitoring.positionlogs.LogEvent.ScreeningRequested;
import org.esimdesk.monitoring.positionlogs.LogEvent.Uploaded;
import org.esimdesk.monitoring.positionlogs.LogEvent.Withdrawn;
import org.esimdesk.shared.fields.FileRef;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.web.resources.FileRejection;
import org.esimdesk.web.search.Indexed;
import org.jspecify.annotations.Nullable;

/**
 * @param askedBy the metadata of the last request, under whose account the job's outcome is recorded
 * @param readAgain whether there has been a request to read it since the one that came with the upload
 */
record UploadedLog(
        String id,
        long version,
        EventMetadata uploadedBy,
        EventMetadata askedBy,
        FileRef file,
        LogStatus status,
        @Nullable ReadingRequested reading,
        @Nullable Read read,
        @Nullable Screened screened,
        @Nullable Rejected rejected,
        boolean readAgain)
        implements Indexed {
    static final StreamType<UploadedLog, LogEvent> STREAM =
            new StreamType<>("position-log", LogEvent.class, UploadedLog::after);

    enum LogStatus {
        READING,
        UNREADABLE,
        READ,
        SCREENING,
        SCREENED,
        WITHDRAWN
    }

    Party owner() {
        return uploadedBy.party();
    }

    ReadingRequested request() {
        return requireNonNull(reading);
    }

    @Nullable
    FileRejection rejection() {
        return rejected == null ? null : rejected.rejection();
    }

    boolean busy() {
        return status == LogStatus.READING || status == LogStatus.SCREENING;
    }

    void checkStatus(LogStatus... allowed) {
        if (!List.of(allowed).contains(status)) {
            throw Refusal.conflict("wrong-status", status);
        }
    }

    void checkReadable() {
        checkStatus(LogStatus.UNREADABLE, LogStatus.READ, LogStatus.SCREENED);
    }

    void checkScreenable() {
        checkStatus(LogStatus.READ, LogStatus.SCREENED);
    }

    void checkWithdrawable() {
        checkStatus(EnumSet.complementOf(EnumSet.of(LogStatus.WITHDRAWN)).toArray(LogStatus[]::new));
    }

    @Override
    public String searchKey() {
        return TypedText.searchKey(file.name());
    }

    private static UploadedLog after(@Nullable UploadedLog before, RecordedEvent<LogEvent> recorded) {
        LogEvent event = recorded.event();
        EventMetadata metadata = recorded.metadata();
        if (event instanceof Uploaded uploaded) {
            return new UploadedLog(
                    recorded.stream(),
                    1,
                    metadata,
                    metadata,
                    uploaded.file(),
                    LogStatus.READING,
                    null,
                    null,
                    null,
                    null,
                    false);
        }
        UploadedLog was = requireNonNull(before);
        boolean afresh = event instanceof ReadingRequested || event instanceof Rejected;
        return new UploadedLog(
                was.id,
                recorded.version(),
                was.uploadedBy,
                metadata,
                was.file,
                statusAfter(event),
                event instanceof ReadingRequested requested ? requested : was.reading,
                event instanceof Read read ? read : afresh ? null : was.read,
                event instanceof Screened screened ? screened : event instanceof Withdrawn ? was.screened : null,
                event instanceof Rejected rejected ? rejected : null,
                was.readAgain || (event instanceof ReadingRequested && was.reading != null));
    }

    private static LogStatus statusAfter(LogEvent event) {
        if (event instanceof ReadingRequested) {
            return LogStatus.READING;
        } else if (event instanceof Read) {
            return LogStatus.READ;
        } else if (event instanceof Rejected) {
            return LogStatus.UNREADABLE;
        } else if (event instanceof ScreeningRequested) {
            return LogStatus.SCREENING;
        }
        return event instanceof Screened ? LogStatus.SCREENED : LogStatus.WITHDRAWN;
    }
}
