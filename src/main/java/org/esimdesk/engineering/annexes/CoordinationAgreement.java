package org.esimdesk.engineering.annexes;

import java.util.Optional;
import org.esimdesk.engineering.stations.Emission;
import org.esimdesk.shared.fields.Between;
import org.esimdesk.shared.fields.Checked;
import org.esimdesk.shared.fields.Folded;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Provision;
import org.esimdesk.shared.values.Band;
import org.jspecify.annotations.Nullable;

/**
 * An agreement that a network's ESIMs must keep (resolves 1.1.3), with any cap that it sets on power density.
 *
 * @param range where the cap holds; everywhere if left out
 */
public record CoordinationAgreement(
        Party administration,
        String reference,
        @Between(min = -120, max = 0) @Nullable Double maxDensityDbwHz,
        @Folded @Nullable Band range)
        implements Checked {
    @Override
    public void check() {
        if (range != null) {
            range.checkWithinResolution("range");
        }
    }

    Optional<EnvelopeCheck.Cap> cap(Emission emission) {
        if (maxDensityDbwHz == null || (range != null && !emission.overlaps(range))) {
            return Optional.empty();
        }
        return Optional.of(new EnvelopeCheck.Cap(
                administration,
                reference,
                Comparison.of(
                        Provision.RESOLVES_1_1_3,
                        Quantity.AGREED_DENSITY,
                        maxDensityDbwHz,
                        emission.maxDensityDbwHz())));
    }
}
