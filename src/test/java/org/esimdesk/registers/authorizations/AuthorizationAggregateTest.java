package org.esimdesk.registers.authorizations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esimdesk.shared.refusal.Refusal.Kind.CONFLICT;
import static org.esimdesk.shared.refusal.Refusal.Kind.FORBIDDEN;
import static org.esimdesk.shared.refusal.Refusal.Kind.INVALID;
import static org.esimdesk.testing.Officials.DENMARK;
import static org.esimdesk.testing.Officials.GERMANY;
import static org.esimdesk.testing.Officials.NORWAY;
import static org.esimdesk.testing.Officials.OPERATOR;
import static org.esimdesk.testing.Scenario.ID;
import static org.esimdesk.testing.Scenario.by;

import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.esimdesk.registers.EntryAggregate;
import org.esimdesk.registers.Review;
import org.esimdesk.registers.authorizations.AuthorizationCommand.ChangeTerms;
import org.esimdesk.registers.authorizations.AuthorizationCommand.Enter;
import org.esimdesk.registers.authorizations.AuthorizationCommand.Grant;
import org.esimdesk.registers.authorizations.AuthorizationCommand.Refuse;
import org.esimdesk.registers.authorizations.AuthorizationCommand.Reinstate;
import org.esimdesk.registers.authorizations.AuthorizationCommand.Renew;
import org.esimdesk.registers.authorizations.AuthorizationCommand.Revoke;
import org.esimdesk.registers.authorizations.AuthorizationCommand.Suspend;
import org.esimdesk.registers.authorizations.AuthorizationCommand.SuspendAsMeasure;
import org.esimdesk.registers.authorizations.AuthorizationCommand.Withdraw;
import org.esimdesk.registers.authorizations.AuthorizationEvent.Amended;
import org.esimdesk.registers.authorizations.AuthorizationEvent.AppliedFor;
import org.esimdesk.registers.authorizations.AuthorizationEvent.Granted;
import org.esimdesk.registers.authorizations.AuthorizationEvent.GrantedDirectly;
import org.esimdesk.registers.authorizations.AuthorizationEvent.Refused;
import org.esimdesk.registers.authorizations.AuthorizationEvent.Reinstated;
import org.esimdesk.registers.authorizations.AuthorizationEvent.Renewed;
import org.esimdesk.registers.authorizations.AuthorizationEvent.Reviewed;
import org.esimdesk.registers.authorizations.AuthorizationEvent.Revoked;
import org.esimdesk.registers.authorizations.AuthorizationEvent.Suspended;
import org.esimdesk.registers.authorizations.AuthorizationEvent.SuspendedAsMeasure;
import org.esimdesk.registers.authorizations.AuthorizationEvent.Withdrawn;
import org.esimdesk.shared.values.EsimKind;
import org.esimdesk.testing.Given;
import org.esimdesk.testing.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AuthorizationAggregateTest {
    private static final String REASON = Permits.REASON;
    private static final AuthorizationTerms TERMS = Permits.TERMS;
    private static final AuthorizationTerms FOR_AIRCRAFT = Permits.terms(EsimKind.AERONAUTICAL, List.of());
    private static final LocalDate NEXT_YEAR = LocalDate.parse("2027-12-31");

    private final Given<Authorization, AuthorizationEvent> granted = Permits.granted(TERMS);

    /** A decision of the grantor, what it records, and the standings that allow it. */
    record Decision(Record command, AuthorizationEvent event, Set<Standing> allowed) {}

    static List<Decision> decisions() {
        return List.of(
                new Decision(new Grant(null), new Granted(null), Set.of(Standing.APPLIED_FOR)),
                new Decision(new Refuse(REASON), new Refused(REASON), Set.of(Standing.APPLIED_FOR)),
                new Decision(
                        new ChangeTerms(FOR_AIRCRAFT, true, REASON, false),
                        new Amended(FOR_AIRCRAFT, true, REASON),
                        EnumSet.complementOf(EnumSet.of(Standing.REFUSED, Standing.WITHDRAWN))),
                new Decision(
                        new Renew(NEXT_YEAR, null),
                        new Renewed(NEXT_YEAR, null),
                        Set.of(Standing.GRANTED, Standing.SUSPENDED, Standing.EXPIRED)),
                new Decision(new Suspend(REASON), new Suspended(REASON), Set.of(Standing.GRANTED)),
                new Decision(new SuspendAsMeasure(), new SuspendedAsMeasure(), Set.of(Standing.GRANTED)),
                new Decision(new Reinstate(REASON), new Reinstated(REASON), Set.of(Standing.SUSPENDED)),
                new Decision(new Revoke(REASON), new Revoked(REASON), Set.of(Standing.GRANTED, Standing.SUSPENDED)));
    }

    private Given<Authorization, AuthorizationEvent> in(Standing standing) {
        return switch (standing) {
            case APPLIED_FOR -> Permits.appliedFor();
            case REFUSED -> Permits.appliedFor().and(GERMANY, new Refused(REASON));
            case WITHDRAWN -> Permits.appliedFor().and(OPERATOR, new Withdrawn(REASON));
            case GRANTED -> Permits.appliedFor().and(GERMANY, new Granted(null));
            case SUSPENDED -> granted.and(GERMANY, new Suspended(REASON));
            case REVOKED -> granted.and(GERMANY, new Revoked(REASON));
            case EXPIRED -> Permits.granted(TERMS.until(LocalDate.parse("2026-03-13")));
        };
    }

    @Test
    void theGrantorGrantsDirectlyAndAnybodyElseApplies() {
        Enter enter = new Enter(ID, GERMANY, NORWAY, TERMS, false);
        Given.of(Authorization.STREAM).when(GERMANY, enter).thenRecorded(new GrantedDirectly(GERMANY, NORWAY, TERMS));
        Given.of(Authorization.STREAM).when(OPERATOR, enter).thenRecorded(new AppliedFor(GERMANY, NORWAY, TERMS));
    }

    @ParameterizedTest
    @MethodSource("decisions")
    void theGrantorTakesEachDecisionOnlyWhereTheStandingAllowsIt(Decision decision) {
        for (Standing standing : Standing.values()) {
            Scenario.Then outcome = in(standing).when(GERMANY, decision.command());
            if (decision.allowed().contains(standing)) {
                outcome.thenRecorded(decision.event());
            } else {
                outcome.thenRefused(CONFLICT, "wrong-status");
            }
        }
    }

    @ParameterizedTest
    @MethodSource("decisions")
    void nobodyElseDecides(Decision decision) {
        decision.allowed()
                .forEach(standing ->
                        in(standing).when(NORWAY, decision.command()).thenRefused(FORBIDDEN, "only-owner"));
    }

    @Test
    void theApplicantAmendsOrWithdrawsUntilTheDecision() {
        ChangeTerms amend = new ChangeTerms(FOR_AIRCRAFT, false, REASON, false);
        Permits.appliedFor().when(OPERATOR, amend).thenRecorded(new Amended(FOR_AIRCRAFT, false, REASON));
        Permits.appliedFor().when(OPERATOR, new Withdraw(REASON)).thenRecorded(new Withdrawn(REASON));
        in(Standing.GRANTED).when(OPERATOR, amend).thenRefused(FORBIDDEN, "only-owner");
        in(Standing.GRANTED).when(OPERATOR, new Withdraw(REASON)).thenRefused(CONFLICT, "wrong-status");
    }

    @Test
    void nobodyElseWithdrawsAnApplication() {
        Permits.appliedFor().when(GERMANY, new Withdraw(REASON)).thenRefused(FORBIDDEN, "only-applicant");
    }

    @Test
    void anAmendmentMustChangeThePresentOrThePast() {
        granted.when(GERMANY, new ChangeTerms(TERMS, true, REASON, false)).thenRefused(INVALID, "nothing-changed");
        granted.and(GERMANY, new Amended(FOR_AIRCRAFT, false, REASON))
                .when(GERMANY, new ChangeTerms(FOR_AIRCRAFT, true, REASON, false))
                .thenRecorded(new Amended(FOR_AIRCRAFT, true, REASON));
    }

    @Test
    void aRenewalLengthensThePeriod() {
        granted.when(GERMANY, new Renew(TERMS.validUntil(), null)).thenRefused(INVALID, "not-later");
    }

    @Test
    void theGrantorReviewsOneThatWasRecordedForIt() {
        Given<Authorization, AuthorizationEvent> onRecord = Given.of(Authorization.STREAM)
                .and(by(DENMARK).forParty(GERMANY), new GrantedDirectly(GERMANY, NORWAY, TERMS));
        onRecord.when(GERMANY, new EntryAggregate.ConfirmRecord(null))
                .thenRecorded(new Reviewed(Review.CONFIRMED, null));
        onRecord.when(GERMANY, new EntryAggregate.DisownRecord(REASON))
                .thenRecorded(new Reviewed(Review.DISOWNED, REASON));
    }

    @Test
    void aDirectGrantOfFormatOneCountsAsAcceptedUntilItIsContested() {
        assertThat(granted.state().acceptance().covers(null)).isTrue();
        granted.when(NORWAY, new AuthorizationCommand.Contest(REASON))
                .thenRecorded(new AuthorizationEvent.Contested(REASON));
        granted.when(GERMANY, new AuthorizationCommand.Contest(REASON)).thenRefused(FORBIDDEN, "only-owner");
        assertThat(granted.and(NORWAY, new AuthorizationEvent.Contested(REASON))
                        .state()
                        .acceptance()
                        .covers(null))
                .isFalse();
    }
}
