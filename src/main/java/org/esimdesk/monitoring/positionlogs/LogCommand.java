package org.esimdesk.monitoring.positionlogs;

import org.esimdesk.monitoring.positionlogs.LogEvent.ReadingRequested;
import org.esimdesk.shared.fields.FileRef;
import org.esimdesk.shared.fields.Prose;

sealed interface LogCommand {
    record Upload(String id, FileRef file, ReadingRequested reading) implements LogCommand {}

    record RequestReading(ReadingRequested reading) implements LogCommand {}

    record Screen() implements LogCommand {}

    /** @param version of the log when the job began; if it has moved on since, the outcome is dropped */
    record Conclude(long version, LogEvent outcome) implements LogCommand {}

    record Withdraw(@Prose String reason) implements LogCommand {}
}
