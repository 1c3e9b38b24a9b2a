package org.esimdesk.cases.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esimdesk.cases.CaseStory.NETWORK;
import static org.esimdesk.cases.CaseStory.TERMINAL;
import static org.esimdesk.cases.CaseStory.TEXT;
import static org.esimdesk.cases.CaseStory.addressed;
import static org.esimdesk.cases.CaseStory.closed;
import static org.esimdesk.cases.CaseStory.cooperating;
import static org.esimdesk.cases.CaseStory.measure;
import static org.esimdesk.cases.CaseStory.mitigating;
import static org.esimdesk.cases.CaseStory.ordered;
import static org.esimdesk.cases.CaseStory.reported;
import static org.esimdesk.cases.CaseStory.source;
import static org.esimdesk.cases.CaseStory.unaddressed;
import static org.esimdesk.cases.CaseStory.verifying;
import static org.esimdesk.testing.Officials.BUREAU;
import static org.esimdesk.testing.Officials.DENMARK;
import static org.esimdesk.testing.Officials.GERMANY;
import static org.esimdesk.testing.Officials.NORWAY;
import static org.esimdesk.testing.Officials.OPERATOR;
import static org.esimdesk.testing.Officials.at;
import static org.esimdesk.testing.Officials.day;

import java.util.List;
import org.esimdesk.cases.model.CaseEvent.Amended;
import org.esimdesk.cases.model.CaseEvent.AssistanceRequested;
import org.esimdesk.cases.model.CaseEvent.BureauInformed;
import org.esimdesk.cases.model.CaseEvent.Closed;
import org.esimdesk.cases.model.CaseEvent.Disputed;
import org.esimdesk.cases.model.CaseEvent.InformationProvided;
import org.esimdesk.cases.model.CaseEvent.InformationRequested;
import org.esimdesk.cases.model.CaseEvent.MeasureAbandoned;
import org.esimdesk.cases.model.CaseEvent.MeasureCompleted;
import org.esimdesk.cases.model.CaseEvent.MeasureJoined;
import org.esimdesk.cases.model.CaseEvent.MessageSent;
import org.esimdesk.cases.model.CaseEvent.PartyReleased;
import org.esimdesk.cases.model.CaseEvent.PersistenceReported;
import org.esimdesk.cases.model.CaseEvent.Reopened;
import org.esimdesk.cases.model.CaseEvent.SourceIdentified;
import org.esimdesk.cases.model.CaseEvent.TargetsChanged;
import org.esimdesk.cases.report.SampleReports;
import org.esimdesk.registers.networks.Assignment;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.values.Band;
import org.esimdesk.shared.values.EsimKind;
import org.esimdesk.testing.Given;
import org.junit.jupiter.api.Test;

class DutiesTest {
    private static Duty owes(Party party, Obligation action, int dueOnDay) {
        return new Duty(party, action, null, day(dueOnDay));
    }

    private static List<Duty> duties(Given<Case, CaseEvent> past) {
        return past.state().duties();
    }

    @Test
    void aNewCaseWaitsForAcknowledgementsAContactAndAMeasure() {
        assertThat(duties(reported()))
                .containsExactlyInAnyOrder(
                        owes(NORWAY, Obligation.ACKNOWLEDGE, 2),
                        owes(GERMANY, Obligation.ACKNOWLEDGE, 2),
                        owes(GERMANY, Obligation.NAME_CONTACT, 2),
                        owes(NORWAY, Obligation.TAKE_MEASURE, 7),
                        owes(GERMANY, Obligation.TAKE_MEASURE, 7));
    }

    @Test
    void acknowledgingAndNamingAContactLeaveTheMeasure() {
        assertThat(duties(cooperating()))
                .containsExactlyInAnyOrder(
                        owes(NORWAY, Obligation.TAKE_MEASURE, 7), owes(GERMANY, Obligation.TAKE_MEASURE, 7));
    }

    @Test
    void theAddresseeOwesAnAnswerInSevenDaysAndUnableIsOne() {
        Given<Case, CaseEvent> asked =
                cooperating().and(at(day(3), DENMARK), new InformationRequested("Q1", OPERATOR, TEXT));
        assertThat(duties(asked)).contains(new Duty(OPERATOR, Obligation.PROVIDE_INFORMATION, "Q1", day(10)));
        assertThat(duties(asked.and(OPERATOR, new InformationProvided("Q1", true, TEXT))))
                .isEqualTo(duties(cooperating()));
    }

    @Test
    void oneMeasureMeetsTheDutyOfAllAndItsOwnerOwesItsCompletionInSevenDays() {
        assertThat(duties(cooperating()
                        .and(at(day(3), GERMANY), measure("M1", NORWAY))
                        .and(NORWAY, new MeasureJoined("M1", null))))
                .containsExactly(new Duty(GERMANY, Obligation.COMPLETE_MEASURE, "M1", day(10)));
    }

    @Test
    void theOperatorOwesTheConfirmationOfAnOrderInOneDay() {
        assertThat(duties(ordered())).containsExactly(new Duty(OPERATOR, Obligation.CONFIRM_ORDER, "M1", day(1)));
    }

    @Test
    void theAffectedAdministrationOwesTheVerificationInFourteenDays() {
        assertThat(duties(mitigating().and(at(day(3), GERMANY), new MeasureCompleted("M1", TEXT))))
                .containsExactly(owes(DENMARK, Obligation.CLOSE, 17));
    }

    @Test
    void aMeasureIsOwedAfreshAfterPersistenceAbandonmentOrReopening() {
        for (Given<Case, CaseEvent> setBack : List.of(
                verifying().and(at(day(20), DENMARK), new PersistenceReported(TEXT)),
                mitigating().and(at(day(20), GERMANY), new MeasureAbandoned("M1", TEXT)),
                closed().and(at(day(20), DENMARK), new Reopened(TEXT)))) {
            assertThat(duties(setBack))
                    .containsExactlyInAnyOrder(
                            owes(NORWAY, Obligation.TAKE_MEASURE, 27), owes(GERMANY, Obligation.TAKE_MEASURE, 27));
        }
    }

    @Test
    void whileNobodyRespondsTheAffectedAdministrationOwesAPartyInFourteenDays() {
        assertThat(duties(unaddressed(SampleReports.plain()))).containsExactly(owes(DENMARK, Obligation.ADD_PARTY, 14));
        assertThat(duties(reported()
                        .and(DENMARK, new PartyReleased(NORWAY, TEXT))
                        .and(at(day(3), DENMARK), new PartyReleased(GERMANY, TEXT))))
                .containsExactly(owes(DENMARK, Obligation.ADD_PARTY, 17));
    }

    @Test
    void theBureauOwesAWordInSevenDaysIfAskedToAssistAndNothingIfOnlyInformed() {
        Given<Case, CaseEvent> asked = cooperating().and(at(day(3), DENMARK), new AssistanceRequested(TEXT));
        assertThat(duties(asked.and(NORWAY, new MessageSent(TEXT)))).contains(owes(BUREAU, Obligation.MESSAGE, 10));
        assertThat(duties(asked.and(BUREAU, new MessageSent(TEXT)))).isEqualTo(duties(cooperating()));
        assertThat(duties(cooperating().and(DENMARK, new BureauInformed(TEXT)))).isEqualTo(duties(cooperating()));
    }

    @Test
    void noMessageDisputeNewTargetOrNewUrgencyEndsOrMovesADuty() {
        Given<Case, CaseEvent> later = reported()
                .and(at(day(1), NORWAY), new MessageSent(TEXT))
                .and(at(day(2), GERMANY), new Disputed(TEXT))
                .and(at(day(3), DENMARK), new TargetsChanged(new ServiceTargets(9, 9, 9, 9, 9, 9, 9, 9, 9, 9)))
                .and(at(day(4), DENMARK), new Amended(SampleReports.harmful(), null));
        assertThat(duties(later)).isEqualTo(duties(reported()));
    }

    @Test
    void aNewTargetHoldsForDutiesThatAriseAfterIt() {
        assertThat(duties(cooperating()
                        .and(DENMARK, new TargetsChanged(new ServiceTargets(9, 9, 9, 9, 30, 9, 9, 9, 9, 1)))
                        .and(GERMANY, measure("M1"))))
                .extracting(Duty::dueAt)
                .containsExactly(day(30));
    }

    @Test
    void anUrgentCaseHasOneDayForEachDuty() {
        Given<Case, CaseEvent> uncoordinated = unaddressed(SampleReports.plain())
                .and(DENMARK, new SourceIdentified(source(Assignment.AssignmentStatus.COORDINATION_INCOMPLETE), null));
        for (Given<Case, CaseEvent> urgent : List.of(
                unaddressed(SampleReports.harmful()), unaddressed(SampleReports.toSafetyService()), uncoordinated)) {
            assertThat(duties(addressed(urgent)
                            .and(DENMARK, new AssistanceRequested(TEXT))
                            .and(DENMARK, new InformationRequested("Q1", NORWAY, TEXT))))
                    .hasSize(7)
                    .extracting(Duty::dueAt)
                    .containsOnly(day(1));
        }
    }

    @Test
    void anUncoordinatedAssignmentAtAnotherFrequencyMakesNothingUrgent() {
        SuspectedSource elsewhere = new SuspectedSource(
                TERMINAL,
                EsimKind.MARITIME,
                NETWORK,
                null,
                List.of(new Assignment(
                        Band.ofMhz(29_000, 29_500), Assignment.AssignmentStatus.COORDINATION_INCOMPLETE)),
                false,
                List.of());
        assertThat(reported()
                        .and(DENMARK, new SourceIdentified(elsewhere, null))
                        .state()
                        .file()
                        .urgent())
                .isFalse();
    }

    @Test
    void aReportWithNoClaimToProtectionWaitsOnlyForItsClosureOrAmendment() {
        Given<Case, CaseEvent> noClaim = addressed(unaddressed(SampleReports.withNoClaim()))
                .and(DENMARK, new InformationRequested("Q1", NORWAY, TEXT));
        assertThat(duties(noClaim)).containsExactly(owes(DENMARK, Obligation.CLOSE, 14));
        assertThat(duties(noClaim.and(at(day(5), DENMARK), new Amended(SampleReports.plain(), null))))
                .contains(owes(NORWAY, Obligation.ACKNOWLEDGE, 7))
                .extracting(Duty::party)
                .doesNotContain(DENMARK);
    }

    @Test
    void aReleasedPartyAndItsOperatorOweNothing() {
        assertThat(duties(reported()
                        .and(DENMARK, new InformationRequested("Q1", OPERATOR, TEXT))
                        .and(DENMARK, new PartyReleased(NORWAY, TEXT))))
                .extracting(Duty::party)
                .containsOnly(GERMANY);
    }

    @Test
    void aClosedCaseHasNoDuties() {
        assertThat(duties(reported()
                        .and(DENMARK, new AssistanceRequested(TEXT))
                        .and(DENMARK, new Closed(CaseOutcome.WITHDRAWN, TEXT))))
                .isEmpty();
    }

    @Test
    void aDutyIsOverdueOnceItsInstantHasPassed() {
        Duty duty = owes(NORWAY, Obligation.ACKNOWLEDGE, 2);
        assertThat(duty.overdueAt(day(2))).isFalse();
        assertThat(duty.overdueAt(day(2).plusSeconds(1))).isTrue();
    }
}
