package org.esimdesk.monitoring.positionlogs;

import java.time.Instant;
import org.esimdesk.engineering.atlas.MapIdentity;
import org.esimdesk.eventstore.events.Upcasters;
import org.esimdesk.shared.fields.FileRef;
import org.esimdesk.shared.fields.Inline;
import org.esimdesk.shared.fields.Internal;
import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parties.Language;
import org.esimdesk.web.resources.FileRejection;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** All that can happen to a position log. Its positions and results are files, which the events name by their hashes. */
sealed interface LogEvent {
    /** The older form is read as it stands. */
    final class OptionalFieldsAdded implements Upcasters.Upcaster {
        @Override
        public void apply(ObjectNode json) {}
    }

    record Uploaded(FileRef file) implements LogEvent {}

    /**
     * @param named the terminal that the instructions name
     * @param language of the person who is told if it cannot be read
     * @param rememberedFrom the earlier log with the same headings whose choices were taken over
     */
    @Upcasters(OptionalFieldsAdded.class)
    record ReadingRequested(
            @Inline ReadingInstructions instructions,
            @Internal @Nullable Ref named,
            boolean screenAtOnce,
            @Internal Language language,
            @Nullable Ref rememberedFrom)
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

    /** @param excerpt the file's first rows as they are written, if they could be read */
    @Upcasters(OptionalFieldsAdded.class)
    record Rejected(
            @Internal FileRejection rejection,
            @Internal @Nullable FileRef excerpt) implements LogEvent {}

    record ScreeningRequested() implements LogEvent {}

    /** @param episodes those that need something or get advice */
    record Screened(
            long episodes,
            @Internal MapIdentity map,
            @Internal FileRef result) implements LogEvent {}

    record Withdrawn(@Prose String reason) implements LogEvent {}
}
