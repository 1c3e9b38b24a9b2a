package org.esimdesk.engineering.annexes;

import java.util.List;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.values.Band;
import org.jspecify.annotations.Nullable;

/**
 * A station against its network's envelope.
 *
 * @param emissions in the station's own order
 */
public record EnvelopeCheck(List<Fit> emissions, List<Band> receiveBandsOutside) {
    /**
     * @param assignment absent if none holds the whole emission
     * @param typicalStation absent if the assignment has none
     */
    public record Fit(
            @Nullable Band assignment, @Nullable String typicalStation, List<Comparison> comparisons, List<Cap> caps) {
        public boolean within() {
            return typicalStation != null
                    && comparisons.stream().allMatch(Comparison::met)
                    && caps.stream().allMatch(cap -> cap.density.met());
        }
    }

    /** The cap of a coordination agreement. */
    public record Cap(Party administration, String reference, Comparison density) {}

    public boolean within() {
        return receiveBandsOutside.isEmpty() && emissions.stream().allMatch(Fit::within);
    }
}
