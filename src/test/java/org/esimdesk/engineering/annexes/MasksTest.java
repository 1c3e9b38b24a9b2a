package org.esimdesk.engineering.annexes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.assertj.core.data.Offset;
import org.esimdesk.engineering.stations.Emission;
import org.esimdesk.shared.parsing.Curves;
import org.esimdesk.shared.refusal.Provision;
import org.esimdesk.shared.values.Curve;
import org.esimdesk.shared.values.Frequency;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MasksTest {
    private static final Offset<Double> CLOSE = Offset.offset(0.005);

    @ParameterizedTest
    @CsvSource({"7, 6.87, 7", "9.2, 7, 6.905", "48, -11.03, -1"})
    void theOffAxisMaskOnBothSidesOfEachBreak(double angle, double at, double above) {
        assertThat(OffAxisMask.limit(angle)).isCloseTo(at, CLOSE);
        assertThat(OffAxisMask.limit(Math.nextUp(angle))).isCloseTo(above, CLOSE);
    }

    @ParameterizedTest
    @CsvSource({
        "HIGH, 0.01, -124.7, -124.7", "HIGH, 0.3, -121.893, -121.952", "HIGH, 1, -116.2, -116.2",
        "HIGH, 2, -110.781, -110.766", "HIGH, 8, -96.497, -96.5", "LOW, 0.01, -136.2, -136.2",
        "LOW, 0.3, -133.393, -133.452", "LOW, 1, -127.7, -127.7", "LOW, 12.4, -108.018, -108"
    })
    void thePfdMasksOnBothSidesOfEachBreak(PfdMask mask, double angle, double at, double above) {
        assertThat(mask.limit(angle)).isCloseTo(at, Offset.offset(0.001));
        assertThat(mask.limit(Math.nextUp(angle))).isCloseTo(above, Offset.offset(0.001));
    }

    @ParameterizedTest
    @CsvSource({
        "HIGH, 0, -124.7",
        "HIGH, 0.5, -119.51",
        "HIGH, 1.5, -113.03",
        "HIGH, 90, -96.5",
        "LOW, 0, -136.2",
        "LOW, 0.5, -131.01",
        "LOW, 10, -109.7",
        "LOW, 90, -108"
    })
    void thePfdMasksBetweenTheirBreaks(PfdMask mask, double angle, double limit) {
        assertThat(mask.limit(angle)).isCloseTo(limit, CLOSE);
    }

    @Test
    void exactlyThreeKilometresIsStillLow() {
        assertThat(List.of(PfdMask.at(3), PfdMask.at(3.001))).containsExactly(PfdMask.LOW, PfdMask.HIGH);
    }

    @ParameterizedTest
    @CsvSource({"10, 6, 5.9", "34, 24.86, 25", "50, 35, 35"})
    void theFuselageLossOnBothSidesOfEachBreak(double angle, double at, double above) {
        GroundLimit limit = new GroundLimit(Stations.dish(40).gain(), null);
        assertThat(limit.fuselageDb(angle)).isCloseTo(at, CLOSE);
        assertThat(limit.fuselageDb(Math.nextUp(angle))).isCloseTo(above, CLOSE);
    }

    @Test
    void outOfBandPowerIsComparedUpToTwoBandwidthsFromEachEdge() {
        Curve spectrum =
                Curves.read("28270 0\n28280 -45\n28290 -20\n28300 -3\n28304 -5\n28310 -14\n28325 -40\n28326 0");
        Comparison worst =
                OutOfBandMask.compare(new Emission("10M0G7W--", Frequency.ofMhz(28_300), -70, -60, spectrum));

        assertThat(worst)
                .isEqualTo(
                        new Comparison(Provision.ANNEX_3_4, Quantity.OUT_OF_BAND, -12.04, -11, -1.04, null, 28_310.0));
    }

    @Test
    void aMarginThatRoundsToZeroStillFails() {
        assertThat(Comparison.of(Provision.ANNEX_1_B, Quantity.ON_AXIS_EIRP, 55, 55.001)
                        .margin())
                .isEqualTo(-0.01);
        assertThat(Comparison.of(Provision.ANNEX_1_B, Quantity.ON_AXIS_EIRP, 55, 55 + 1e-10)
                        .met())
                .isTrue();
    }
}
