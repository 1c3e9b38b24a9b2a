package org.esimdesk.shared.values;

import java.math.BigDecimal;
import java.math.RoundingMode;

final class Megahertz {

    private Megahertz() {}

    static long toHertz(BigDecimal megahertz) {
        return megahertz.movePointRight(6).setScale(0, RoundingMode.HALF_EVEN).longValueExact();
    }

    /** The shortest form that is written without an exponent. */
    static BigDecimal fromHertz(long hertz) {
        BigDecimal shortest = BigDecimal.valueOf(hertz, 6).stripTrailingZeros();
        return shortest.scale() < 0 ? shortest.setScale(0, RoundingMode.UNNECESSARY) : shortest;
    }
}
