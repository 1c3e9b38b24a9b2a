package org.esimdesk.registers.filings;

import org.esimdesk.engineering.annexes.Annex1;
import org.esimdesk.engineering.annexes.Annex3;
import org.esimdesk.engineering.annexes.Assessment;
import org.esimdesk.shared.fields.Internal;

/**
 * The calculation that the Bureau's officer had before them, and the finding that follows from it.
 *
 * @param pfdNotExamined the Bureau could not examine an aircraft's pfd (resolves 7)
 */
record Examination(@Internal Assessment assessment, boolean pfdNotExamined, Finding calculated) {
    /** A ship's need of an agreement, Annex 2's advice and out-of-band power do not count against it. */
    static Examination of(Assessment assessment, boolean pfdNotExamined, Commitments commitments) {
        boolean meets = assessment.withinEnvelope()
                && assessment.annexes().emissions().stream()
                        .noneMatch(emission -> emission.annex1().result() == Annex1.Annex1Result.FAILS
                                || (!pfdNotExamined && emission.annex3().result() == Annex3.Annex3Result.FAILS));
        if (!meets || (pfdNotExamined && !commitments.commitsToPfdLimits())) {
            return new Examination(assessment, pfdNotExamined, Finding.UNFAVOURABLE);
        }
        return new Examination(
                assessment, pfdNotExamined, pfdNotExamined ? Finding.QUALIFIED_FAVOURABLE : Finding.FAVOURABLE);
    }
}
