package org.esimdesk.engineering.screening;

import org.esimdesk.engineering.annexes.ShipLimits;
import org.jspecify.annotations.Nullable;

/**
 * What one administration allows a terminal in one band at one time. A null is "no agreement on this".
 *
 * @param authorized under resolves 3
 * @param terrestrialServices whether it has licensed fixed or mobile services in the band (Annex 3 §3.3)
 * @param overflight whether it has agreed to transmission over its territory all the same
 * @param coastKm the distance from its coast at which it lets a ship transmit, instead of 70 km; 0 for any
 * @param horizonDensity in dB(W/14 MHz), instead of 24.44
 * @param pfdExcessDb by which an aircraft may exceed the limits on its land
 * @param feederLinkKm the distance to keep from its feeder-link stations, instead of those of Annex 2
 */
public record Grant(
        boolean authorized,
        boolean terrestrialServices,
        boolean overflight,
        @Nullable Double coastKm,
        @Nullable Double horizonDensity,
        @Nullable Double pfdExcessDb,
        @Nullable Double feederLinkKm) {
    /** Where nothing is known: not even that the band is free of terrestrial services. */
    public static final Grant NOTHING = new Grant(false, true, false, null, null, null, null);

    double leastCoastKm() {
        return coastKm == null ? ShipLimits.COAST_KM : Math.min(ShipLimits.COAST_KM, coastKm);
    }

    double mostHorizonDensity() {
        return horizonDensity == null ? ShipLimits.HORIZON_LIMIT : Math.max(ShipLimits.HORIZON_LIMIT, horizonDensity);
    }

    double leastPfdMarginDb() {
        return pfdExcessDb == null || pfdExcessDb <= 0 ? 0 : -pfdExcessDb;
    }
}
