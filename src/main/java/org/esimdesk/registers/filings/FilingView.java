package org.esimdesk.registers.filings;

import java.time.LocalDate;
import org.esimdesk.engineering.annexes.Assessment;
import org.esimdesk.registers.Custody;
import org.esimdesk.registers.calculator.AssessmentView;
import org.esimdesk.registers.filings.FilingEvent.Found;
import org.esimdesk.shared.fields.Inline;
import org.esimdesk.shared.fields.Internal;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parties.Party;
import org.jspecify.annotations.Nullable;

/**
 * A filing on its page and in the API.
 *
 * @param assessment a draft's is today's calculation, and absent in its past; any other is the one that was stored
 * @param decision the finding that the Bureau has recorded and not yet published
 */
record FilingView(
        @Inline FilingFacts facts,
        FilingStatus status,
        LocalDate networkDateOfReceipt,
        @Nullable String questions,
        @Nullable Assessment assessment,
        boolean stored,
        @Nullable Finding calculated,
        boolean pfdNotExamined,
        @Nullable Found decision,
        @Nullable Publication publication) {
    record FilingFacts(
            @Internal Custody custody,
            Party notifying,
            Ref network,
            @Inline FilingParticulars particulars,
            @Nullable Commitments commitments) {}

    public @Nullable AssessmentView sheet(boolean past) {
        return assessment == null ? null : AssessmentView.of(assessment, !past);
    }
}
