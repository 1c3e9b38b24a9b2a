package org.esimdesk.registers.filings;

import java.time.LocalDate;
import org.esimdesk.engineering.annexes.Assessment;
import org.esimdesk.shared.fields.Inline;
import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.fields.Ref;
import org.jspecify.annotations.Nullable;

sealed interface FilingCommand {
    record Draft(String id, Ref network, FilingParticulars particulars) implements FilingCommand {}

    record Amend(@Inline FilingParticulars particulars) implements FilingCommand {}

    record SendToBureau(Commitments commitments, @Nullable String text, Assessment assessment)
            implements FilingCommand {}

    record Return(@Prose String questions) implements FilingCommand {}

    record ExamineWith(
            Assessment assessment,
            boolean pfdNotExamined,
            @Nullable String text) implements FilingCommand {}

    record RecordFinding(Finding finding, @Prose @Nullable String reason) implements FilingCommand {}

    record Publish(String circular, LocalDate circularDate) implements FilingCommand {}

    /** Copies a finding from the circular, for a Bureau that has no accounts. */
    record RecordPublication(Finding finding, String circular, LocalDate circularDate) implements FilingCommand {}

    record Withdraw(@Prose String reason) implements FilingCommand {}
}
