package org.esimdesk.registers.agreements;

import org.esimdesk.registers.RegisterEntry;
import org.esimdesk.registers.Review;
import org.esimdesk.shared.fields.Internal;
import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parties.Party;
import org.jspecify.annotations.Nullable;

/** All that can happen to an agreement. It expires by its date, with no event. */
sealed interface AgreementEvent {
    record Requested(Party grantor, @Internal Party notifying, Ref network, AgreementTerms terms)
            implements AgreementEvent {}

    record GrantedDirectly(Party grantor, @Internal Party notifying, Ref network, AgreementTerms terms)
            implements AgreementEvent {}

    record Granted(@Prose @Nullable String text) implements AgreementEvent {}

    record Refused(@Prose String reason) implements AgreementEvent {}

    /** @param correction the entry was wrong from the start, so the new terms hold for the past too */
    record Amended(
            AgreementTerms terms, boolean correction, @Prose String reason) implements AgreementEvent {}

    record Withdrawn(@Prose String reason) implements AgreementEvent {}

    record Reviewed(Review review, @Prose @Nullable String text) implements AgreementEvent, RegisterEntry.Reviewed {}
}
