package org.esimdesk.tracing;

import java.time.Instant;
import java.util.List;
import org.esimdesk.fields.Internal;
import org.esimdesk.fields.Prose;
import org.esimdesk.fields.Ref;
import org.esimdesk.parties.Party;
import org.jspecify.annotations.Nullable;

/** All that can happen to a tracing request. */
sealed interface RequestEvent {
    /** @param inCase an id that tells the operator nothing, since it cannot open the case */
    record Sent(
            @Internal String inCase,
            Ref network,
            @Internal Party notifying,
            @Internal Party operator,
            Particulars particulars,
            Instant dueAt)
            implements RequestEvent {}

    record NothingDisclosed(@Prose @Nullable String text) implements RequestEvent {}

    record Disclosed(Ref terminal, @Prose String text) implements RequestEvent {}

    record MailQueued(
            List<String> addresses, @Prose @Nullable String text) implements RequestEvent {}

    record Withdrawn() implements RequestEvent {}
}
