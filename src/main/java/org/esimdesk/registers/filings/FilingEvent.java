package org.esimdesk.registers.filings;

import java.time.LocalDate;
import org.esimdesk.engineering.annexes.Assessment;
import org.esimdesk.registers.RegisterEntry;
import org.esimdesk.registers.Review;
import org.esimdesk.shared.fields.Inline;
import org.esimdesk.shared.fields.Internal;
import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parties.Party;
import org.jspecify.annotations.Nullable;

/** All that can happen to a filing. */
sealed interface FilingEvent {
    record Drafted(Party notifying, Ref network, FilingParticulars particulars) implements FilingEvent {}

    record Amended(FilingParticulars particulars) implements FilingEvent {}

    record Submitted(
            @Inline Commitments commitments,
            @Prose @Nullable String text,
            @Internal Assessment assessment) implements FilingEvent {}

    record Returned(@Prose String questions) implements FilingEvent {}

    record Examined(
            @Inline Examination examination,
            @Prose @Nullable String text) implements FilingEvent {}

    record Found(Finding finding, @Prose @Nullable String reason) implements FilingEvent {}

    record Published(Finding finding, String circular, LocalDate circularDate) implements FilingEvent {}

    record Withdrawn(@Prose String reason) implements FilingEvent {}

    record Reviewed(Review review, @Prose @Nullable String text) implements FilingEvent, RegisterEntry.Reviewed {}
}
