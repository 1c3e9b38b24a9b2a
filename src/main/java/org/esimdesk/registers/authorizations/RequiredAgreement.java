package org.esimdesk.registers.authorizations;

import java.util.List;
import org.esimdesk.registers.agreements.AgreementKind;
import org.esimdesk.registers.agreements.AgreementStatus;
import org.esimdesk.registers.agreements.AgreementTerms;
import org.esimdesk.shared.refusal.Provision;
import org.jspecify.annotations.Nullable;

/**
 * An agreement that a station would need in one administration's territory.
 *
 * @param required for a higher limit, the value that the station reaches
 * @param agreements those of this kind that the reader may see
 */
public record RequiredAgreement(
        AgreementKind kind,
        Provision provision,
        Necessity necessity,
        @Nullable Double required,
        List<Agreed> agreements) {
    public enum Necessity {
        NEAR_THE_COAST,
        ABOVE_THE_LIMIT,
        BAND_LICENSED,
        /** The administration has listed no licensed bands, so it is not known. */
        BANDS_NOT_LISTED,
        ABOVE_THE_CAPS,
        ADVISED
    }

    /** @param sufficient it is in force, covers the emissions concerned, and allows as much as is required */
    public record Agreed(String id, AgreementStatus status, AgreementTerms terms, boolean sufficient) {}
}
