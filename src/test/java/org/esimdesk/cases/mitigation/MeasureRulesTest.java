package org.esimdesk.cases.mitigation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.esimdesk.cases.CaseStory.BY_HAND;
import static org.esimdesk.cases.CaseStory.ORDER;
import static org.esimdesk.cases.CaseStory.TEXT;
import static org.esimdesk.cases.CaseStory.cooperating;
import static org.esimdesk.cases.CaseStory.disabling;
import static org.esimdesk.cases.CaseStory.measure;
import static org.esimdesk.cases.CaseStory.mitigating;
import static org.esimdesk.cases.CaseStory.ordered;
import static org.esimdesk.cases.CaseStory.reported;
import static org.esimdesk.cases.CaseStory.routeTo;
import static org.esimdesk.cases.CaseStory.unaddressed;
import static org.esimdesk.cases.CaseStory.verifying;
import static org.esimdesk.shared.refusal.Refusal.Kind.CONFLICT;
import static org.esimdesk.shared.refusal.Refusal.Kind.FORBIDDEN;
import static org.esimdesk.shared.refusal.Refusal.Kind.INVALID;
import static org.esimdesk.testing.Officials.DENMARK;
import static org.esimdesk.testing.Officials.GERMANY;
import static org.esimdesk.testing.Officials.NORWAY;
import static org.esimdesk.testing.Officials.OPERATOR;
import static org.esimdesk.testing.Officials.SWEDEN;

import java.util.List;
import org.esimdesk.cases.mitigation.MitigationCommand.AbandonMeasure;
import org.esimdesk.cases.mitigation.MitigationCommand.CompleteMeasure;
import org.esimdesk.cases.mitigation.MitigationCommand.ConfirmOrder;
import org.esimdesk.cases.mitigation.MitigationCommand.DeclineOrder;
import org.esimdesk.cases.mitigation.MitigationCommand.EnableTransmission;
import org.esimdesk.cases.mitigation.MitigationCommand.JoinMeasure;
import org.esimdesk.cases.mitigation.MitigationCommand.StartMeasure;
import org.esimdesk.cases.model.Case;
import org.esimdesk.cases.model.CaseEvent;
import org.esimdesk.cases.model.CaseEvent.Addressed;
import org.esimdesk.cases.model.CaseEvent.Closed;
import org.esimdesk.cases.model.CaseEvent.HoldLifted;
import org.esimdesk.cases.model.CaseEvent.MeasureAbandoned;
import org.esimdesk.cases.model.CaseEvent.MeasureCompleted;
import org.esimdesk.cases.model.CaseEvent.MeasureDropped;
import org.esimdesk.cases.model.CaseEvent.MeasureJoined;
import org.esimdesk.cases.model.CaseEvent.OrderConfirmed;
import org.esimdesk.cases.model.CaseEvent.OrderDeclined;
import org.esimdesk.cases.model.CaseEvent.PartyAdded;
import org.esimdesk.cases.model.CaseEvent.PartyReleased;
import org.esimdesk.cases.model.CaseEvent.PersistenceReported;
import org.esimdesk.cases.model.CaseOutcome;
import org.esimdesk.cases.model.CaseRole;
import org.esimdesk.cases.model.Measure;
import org.esimdesk.cases.model.MeasureKind;
import org.esimdesk.cases.model.Route;
import org.esimdesk.cases.model.Stage;
import org.esimdesk.cases.report.SampleReports;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.testing.Given;
import org.junit.jupiter.api.Test;

class MeasureRulesTest {
    private final Given<Case, CaseEvent> joint = cooperating().and(GERMANY, measure("M1", NORWAY));
    private final Given<Case, CaseEvent> joined = joint.and(NORWAY, new MeasureJoined("M1", null));
    private final Given<Case, CaseEvent> confirmed = ordered().and(OPERATOR, new OrderConfirmed("M1", null));

    private static StartMeasure take(Party... jointWith) {
        return new StartMeasure(MeasureKind.REDUCE_POWER, TEXT, List.of(jointWith), null, Route.NOWHERE);
    }

    @Test
    void aRespondingAdministrationTakesAMeasureInEveryOpenStage() {
        reported().when(NORWAY, take()).thenRecorded(measure("M1"));
        cooperating().when(GERMANY, take()).thenRecorded(measure("M1"));
        mitigating().when(NORWAY, take()).thenRecorded(measure("M2"));
        verifying().when(NORWAY, take()).thenRecorded(measure("M2"));
        assertThat(verifying().and(NORWAY, measure("M2")).state().stage()).isEqualTo(Stage.MITIGATION);
    }

    @Test
    void nobodyElseTakesOne() {
        cooperating().when(DENMARK, take()).thenRefused(FORBIDDEN, "only-responding");
        cooperating().when(OPERATOR, take()).thenRefused(FORBIDDEN, "only-responding");
    }

    @Test
    void aJointMeasureIsWithAnotherRespondingAdministration() {
        cooperating().when(GERMANY, take(NORWAY)).thenRecorded(measure("M1", NORWAY));
        for (Party other : List.of(GERMANY, DENMARK, OPERATOR, SWEDEN)) {
            cooperating().when(GERMANY, take(other)).thenRefused(INVALID, "not-another-responding");
        }
    }

    @Test
    void onlyAnInvitedAdministrationJoinsAndOnlyOnce() {
        joint.when(NORWAY, new JoinMeasure(null, TEXT)).thenRecorded(new MeasureJoined("M1", TEXT));
        mitigating().when(NORWAY, new JoinMeasure("M1", null)).thenRefused(FORBIDDEN, "only-invited");
        joined.when(NORWAY, new JoinMeasure("M1", null)).thenRefused(CONFLICT, "already-joined");
    }

    @Test
    void aJointMeasureCountsForTheOtherOnceItHasJoined() {
        joint.when(NORWAY, new CompleteMeasure("M1", TEXT)).thenRefused(FORBIDDEN, "only-measure-owner");
        joined.when(NORWAY, new CompleteMeasure("M1", TEXT)).thenRecorded(new MeasureCompleted("M1", TEXT));
    }

    @Test
    void itsOwnerCompletesOrAbandonsAMeasure() {
        mitigating().when(GERMANY, new CompleteMeasure("M1", TEXT)).thenRecorded(new MeasureCompleted("M1", TEXT));
        mitigating().when(GERMANY, new AbandonMeasure("m1", TEXT)).thenRecorded(new MeasureAbandoned("M1", TEXT));
    }

    @Test
    void nobodyElseDoes() {
        joined.when(NORWAY, new AbandonMeasure("M1", TEXT)).thenRefused(FORBIDDEN, "only-measure-owner");
        mitigating()
                .and(NORWAY, measure("M2"))
                .when(NORWAY, new CompleteMeasure("M1", TEXT))
                .thenRefused(FORBIDDEN, "only-measure-owner");
    }

    @Test
    void aMeasureEndsOnce() {
        verifying().when(GERMANY, new CompleteMeasure("M1", TEXT)).thenRefused(CONFLICT, "measure-not-open");
        verifying().when(GERMANY, new AbandonMeasure("M1", TEXT)).thenRefused(CONFLICT, "measure-not-open");
        confirmed.when(OPERATOR, new DeclineOrder("M1", TEXT)).thenRefused(CONFLICT, "measure-not-open");
    }

    @Test
    void anActNamesAMeasureThatWasTaken() {
        mitigating().when(GERMANY, new CompleteMeasure("M7", TEXT)).thenRefused(INVALID, "unknown-measure");
    }

    @Test
    void verificationBeginsWhenNoMeasureIsOpenAndOneWasCompleted() {
        Given<Case, CaseEvent> oneOfTwo =
                mitigating().and(NORWAY, measure("M2")).and(GERMANY, new MeasureCompleted("M1", TEXT));
        assertThat(oneOfTwo.state().stage()).isEqualTo(Stage.MITIGATION);
        assertThat(oneOfTwo.and(NORWAY, new MeasureAbandoned("M2", TEXT))
                        .state()
                        .stage())
                .isEqualTo(Stage.VERIFICATION);
        assertThat(confirmed.state().stage()).isEqualTo(Stage.VERIFICATION);
    }

    @Test
    void abandoningTheOnlyMeasureSinceTheInterferencePersistedLeavesNothingToVerify() {
        Case it = verifying()
                .and(DENMARK, new PersistenceReported(TEXT))
                .and(NORWAY, measure("M2"))
                .and(NORWAY, new MeasureAbandoned("M2", TEXT))
                .state();
        assertThat(it.stage()).isEqualTo(Stage.MITIGATION);
    }

    @Test
    void anOrderBringsInTheOperatorThatMustAnswerIt() {
        unaddressed(SampleReports.plain())
                .and(DENMARK, new PartyAdded(GERMANY, CaseRole.AUTHORIZING, TEXT))
                .when(
                        GERMANY,
                        new StartMeasure(
                                MeasureKind.DISABLE_TRANSMISSION,
                                TEXT,
                                List.of(),
                                ORDER,
                                routeTo(OPERATOR, CaseRole.OPERATOR)))
                .thenRecorded(new Addressed(OPERATOR, CaseRole.OPERATOR, BY_HAND), disabling("M1"));
    }

    @Test
    void theOperatorConfirmsOrDeclinesAnOrder() {
        ordered().when(OPERATOR, new ConfirmOrder(null, null)).thenRecorded(new OrderConfirmed("M1", null));
        ordered().when(OPERATOR, new DeclineOrder("M1", TEXT)).thenRecorded(new OrderDeclined("M1", TEXT));
    }

    @Test
    void nobodyElseCompletesAnOrder() {
        ordered().when(NORWAY, new ConfirmOrder("M1", null)).thenRefused(FORBIDDEN, "only-operator");
        ordered().when(GERMANY, new DeclineOrder("M1", TEXT)).thenRefused(FORBIDDEN, "only-operator");
        ordered().when(GERMANY, new CompleteMeasure("M1", TEXT)).thenRefused(CONFLICT, "operator-completes");
    }

    @Test
    void anOperatorWithTwoOrdersIsAskedWhichItMeans() {
        ordered()
                .and(NORWAY, disabling("M2"))
                .when(OPERATOR, new ConfirmOrder(null, null))
                .thenRefused(INVALID, "ambiguous");
    }

    @Test
    void decliningOrAbandoningAnOrderEndsItAndLiftsItsHold() {
        for (Given<Case, CaseEvent> ended : List.of(
                ordered().and(OPERATOR, new OrderDeclined("M1", TEXT)),
                ordered().and(GERMANY, new MeasureAbandoned("M1", TEXT)))) {
            assertThat(ended.state().measures().all())
                    .extracting(Measure::status, Measure::held)
                    .containsExactly(tuple(Measure.MeasureStatus.ABANDONED, false));
        }
    }

    @Test
    void whoeverPlacedAHoldLiftsItEvenAfterClosureOrRelease() {
        for (Given<Case, CaseEvent> held : List.of(
                confirmed,
                confirmed.and(DENMARK, new Closed(CaseOutcome.ELIMINATED, TEXT)),
                confirmed.and(DENMARK, new PartyReleased(GERMANY, TEXT)))) {
            held.when(GERMANY, new EnableTransmission(null, TEXT)).thenRecorded(new HoldLifted("M1", TEXT));
        }
    }

    @Test
    void liftingAHoldBeforeTheOperatorHasAnsweredAbandonsItsMeasure() {
        ordered()
                .when(GERMANY, new EnableTransmission("M1", null))
                .thenRecorded(new HoldLifted("M1", null), new MeasureDropped("M1"));
    }

    @Test
    void aHoldIsLiftedOnceAndByNobodyElse() {
        confirmed.when(NORWAY, new EnableTransmission("M1", null)).thenRefused(FORBIDDEN, "only-hold-owner");
        confirmed
                .and(GERMANY, new HoldLifted("M1", null))
                .when(GERMANY, new EnableTransmission("M1", null))
                .thenRefused(CONFLICT, "hold-already-lifted");
    }
}
