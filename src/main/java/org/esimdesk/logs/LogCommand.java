package org.esimdesk.logs;

import org.esimdesk.fields.FileRef;
import org.esimdesk.fields.Prose;
import org.esimdesk.logs.LogEvent.ReadingRequested;

sealed interface LogCommand {
    record Upload(String id, FileRef file, ReadingRequested reading) implements LogCommand {}

    record RequestReading(ReadingRequested reading) implements LogCommand {}

    record Screen() implements LogCommand {}

    /** @param version of the log when the job began; if it has moved on since, the outcome is dropped */
    record Conclude(long version, LogEvent outcome) implements LogCommand {}

    record Withdraw(@Prose String reason) implements LogCommand {}
}
