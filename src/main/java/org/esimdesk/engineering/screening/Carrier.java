package org.esimdesk.engineering.screening;

import org.esimdesk.engineering.annexes.PfdMask;
import org.esimdesk.engineering.stations.Emission;
import org.esimdesk.shared.values.Band;
import org.esimdesk.shared.values.Bandwidth;
import org.esimdesk.shared.values.Frequency;

/**
 * An emission as it is taken to be sent at one position.
 *
 * @param emission its place in the station's list
 * @param narrowDbw the power in 1 MHz
 * @param wideDbw the power in 14 MHz
 */
record Carrier(int emission, Band band, double bandwidthHz, double totalDbw, double narrowDbw, double wideDbw) {
    /** The emission as declared, at its maximum density. */
    static Carrier of(int index, Emission emission) {
        return new Carrier(
                index,
                emission.band(),
                emission.bandwidthHz(),
                emission.powerDbw(emission.bandwidthHz()),
                emission.powerDbw(PfdMask.LOW.referenceHz()),
                emission.powerDbw(PfdMask.HIGH.referenceHz()));
    }

    double centreMhz() {
        return (band.fromMhz().hertz() + band.toMhz().hertz()) / 2e6;
    }

    double powerDbw(PfdMask mask) {
        return mask == PfdMask.HIGH ? wideDbw : narrowDbw;
    }

    boolean holds(double frequencyMhz) {
        return Math.abs(frequencyMhz - centreMhz()) * 2e6 <= bandwidthHz;
    }

    Carrier tunedTo(double frequencyMhz) {
        return new Carrier(emission, around(frequencyMhz, bandwidthHz), bandwidthHz, totalDbw, narrowDbw, wideDbw);
    }

    Carrier withPower(double dbw) {
        return new Carrier(emission, band, bandwidthHz, dbw, narrowDbw + dbw - totalDbw, wideDbw + dbw - totalDbw);
    }

    static Band around(double frequencyMhz, double bandwidthHz) {
        return Band.around(new Frequency(Math.round(frequencyMhz * 1e6)), new Bandwidth(Math.round(bandwidthHz)));
    }
}
