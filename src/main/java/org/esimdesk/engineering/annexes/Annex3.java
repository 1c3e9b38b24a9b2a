package org.esimdesk.engineering.annexes;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The protection of terrestrial services from ships and aircraft (resolves 1.2.2).
 *
 * @param horizon a ship's
 * @param altitudes an aircraft's; they are a condition of its finding
 * @param remedy for an aircraft, its density is the minimum one: the station must be able to go that low
 */
public record Annex3(
        Annex3Result result,
        @Nullable Comparison horizon,
        List<Altitude> altitudes,
        @Nullable Remedy remedy) {
    static final Annex3 NOT_APPLICABLE = new Annex3(Annex3Result.NOT_APPLICABLE, null, List.of(), null);

    public enum Annex3Result {
        NOT_APPLICABLE,
        MEETS,
        NEEDS_AGREEMENT,
        FAILS
    }

    public enum Operation {
        FULL_POWER,
        REDUCED_POWER,
        SILENT
    }

    /**
     * @param maxPowerDbw the cap, in the mask's reference bandwidth
     * @param pfd at the maximum density and the worst arrival angle
     */
    public record Altitude(double altitudeKm, double maxPowerDbw, Operation operation, Comparison pfd) {}
}
