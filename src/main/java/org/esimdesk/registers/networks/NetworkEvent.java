package org.esimdesk.registers.networks;

import org.esimdesk.registers.RegisterEntry;
import org.esimdesk.registers.Review;
import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.parties.Party;
import org.jspecify.annotations.Nullable;

/** All that can happen to a network. */
sealed interface NetworkEvent {
    record Registered(Party notifying, NetworkParticulars particulars) implements NetworkEvent {}

    record Amended(NetworkParticulars particulars, @Prose String reason) implements NetworkEvent {}

    record Withdrawn(@Prose String reason) implements NetworkEvent {}

    record Reviewed(Review review, @Prose @Nullable String text) implements NetworkEvent, RegisterEntry.Reviewed {}
}
