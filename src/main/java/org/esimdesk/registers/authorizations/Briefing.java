package org.esimdesk.registers.authorizations;

import java.util.List;
import org.esimdesk.engineering.annexes.Assessment;
import org.esimdesk.registers.calculator.AssessmentView;
import org.esimdesk.registers.filings.FilingStatus;
import org.esimdesk.registers.filings.Publication;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parties.Party;
import org.jspecify.annotations.Nullable;

/**
 * The station types behind an application or a case, as they bear on one administration's territory. It informs a
 * decision, and makes none (recognizing d, resolves 1.2.4).
 *
 * @param agreementsHidden the reader may not see this administration's agreements, so none is listed
 * @param unknown the terminals whose station type is not given, or not open to the reader
 */
public record Briefing(Party territory, boolean agreementsHidden, List<Brief> stations, List<Ref> unknown) {
    /** @param assessment absent for a draft */
    public record Brief(
            Ref filing,
            boolean mayOpen,
            FilingStatus status,
            @Nullable Publication publication,
            @Nullable Assessment assessment,
            List<Ref> terminals,
            List<RequiredAgreement> needs) {
        public @Nullable AssessmentView sheet() {
            return assessment == null ? null : AssessmentView.withoutPlots(assessment);
        }
    }
}
