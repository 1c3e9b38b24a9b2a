package org.esimdesk.registers.protectedservices;

import org.esimdesk.registers.RegisterEntry;
import org.esimdesk.registers.Review;
import org.esimdesk.shared.fields.Prose;
import org.jspecify.annotations.Nullable;

/** All that can happen to an entry of this register. */
sealed interface FeederLinkEvent {
    record Listed(FeederLink particulars) implements FeederLinkEvent {}

    record Amended(FeederLink particulars, @Prose String reason) implements FeederLinkEvent {}

    record Retired(@Prose String reason) implements FeederLinkEvent {}

    record Reviewed(Review review, @Prose @Nullable String text) implements FeederLinkEvent, RegisterEntry.Reviewed {}
}
