package org.esimdesk.registers.authorizations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esimdesk.testing.Officials.GERMANY;
import static org.esimdesk.testing.Officials.at;
import static org.esimdesk.testing.Officials.day;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.esimdesk.registers.authorizations.AuthorizationEvent.Amended;
import org.esimdesk.registers.authorizations.AuthorizationEvent.Granted;
import org.esimdesk.registers.authorizations.AuthorizationEvent.Refused;
import org.esimdesk.registers.authorizations.AuthorizationEvent.Reinstated;
import org.esimdesk.registers.authorizations.AuthorizationEvent.Renewed;
import org.esimdesk.registers.authorizations.AuthorizationEvent.Revoked;
import org.esimdesk.registers.authorizations.AuthorizationEvent.SuspendedAsMeasure;
import org.esimdesk.registers.terminals.Ships;
import org.esimdesk.registers.terminals.Terminal;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.values.Band;
import org.esimdesk.shared.values.EsimKind;
import org.esimdesk.testing.Given;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whether an authorization covered a terminal when interference was observed, which decides who is addressed. */
class CoverageTest {
    private static final String REASON = Permits.REASON;
    private static final Terminal SHIP = Ships.onNetwork();
    private static final AuthorizationTerms FOR_AIRCRAFT = Permits.terms(EsimKind.AERONAUTICAL, List.of());

    private final Given<Authorization, AuthorizationEvent> granted = Permits.granted(Permits.TERMS);

    private static List<Integer> coveredAmong(
            Given<Authorization, AuthorizationEvent> past, Terminal terminal, Integer... days) {
        return Stream.of(days)
                .filter(number -> past.state()
                        .covering(terminal, day(number), day(number))
                        .isPresent())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "2025-12-31T23:59:59Z, false",
        "2026-01-01T00:00:00Z, true",
        "2026-12-31T23:59:59Z, true",
        "2027-01-01T00:00:00Z, false"
    })
    void itCoversItsFirstAndLastDayWhole(Instant when, boolean covered) {
        assertThat(granted.state().covering(SHIP, when, when).isPresent()).isEqualTo(covered);
    }

    @Test
    void anApplicationCoversNothingUntilItIsGranted() {
        assertThat(coveredAmong(Permits.appliedFor(), SHIP, 1)).isEmpty();
        assertThat(coveredAmong(Permits.appliedFor().and(GERMANY, new Refused(REASON)), SHIP, 1))
                .isEmpty();
        assertThat(coveredAmong(Permits.appliedFor().and(GERMANY, new Granted(null)), SHIP, 1))
                .containsExactly(1);
    }

    @Test
    void itCoversOnlyItsKindAndItsListedTerminals() {
        assertThat(coveredAmong(Permits.granted(FOR_AIRCRAFT), SHIP, 1)).isEmpty();
        assertThat(coveredAmong(
                        Permits.granted(Permits.terms(EsimKind.MARITIME, List.of(new Ref("other", "Havbris")))),
                        SHIP,
                        1))
                .isEmpty();
        assertThat(coveredAmong(Permits.granted(Permits.terms(EsimKind.MARITIME, List.of(SHIP.ref()))), SHIP, 1))
                .containsExactly(1);
    }

    @Test
    void aSuspensionLeavesAGap() {
        Given<Authorization, AuthorizationEvent> past = granted.and(at(day(10), GERMANY), new SuspendedAsMeasure())
                .and(at(day(20), GERMANY), new Reinstated(REASON));
        assertThat(coveredAmong(past, SHIP, 9, 10, 19, 20)).containsExactly(9, 20);
        assertThat(past.state().covering(SHIP, day(10), day(19))).isEmpty();
        assertThat(past.state().covering(SHIP, day(15), day(25))).contains(Permits.TERMS);
    }

    @Test
    void aRevokedOneStillCoversWhatHappenedBefore() {
        assertThat(coveredAmong(granted.and(at(day(10), GERMANY), new Revoked(REASON)), SHIP, 9, 10, 11))
                .containsExactly(9);
    }

    @Test
    void anObservationThatSpansItsWholePeriodIsCovered() {
        assertThat(granted.state().covering(SHIP, day(-400), day(400))).contains(Permits.TERMS);
    }

    @Test
    void aRenewalInTimeLeavesNoGapAndOneAfterALapseDoes() {
        Renewed renewed = new Renewed(LocalDate.parse("2027-12-31"), null);
        assertThat(coveredAmong(granted.and(at(day(280), GERMANY), renewed), SHIP, 290, 300, 320))
                .containsExactly(290, 300, 320);
        assertThat(coveredAmong(granted.and(at(day(320), GERMANY), renewed), SHIP, 290, 300, 320))
                .containsExactly(290, 320);
    }

    @Test
    void anAmendmentHoldsFromItsDayAndACorrectionFromTheStart() {
        assertThat(coveredAmong(
                        granted.and(at(day(10), GERMANY), new Amended(FOR_AIRCRAFT, false, REASON)), SHIP, 9, 10))
                .containsExactly(9);
        assertThat(coveredAmong(
                        granted.and(at(day(10), GERMANY), new Amended(FOR_AIRCRAFT, true, REASON)), SHIP, 9, 10))
                .isEmpty();
    }

    @Test
    void aTerminalIsCoveredOnlyWhileItIsOnTheAuthorizedNetwork() {
        Terminal moved = Ships.movedToOtherNetworkAt(day(10));
        AuthorizationTerms there = new AuthorizationTerms(
                "Nordsat",
                Ships.OTHER_NETWORK,
                EsimKind.MARITIME,
                List.of(),
                List.of(Band.UPLINK),
                Permits.TERMS.validFrom(),
                Permits.TERMS.validUntil(),
                false,
                null);
        assertThat(coveredAmong(granted, moved, 9, 10)).containsExactly(9);
        assertThat(coveredAmong(Permits.granted(there), moved, 9, 10)).containsExactly(10);
        assertThat(Permits.granted(there).state().covering(moved, day(5), day(15)))
                .contains(there);
    }

    @Test
    void forANetworkAloneAnyTermsInForceWillDo() {
        assertThat(coveredAmong(Permits.granted(FOR_AIRCRAFT), null, 1, 400)).containsExactly(1);
    }
}
