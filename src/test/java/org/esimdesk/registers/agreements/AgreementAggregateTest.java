package org.esimdesk.registers.agreements;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esimdesk.shared.refusal.Refusal.Kind.CONFLICT;
import static org.esimdesk.shared.refusal.Refusal.Kind.FORBIDDEN;
import static org.esimdesk.shared.refusal.Refusal.Kind.INVALID;
import static org.esimdesk.testing.Officials.DENMARK;
import static org.esimdesk.testing.Officials.NORWAY;
import static org.esimdesk.testing.Officials.at;
import static org.esimdesk.testing.Officials.day;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.esimdesk.registers.agreements.AgreementCommand.Amend;
import org.esimdesk.registers.agreements.AgreementCommand.Enter;
import org.esimdesk.registers.agreements.AgreementCommand.Grant;
import org.esimdesk.registers.agreements.AgreementCommand.Refuse;
import org.esimdesk.registers.agreements.AgreementCommand.Withdraw;
import org.esimdesk.registers.agreements.AgreementEvent.Amended;
import org.esimdesk.registers.agreements.AgreementEvent.Granted;
import org.esimdesk.registers.agreements.AgreementEvent.GrantedDirectly;
import org.esimdesk.registers.agreements.AgreementEvent.Refused;
import org.esimdesk.registers.agreements.AgreementEvent.Requested;
import org.esimdesk.registers.agreements.AgreementEvent.Withdrawn;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.values.Band;
import org.esimdesk.testing.Given;
import org.esimdesk.testing.Refusals;
import org.esimdesk.testing.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AgreementAggregateTest {
    private static final Ref NETWORK = new Ref("network", "NET-1");
    private static final AgreementTerms TEN_KM = terms(AgreementKind.SHORTER_DISTANCE, 10.0);
    private static final AgreementTerms FIVE_KM = terms(AgreementKind.SHORTER_DISTANCE, 5.0);

    private final Given<Agreement, AgreementEvent> requested =
            Given.of(Agreement.STREAM).and(NORWAY, new Requested(DENMARK, NORWAY, NETWORK, TEN_KM));
    private final Given<Agreement, AgreementEvent> granted = requested.and(DENMARK, new Granted(null));

    private static AgreementTerms terms(AgreementKind kind, Double distanceKm) {
        return new AgreementTerms(
                kind,
                distanceKm,
                null,
                null,
                List.of(Band.UPLINK),
                LocalDate.parse("2026-03-01"),
                LocalDate.parse("2026-04-30"),
                null);
    }

    @Test
    void theGrantorGivesItAndAnybodyElseAsksForIt() {
        Enter enter = new Enter(Scenario.ID, DENMARK, NORWAY, NETWORK, TEN_KM);

        Given.of(Agreement.STREAM)
                .when(DENMARK, enter)
                .thenRecorded(new GrantedDirectly(DENMARK, NORWAY, NETWORK, TEN_KM));
        Given.of(Agreement.STREAM).when(NORWAY, enter).thenRecorded(new Requested(DENMARK, NORWAY, NETWORK, TEN_KM));
    }

    @Test
    void theGrantorAloneDecidesAndOnlyOnce() {
        requested.when(DENMARK, new Grant(null)).thenRecorded(new Granted(null));
        requested.when(DENMARK, new Refuse("No")).thenRecorded(new Refused("No"));
        requested.when(NORWAY, new Grant(null)).thenRefused(FORBIDDEN, "only-owner");
        granted.when(DENMARK, new Refuse("No")).thenRefused(CONFLICT, "wrong-status");
    }

    @Test
    void theApplicantAmendsAndWithdrawsUntilTheDecisionAndTheGrantorAfterIt() {
        Amend nearer = new Amend(FIVE_KM, false, "Why");

        requested.when(NORWAY, nearer).thenRecorded(new Amended(FIVE_KM, false, "Why"));
        requested.when(NORWAY, new Withdraw("Why")).thenRecorded(new Withdrawn("Why"));
        granted.when(NORWAY, nearer).thenRefused(FORBIDDEN, "only-owner");
        granted.when(NORWAY, new Withdraw("Why")).thenRefused(FORBIDDEN, "only-owner");
        granted.when(DENMARK, new Withdraw("Why")).thenRecorded(new Withdrawn("Why"));
        granted.when(DENMARK, new Amend(TEN_KM, false, "Why")).thenRefused(INVALID, "nothing-changed");
        granted.when(DENMARK, new Amend(terms(AgreementKind.OVER_TERRITORY, null), false, "Why"))
                .thenRefused(INVALID, "kind-is-fixed");
    }

    @Test
    void eachInstantHasTheTermsThatWereInForceThen() {
        Agreement agreement = granted.and(at(day(5), DENMARK), new Amended(FIVE_KM, false, "Why"))
                .and(at(day(10), DENMARK), new Withdrawn("Why"))
                .state();

        assertThat(IntStream.of(-20, 1, 6, 11)
                        .mapToObj(days -> agreement.inForceAt(day(days)).orElse(null)))
                .containsExactly(null, TEN_KM, FIVE_KM, null);
        assertThat(requested.state().inForceAt(day(1))).isEmpty();
    }

    @Test
    void itExpiresWhenItsLastDayEnds() {
        Instant end = Instant.parse("2026-05-01T00:00:00Z");

        assertThat(granted.state().statusOn(end.minusSeconds(1))).isEqualTo(AgreementStatus.GRANTED);
        assertThat(granted.state().statusOn(end)).isEqualTo(AgreementStatus.EXPIRED);
    }

    @ParameterizedTest
    @CsvSource({
        "SHORTER_DISTANCE, , limit-needed",
        "SHORTER_DISTANCE, 70, not-shorter",
        "HIGHER_PFD, , limit-needed",
        "HIGHER_HORIZON_DENSITY, , limit-needed",
        "OVER_TERRITORY, 5, limit-of-other-kind",
        "FEEDER_LINK_COORDINATION, 200, range-outside"
    })
    void eachKindHasItsOwnLimitAndBand(AgreementKind kind, Double distanceKm, String code) {
        assertThat(Refusals.code(terms(kind, distanceKm)::check)).isEqualTo(code);
    }
}
