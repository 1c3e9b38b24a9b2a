package org.esimdesk.engineering.stations;

import java.util.stream.DoubleStream;

/**
 * Recommendation ITU-R S.580-6, as the Bureau's antenna pattern library extends it to all angles (APEREC015V01).
 *
 * @param size the diameter in wavelengths
 */
record ReferencePattern(
        double peakDbi, double size, double firstSidelobeDbi, double mainLobeEndDeg, double firstSidelobeEndDeg) {
    private static final double SMALL = 50;
    private static final double LARGE = 100;
    private static final double NEAR_LOBES_END_DEG = 19.95;
    private static final double BACK_LOBE_DEG = Math.pow(10, 42.0 / 25);

    static ReferencePattern of(double peakDbi, double efficiency) {
        double size = Math.sqrt(Math.pow(10, peakDbi / 10) / (efficiency * Math.PI * Math.PI));
        double log = Math.log10(size);
        double sidelobe = size < SMALL ? 2 + 15 * log : size < LARGE ? -21 + 25 * log : -1 + 15 * log;
        return new ReferencePattern(
                peakDbi,
                size,
                sidelobe,
                20 / size * Math.sqrt(peakDbi - sidelobe),
                size < LARGE ? 100 / size : 15.85 * Math.pow(size, -0.6));
    }

    /** With too little gain for its size, the side lobe would be above the peak. */
    boolean defined() {
        return peakDbi > firstSidelobeDbi;
    }

    double at(double offAxisDeg) {
        if (offAxisDeg < mainLobeEndDeg) {
            return peakDbi - 0.0025 * size * offAxisDeg * size * offAxisDeg;
        }
        if (offAxisDeg < firstSidelobeEndDeg) {
            return firstSidelobeDbi;
        }
        if (offAxisDeg >= BACK_LOBE_DEG) {
            return size < SMALL ? 10 - 10 * Math.log10(size) : -10;
        }
        double fall = 25 * Math.log10(offAxisDeg);
        if (size < SMALL) {
            return 52 - 10 * Math.log10(size) - fall;
        }
        return offAxisDeg <= NEAR_LOBES_END_DEG ? 29 - fall : Math.min(-3.5, 32 - fall);
    }

    DoubleStream breaks() {
        return DoubleStream.of(mainLobeEndDeg, firstSidelobeEndDeg, NEAR_LOBES_END_DEG, BACK_LOBE_DEG);
    }
}
