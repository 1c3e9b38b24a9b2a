package org.esimdesk.engineering.stations;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.assertj.core.data.Offset;
import org.esimdesk.engineering.annexes.Stations;
import org.esimdesk.shared.parsing.Curves;
import org.esimdesk.shared.values.Curve;
import org.esimdesk.testing.Refusals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StationTest {
    private static final String SHIP = """
            {"kind": "maritime", "satelliteLongitudeDeg": -1, "minElevationDeg": 10, "antenna": {"peakGainDbi": 40},
             "emissions": [{"designator": "10M0G7W--", "centreMhz": 28300, "minDensityDbwHz": -75, "maxDensityDbwHz": -66}]}""";

    @Test
    void theBureausOwnTestValuesForItsPattern() {
        ReferencePattern medium = ReferencePattern.of(44, 0.7);
        ReferencePattern large = ReferencePattern.of(54.4, 0.7);

        assertThat(new double[] {
                    medium.size(), medium.firstSidelobeDbi(), medium.mainLobeEndDeg(), medium.firstSidelobeEndDeg()
                })
                .containsExactly(new double[] {60.3, 23.5, 1.5, 1.66}, Offset.offset(0.01));
        assertThat(new double[] {large.size(), large.mainLobeEndDeg(), large.firstSidelobeEndDeg()})
                .containsExactly(new double[] {199.66, 0.46, 0.66}, Offset.offset(0.01));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void theWorstAzimuthHasTheHighestGainFromThereOn(int seed) {
        Gain gain = Stations.anyAntenna(new Random(seed * 7_919L)).gain();
        double highest = Double.NEGATIVE_INFINITY;
        for (int step = 180_000; step >= 0; step--) {
            highest = Math.max(highest, gain.at(step / 1_000.0));
            if (step % 700 == 0) {
                assertThat(gain.highestFrom(step / 1_000.0)).isBetween(highest - 1e-9, highest + 0.05);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "6M00G7W--, 6e6",
        "400MG7W, 4e8",
        "12K5F3E, 12500",
        "H002N0N, 0.002",
        "1G50G7WDT, 1.5e9",
        "25H3, 25.3",
        "36m0g7w, 36e6",
        "36M0G7W-T, 36e6"
    })
    void aDesignatorGivesItsBandwidth(String designator, double hertz) {
        assertThat(Designator.hertz(designator)).hasValue(hertz);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "6M0G7W--",
                "6000G7W--",
                "0M50G7W--",
                "M500G7W--",
                "6MM0G7W--",
                "H000N0N",
                "6X00G7W--",
                "6M00G7",
                "6M00Z7W",
                "6 MHz",
                "6M00G7W---"
            })
    void aBadDesignatorGivesNone(String designator) {
        assertThat(Designator.hertz(designator)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            28300       | 28.3                                            | emissions[0].centreMhz       | gigahertz
            28300       | 14250                                           | emissions[0].centreMhz       | not-uplink
            28300       | 29505                                           | emissions[0].centreMhz       | not-uplink
            -75         | -60                                             | emissions[0].minDensityDbwHz | minimum-above-maximum
            -66         | NaN                                             | emissions[0].maxDensityDbwHz | not-a-number
            -66         | "NaN"                                           | emissions[0].maxDensityDbwHz | not-a-number
            -66         | -Infinity                                       | emissions[0].maxDensityDbwHz | not-a-number
            10M0        | 10X0                                            | emissions[0].designator      | bad-designator
            10M0        | 100G                                            | emissions[0].designator      | not-uplink
            (?s)\\[.*]  | []                                              | emissions                    | required
            maritime    | space                                           | kind                         | not-one-of
            : 10,       | : 91,                                           | minElevationDeg              | out-of-range
            40}         | 40, "efficiency": 70}                           | antenna.efficiency           | out-of-range
            40}         | 40, "pattern": [[0, 40], [90, -10]]}            | antenna.pattern              | table-gap
            40}         | 40, "pattern": [[1, 40], [180, -10]]}           | antenna.pattern              | table-gap
            40}         | 40, "pattern": [[0, 40], [5, null], [180, -9]]} | antenna.pattern              | table-row
            40}         | 40, "pattern": [[0, 40], [], [180, -9]]}        | antenna.pattern              | table-row
            40}         | 40, "pattern": [[0, 40], [5, NaN], [180, -9]]}  | antenna.pattern              | table-row
            40}         | 40, "pattern": [[0, 0], [180, -50]]}            | antenna.pattern              | pattern-peak
            40}         | 40, "patern": [[0, 40], [180, -10]]}            | antenna.patern               | unknown-field
            40}         | 40}, "fuselageLoss": [[0, 3], [90, 30]]         | fuselageLoss                 | aircraft-only
            """)
    void anImpossibleStationIsRefusedByItsField(String regex, String replacement, String field, String code) {
        assertThat(Refusals.of(() -> Stations.read(SHIP.replaceFirst(regex, replacement)))
                        .errors())
                .extracting(error -> error.field() + " " + error.code())
                .containsExactly(field + " " + code);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0\t40\n2.5\t20.5\n180\t-10", "Angle;Gain\r\n0;40\r\n2,5;20,5\r\n\r\n180;−10",
                        "\uFEFFdeg,dBi\n0,40\n2.5,20.5\n180,-10,",
                "Antenna 7\n180 -10\n2,5 20,5\n0 40", "\"0\",\"40\"\n\"2,5\",\"20,5\"\n\"180\",\"-10\"",
                        "٠؛٤٠\n٢٫٥؛٢٠٫٥\n١٨٠؛-١٠",
                "0°, 40 dBi\n2.5°, 20.5 dBi\n180°, -10 dBi", "[0, 40],\n[2.5, 2.05e1],\n[180, -10]"
            })
    void aTableIsReadAsPeoplePasteIt(String text) {
        Curve curve = Curves.read(text);

        assertThat(curve.pairs()).isDeepEqualTo(new double[][] {{0, 40}, {2.5, 20.5}, {180, -10}});
        assertThat(Curves.read(Curves.write(curve))).isEqualTo(curve);
    }

    @Test
    void aTableWithTwoValuesForOneAngleIsRefused() {
        assertThat(Refusals.code(() -> Curves.read("0 40\n5 10\n5 12\n180 0"))).isEqualTo("table-repeats");
    }
}
