package org.esimdesk.registers.contactpoints;

import org.esimdesk.registers.RegisterEntry;
import org.esimdesk.registers.Review;
import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parties.Party;
import org.jspecify.annotations.Nullable;

/** All that can happen to a contact point. */
sealed interface ContactEvent {
    /** @param network absent for a party's own focal point */
    record Designated(Party party, @Nullable Ref network, ContactDetails details) implements ContactEvent {}

    record Changed(ContactDetails details, @Prose String reason) implements ContactEvent {}

    record Confirmed() implements ContactEvent {}

    record Replaced(Ref successor) implements ContactEvent {}

    record Retired(@Prose String reason) implements ContactEvent {}

    record Reviewed(Review review, @Prose @Nullable String text) implements ContactEvent, RegisterEntry.Reviewed {}
}
