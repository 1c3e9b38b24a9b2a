package org.esimdesk.engineering.annexes;

import org.esimdesk.engineering.stations.Antenna;
import org.esimdesk.shared.fields.Between;
import org.esimdesk.shared.fields.Checked;
import org.esimdesk.shared.fields.Folded;
import org.esimdesk.shared.fields.Inline;
import org.esimdesk.shared.values.Band;
import org.esimdesk.shared.values.Bandwidth;
import org.jspecify.annotations.Nullable;

/**
 * A typical earth station of a network's filing. ESIMs must stay within these (resolves 1.1.1).
 *
 * @param range the assignments that it belongs to; all of them if left out
 */
public record TypicalStation(
        String name,
        @Between(min = -120, max = 0) double maxDensityDbwHz,
        Bandwidth maxBandwidthMhz,
        @Inline Antenna antenna,
        @Folded @Nullable Band range)
        implements Checked {
    @Override
    public void check() {
        if (range != null) {
            range.checkWithinResolution("range");
        }
    }

    boolean serves(Band assignment) {
        return range == null || range.overlaps(assignment);
    }
}
