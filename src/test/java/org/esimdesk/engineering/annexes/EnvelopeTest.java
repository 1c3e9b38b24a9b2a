package org.esimdesk.engineering.annexes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.esimdesk.engineering.stations.Emission;
import org.esimdesk.engineering.stations.Station;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.values.Band;
import org.esimdesk.shared.values.Bandwidth;
import org.esimdesk.shared.values.EsimKind;
import org.esimdesk.shared.values.Longitude;
import org.junit.jupiter.api.Test;

class EnvelopeTest {
    private static final Band LOWER = Band.ofMhz(27_500, 28_500);
    private static final Band UPPER = Band.ofMhz(28_500, 29_500);
    private static final TypicalStation WIDE = typical("wide", 45, -66, 50, null);
    private static final TypicalStation STRONG = typical("strong", 45, -55, 5, null);

    private static TypicalStation typical(String name, double gain, double density, int megahertz, Band range) {
        return new TypicalStation(name, density, new Bandwidth(megahertz * 1_000_000L), Stations.dish(gain), range);
    }

    private static EnvelopeCheck.Fit fit(
            double gain, Emission emission, List<CoordinationAgreement> agreements, TypicalStation... typical) {
        return new Envelope(List.of(LOWER, UPPER), List.of(typical), agreements)
                .check(Stations.of(EsimKind.LAND, 10, Stations.dish(gain), emission))
                .emissions()
                .get(0);
    }

    private static List<Quantity> excesses(EnvelopeCheck.Fit fit) {
        return fit.comparisons().stream()
                .filter(any -> !any.met())
                .map(Comparison::quantity)
                .toList();
    }

    @Test
    void aStationEqualToTheTypicalOneIsWithin() {
        EnvelopeCheck.Fit fit = fit(45, Stations.emission("50M0G7W--", 28_000, -70, -66), List.of(), STRONG, WIDE);

        assertThat(fit.within()).isTrue();
        assertThat(fit.typicalStation()).isEqualTo("wide");
        assertThat(fit.comparisons()).extracting(Comparison::margin).containsOnly(0.0);
    }

    @Test
    void oneTypicalStationMustCoverItInEveryRespect() {
        EnvelopeCheck.Fit fit = fit(45, Stations.emission("20M0G7W--", 28_000, -70, -60), List.of(), WIDE, STRONG);

        assertThat(fit.within()).isFalse();
        assertThat(excesses(fit)).containsExactly(Quantity.BANDWIDTH);
    }

    @Test
    void aSmallerDishExceedsOffAxisAndALargerOneOnAxis() {
        Emission emission = Stations.emission("10M0G7W--", 28_000, -70, -66);

        assertThat(excesses(fit(38, emission, List.of(), WIDE))).containsExactly(Quantity.OFF_AXIS_EIRP_DENSITY);
        assertThat(excesses(fit(48, emission, List.of(), WIDE))).containsExactly(Quantity.ON_AXIS_EIRP_DENSITY);
    }

    @Test
    void anEmissionAcrossTwoAssignmentsFitsNeither() {
        EnvelopeCheck.Fit fit = fit(45, Stations.emission("10M0G7W--", 28_500, -80, -70), List.of(), WIDE);

        assertThat(fit.assignment()).isNull();
        assertThat(fit.within()).isFalse();
    }

    @Test
    void aTypicalStationOfAnotherAssignmentDoesNotCount() {
        EnvelopeCheck.Fit fit = fit(
                45, Stations.emission("10M0G7W--", 28_000, -80, -70), List.of(), typical("upper", 45, -55, 50, UPPER));

        assertThat(fit.assignment()).isEqualTo(LOWER);
        assertThat(fit.within()).isFalse();
    }

    @Test
    void anAgreedCapHoldsInItsOwnRange() {
        List<CoordinationAgreement> agreed = List.of(new CoordinationAgreement(new Party("D"), "7", -72.0, LOWER));

        EnvelopeCheck.Fit capped = fit(45, Stations.emission("10M0G7W--", 28_000, -80, -70), agreed, WIDE);

        assertThat(capped.within()).isFalse();
        assertThat(capped.caps()).extracting(cap -> cap.density().margin()).containsExactly(-2.0);
        assertThat(fit(45, Stations.emission("10M0G7W--", 29_000, -80, -70), agreed, WIDE)
                        .within())
                .isTrue();
    }

    @Test
    void receiveBandsMustFitTheDownlinkAssignments() {
        Band outside = Band.ofMhz(18_000, 19_000);
        Station station = new Station(
                EsimKind.LAND,
                new Longitude(0),
                10,
                Stations.dish(45),
                List.of(Stations.emission("10M0G7W--", 28_000, -80, -70)),
                null,
                null,
                List.of(Band.ofMhz(17_700, 18_000), outside),
                null);

        EnvelopeCheck check =
                new Envelope(List.of(Band.ofMhz(17_700, 18_600), LOWER), List.of(WIDE), List.of()).check(station);

        assertThat(check.receiveBandsOutside()).containsExactly(outside);
        assertThat(check.within()).isFalse();
    }
}
