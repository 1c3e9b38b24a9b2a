package org.esimdesk.monitoring.tracing;

import java.time.Instant;
import java.util.List;
import org.esimdesk.shared.fields.Internal;
import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parties.Party;
import org.jspecify.annotations.Nullable;

/** All that can happen to a tracing request. */
sealed interface TracingRequestEvent {
    /** @param inCase an id that tells the operator nothing, since it cannot open the case */
    record Sent(
            @Internal String inCase,
            Ref network,
            @Internal Party notifying,
            @Internal Party operator,
            TracingParticulars particulars,
            Instant dueAt)
            implements TracingRequestEvent {}

    record NothingDisclosed(@Prose @Nullable String text) implements TracingRequestEvent {}

    record Disclosed(Ref terminal, @Prose String text) implements TracingRequestEvent {}

    record MailQueued(
            List<String> addresses, @Prose @Nullable String text) implements TracingRequestEvent {}

    record Withdrawn() implements TracingRequestEvent {}
}
