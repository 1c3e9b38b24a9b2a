package org.esimdesk.registers.protectedservices;

import org.esimdesk.registers.RegisterEntry;
import org.esimdesk.registers.Review;
import org.esimdesk.shared.fields.Prose;
import org.jspecify.annotations.Nullable;

/** All that can happen to an entry of this register. */
sealed interface LicensedBandsEvent {
    record Listed(LicensedBands particulars) implements LicensedBandsEvent {}

    record Amended(LicensedBands particulars, @Prose String reason) implements LicensedBandsEvent {}

    record Retired(@Prose String reason) implements LicensedBandsEvent {}

    record Reviewed(Review review, @Prose @Nullable String text)
            implements LicensedBandsEvent, RegisterEntry.Reviewed {}
}
