package org.esimdesk.monitoring.positionlogs;

import java.time.Instant;
import org.esimdesk.engineering.atlas.MapIdentity;
import org.esimdesk.shared.fields.FileRef;
import org.esimdesk.shared.fields.Inline;
import org.esimdesk.shared.fields.Internal;
import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parties.Language;
import org.esimdesk.web.resources.FileRejection;
import org.jspecify.annotations.Nullable;

/** All that can happen to a position log. Its positions and results are files, which the events name by their hashes. */
sealed interface LogEvent {
    record Uploaded(FileRef file) implements LogEvent {}

    /**
     * @param named the terminal that the instructions name
     * @param language of the person who is told if it cannot be read
     */
    record ReadingRequested(
            @Inline ReadingInstructions instructions,
            @Internal @Nullable Ref named,
            boolean screenAtOnce,
            @Internal Language language)
            implements LogEvent {}

    record Read(
            long positions,
            int tracks,
            long setAside,
            Instant from,
            Instant until,
            @Internal FileRef report,
            @Internal FileRef packed)
            implements LogEvent {}

    record Rejected(@Internal FileRejection rejection) implements LogEvent {}

    record ScreeningRequested() implements LogEvent {}

    /** @param episodes those that need something or get advice */
    record Screened(
            long episodes,
            @Internal MapIdentity map,
            @Internal FileRef result) implements LogEvent {}

    record Withdrawn(@Prose String reason) implements LogEvent {}
}
