package org.esimdesk.registers.authorizations;

import java.time.LocalDate;
import org.esimdesk.registers.RegisterEntry;
import org.esimdesk.registers.Review;
import org.esimdesk.shared.fields.Internal;
import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.parties.Party;
import org.jspecify.annotations.Nullable;

/** All that can happen to an authorization. It expires by its date, with no event. */
sealed interface AuthorizationEvent {
    record AppliedFor(Party grantor, @Internal Party notifying, AuthorizationTerms terms)
            implements AuthorizationEvent {}

    record GrantedDirectly(Party grantor, @Internal Party notifying, AuthorizationTerms terms)
            implements AuthorizationEvent {}

    record Granted(@Prose @Nullable String text) implements AuthorizationEvent {}

    record Refused(@Prose String reason) implements AuthorizationEvent {}

    record Withdrawn(@Prose String reason) implements AuthorizationEvent {}

    /** @param correction the entry was wrong from the start, so the new terms hold for the past too */
    record Amended(
            AuthorizationTerms terms,
            boolean correction,
            @Prose String reason) implements AuthorizationEvent {}

    record Renewed(LocalDate validUntil, @Prose @Nullable String text) implements AuthorizationEvent {}

    record Suspended(@Prose String reason) implements AuthorizationEvent {}

    /** It does not name the case, which the holder may have no right to see. */
    record SuspendedAsMeasure() implements AuthorizationEvent {}

    record Reinstated(@Prose String reason) implements AuthorizationEvent {}

    record Revoked(@Prose String reason) implements AuthorizationEvent {}

    /** @param wholly it is about the grant itself, and not only about the terminals that an amendment adds */
    record AcceptanceAwaited(@Internal boolean wholly) implements AuthorizationEvent {}

    record Accepted(@Prose @Nullable String text) implements AuthorizationEvent {}

    record Contested(@Prose String reason) implements AuthorizationEvent {}

    record Reviewed(Review review, @Prose @Nullable String text)
            implements AuthorizationEvent, RegisterEntry.Reviewed {}
}
