package org.esimdesk.engineering.annexes;

import org.esimdesk.engineering.stations.Antenna;
import org.esimdesk.engineering.stations.Emission;
import org.esimdesk.shared.refusal.Provision;
import org.esimdesk.shared.values.Band;
import org.jspecify.annotations.Nullable;

/**
 * The protection of non-geostationary systems in 27.5-28.6 GHz (resolves 1.1.6).
 *
 * @param onAxis binds only a station that exceeds the mask
 */
public record Annex1(
        Annex1Result result,
        @Nullable Comparison mask,
        @Nullable Comparison onAxis,
        @Nullable Remedy remedy) {
    private static final Band BAND = Band.ofMhz(27_500, 28_600);
    private static final double ON_AXIS_LIMIT_DBW = 55;
    private static final double WIDE_HZ = 100e6;

    public enum Annex1Result {
        NOT_APPLICABLE,
        MEETS_MASK,
        MEETS_ON_AXIS,
        FAILS
    }

    static Annex1 of(Emission emission, Antenna antenna, OffAxisMask offAxis) {
        if (!emission.overlaps(BAND)) {
            return new Annex1(Annex1Result.NOT_APPLICABLE, null, null, null);
        }
        double limit = ON_AXIS_LIMIT_DBW + 10 * Math.log10(Math.max(1, emission.bandwidthHz() / WIDE_HZ));
        double eirp = emission.powerDbw(emission.bandwidthHz()) + antenna.peakGainDbi();
        Comparison mask = offAxis.compare(emission, Provision.ANNEX_1_A);
        Comparison onAxis = Comparison.of(Provision.ANNEX_1_B, Quantity.ON_AXIS_EIRP, limit, eirp);
        if (mask.met() || onAxis.met()) {
            return new Annex1(mask.met() ? Annex1Result.MEETS_MASK : Annex1Result.MEETS_ON_AXIS, mask, onAxis, null);
        }
        return new Annex1(
                Annex1Result.FAILS,
                mask,
                onAxis,
                Remedy.of(emission.maxDensityDbwHz() + Math.max(offAxis.margin(emission), limit - eirp)));
    }
}
