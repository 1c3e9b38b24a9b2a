package org.esimdesk.cases.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esimdesk.testing.Officials.day;

import java.util.Optional;
import org.esimdesk.shared.refusal.Provision;
import org.esimdesk.testing.Refusals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InterferenceReportTest {
    @ParameterizedTest
    @CsvSource({
        "NON_GSO_FIXED_SATELLITE, 17799.999999,",
        "NON_GSO_FIXED_SATELLITE, 17800, RESOLVES_1_1_8",
        "NON_GSO_FIXED_SATELLITE, 18600, RESOLVES_1_1_8",
        "NON_GSO_FIXED_SATELLITE, 18600.000001,",
        "BROADCASTING_SATELLITE_FEEDER_LINK, 17699.999999,",
        "BROADCASTING_SATELLITE_FEEDER_LINK, 17700, RESOLVES_1_1_9",
        "BROADCASTING_SATELLITE_FEEDER_LINK, 18400, RESOLVES_1_1_9",
        "BROADCASTING_SATELLITE_FEEDER_LINK, 18400.000001,",
        "TERRESTRIAL, 17699.999999,",
        "TERRESTRIAL, 17700, RESOLVES_1_2_1",
        "TERRESTRIAL, 19700, RESOLVES_1_2_1",
        "TERRESTRIAL, 19700.000001,",
        "TERRESTRIAL, 28300,",
        "ESIM, 18000,",
        "OTHER, 18000,",
        ", 18000,"
    })
    void aReceivingEsimHasNoClaimAgainstAServiceWithinThatServicesBand(
            Interferer.InterfererService service, String mhz, Provision provision) {
        assertThat(SampleReports.between(Victim.VictimService.ESIM, service, mhz, false)
                        .noClaimUnder())
                .isEqualTo(Optional.ofNullable(provision));
    }

    @Test
    void itHasAClaimAgainstAStationThatOperatesUnlawfully() {
        assertThat(SampleReports.between(
                                Victim.VictimService.ESIM, Interferer.InterfererService.TERRESTRIAL, "18000", true)
                        .noClaimUnder())
                .isEmpty();
    }

    @Test
    void anyOtherVictimHasAClaim() {
        assertThat(SampleReports.between(
                                Victim.VictimService.FIXED, Interferer.InterfererService.TERRESTRIAL, "18000", false)
                        .noClaimUnder())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"17700, 17699.999999", "19700, 19700.000001", "27500, 27499.999999", "29500, 29500.000001"})
    void aReportIsAcceptedUpToTheEdgeOfABandAndNoFurther(String edge, String beyond) {
        SampleReports.between(Victim.VictimService.FIXED, null, edge, false).check();
        assertThat(Refusals.code(SampleReports.between(Victim.VictimService.FIXED, null, beyond, false)::check))
                .isEqualTo("frequency-outside-bands");
    }

    @Test
    void anObservationCannotEndBeforeItBegins() {
        assertThat(Refusals.code(SampleReports.observed(day(-1), day(-2))::check))
                .isEqualTo("ends-before-start");
        assertThat(Refusals.code(new Observation(day(-1), day(-2))::check)).isEqualTo("ends-before-start");
    }
}
