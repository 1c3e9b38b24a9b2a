package org.esimdesk.cases.closure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esimdesk.cases.CaseStory.CONTACT;
import static org.esimdesk.cases.CaseStory.REFERENCE;
import static org.esimdesk.cases.CaseStory.TEXT;
import static org.esimdesk.cases.CaseStory.close;
import static org.esimdesk.cases.CaseStory.closed;
import static org.esimdesk.cases.CaseStory.disabling;
import static org.esimdesk.cases.CaseStory.measure;
import static org.esimdesk.cases.CaseStory.mitigating;
import static org.esimdesk.cases.CaseStory.ordered;
import static org.esimdesk.cases.CaseStory.reported;
import static org.esimdesk.cases.CaseStory.verifying;
import static org.esimdesk.shared.refusal.Refusal.Kind.CONFLICT;
import static org.esimdesk.shared.refusal.Refusal.Kind.FORBIDDEN;
import static org.esimdesk.testing.Officials.BUREAU;
import static org.esimdesk.testing.Officials.DENMARK;
import static org.esimdesk.testing.Officials.GERMANY;
import static org.esimdesk.testing.Officials.LETTER;
import static org.esimdesk.testing.Officials.NORWAY;
import static org.esimdesk.testing.Officials.OPERATOR;
import static org.esimdesk.testing.Officials.SWEDEN;
import static org.esimdesk.testing.Officials.at;
import static org.esimdesk.testing.Officials.day;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.esimdesk.cases.closure.ClosureCommand.Close;
import org.esimdesk.cases.closure.ClosureCommand.Reopen;
import org.esimdesk.cases.closure.ClosureCommand.ReportPersisting;
import org.esimdesk.cases.cooperation.CooperationCommand.Acknowledge;
import org.esimdesk.cases.cooperation.CooperationCommand.Dispute;
import org.esimdesk.cases.cooperation.CooperationCommand.Message;
import org.esimdesk.cases.cooperation.CooperationCommand.ProvideInformation;
import org.esimdesk.cases.cooperation.CooperationCommand.RequestInformation;
import org.esimdesk.cases.cooperation.CooperationCommand.SetContact;
import org.esimdesk.cases.cooperation.CooperationCommand.Share;
import org.esimdesk.cases.mitigation.MitigationCommand.AbandonMeasure;
import org.esimdesk.cases.mitigation.MitigationCommand.CompleteMeasure;
import org.esimdesk.cases.mitigation.MitigationCommand.ConfirmOrder;
import org.esimdesk.cases.mitigation.MitigationCommand.DeclineOrder;
import org.esimdesk.cases.mitigation.MitigationCommand.JoinMeasure;
import org.esimdesk.cases.mitigation.MitigationCommand.StartMeasure;
import org.esimdesk.cases.model.Case;
import org.esimdesk.cases.model.CaseEvent;
import org.esimdesk.cases.model.CaseEvent.AssistanceRequested;
import org.esimdesk.cases.model.CaseEvent.BureauInformed;
import org.esimdesk.cases.model.CaseEvent.Closed;
import org.esimdesk.cases.model.CaseEvent.InformationRequested;
import org.esimdesk.cases.model.CaseEvent.MeasureDropped;
import org.esimdesk.cases.model.CaseEvent.PersistenceReported;
import org.esimdesk.cases.model.CaseEvent.Reopened;
import org.esimdesk.cases.model.CaseOutcome;
import org.esimdesk.cases.model.CaseRole;
import org.esimdesk.cases.model.Measure;
import org.esimdesk.cases.model.MeasureKind;
import org.esimdesk.cases.model.Route;
import org.esimdesk.cases.model.Stage;
import org.esimdesk.cases.participation.ParticipationCommand.AddParty;
import org.esimdesk.cases.participation.ParticipationCommand.InformBureau;
import org.esimdesk.cases.participation.ParticipationCommand.ReleaseParty;
import org.esimdesk.cases.participation.ParticipationCommand.RequestAssistance;
import org.esimdesk.cases.report.SampleReports;
import org.esimdesk.cases.reporting.ReportingCommand.AmendReport;
import org.esimdesk.cases.reporting.ReportingCommand.RouteAgain;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.testing.Given;
import org.esimdesk.testing.Refusals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ClosureRulesTest {
    private final Given<Case, CaseEvent> persisting = verifying().and(DENMARK, new PersistenceReported(TEXT));
    private final Given<Case, CaseEvent> reopened = closed().and(DENMARK, new Reopened(TEXT));
    private final Given<Case, CaseEvent> assisted = verifying().and(NORWAY, new AssistanceRequested(TEXT));

    @Test
    void theAffectedAdministrationReportsThatTheInterferencePersists() {
        verifying().when(DENMARK, new ReportPersisting(TEXT)).thenRecorded(new PersistenceReported(TEXT));
        assertThat(persisting.state().stage()).isEqualTo(Stage.MITIGATION);
    }

    @Test
    void itDoesSoOnlyDuringVerification() {
        mitigating().when(DENMARK, new ReportPersisting(TEXT)).thenRefused(CONFLICT, "nothing-to-verify");
    }

    @Test
    void nobodyElseVerifiesClosesOrReopens() {
        for (Party other : List.of(NORWAY, GERMANY, OPERATOR)) {
            verifying().when(other, new ReportPersisting(TEXT)).thenRefused(FORBIDDEN, "only-affected");
            verifying().when(other, close(CaseOutcome.ELIMINATED)).thenRefused(FORBIDDEN, "only-affected");
            closed().when(other, new Reopen(TEXT)).thenRefused(FORBIDDEN, "only-affected");
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"ELIMINATED", "REDUCED"})
    void successNeedsAMeasureCompletedSinceTheLastPersistenceOrReopening(CaseOutcome outcome) {
        verifying().when(DENMARK, close(outcome)).thenRecorded(new Closed(outcome, TEXT));
        for (Given<Case, CaseEvent> unproven : List.of(reported(), mitigating(), persisting, reopened)) {
            unproven.when(DENMARK, close(outcome)).thenRefused(CONFLICT, "no-completed-measure");
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"WITHDRAWN", "CEASED", "NOT_ESIM", "NO_PROTECTION", "DUPLICATE"})
    void theOtherOutcomesNeedNoMeasure(CaseOutcome outcome) {
        reported().when(DENMARK, close(outcome)).thenRecorded(new Closed(outcome, TEXT));
    }

    @Test
    void aDuplicateAndNothingElseNamesTheCaseThatItRepeats() {
        assertThat(Refusals.code(close(CaseOutcome.DUPLICATE)::check)).isEqualTo("required");
        assertThat(Refusals.code(new Close(CaseOutcome.CEASED, TEXT, REFERENCE)::check))
                .isEqualTo("only-for-duplicate");
    }

    @Test
    void closingAbandonsOpenMeasures() {
        mitigating()
                .and(NORWAY, disabling("M2"))
                .when(DENMARK, close(CaseOutcome.CEASED))
                .thenRecorded(new MeasureDropped("M1"), new MeasureDropped("M2"), new Closed(CaseOutcome.CEASED, TEXT));
    }

    @Test
    void theAssistingBureauClosesAsLapsedOnceTheAffectedAdministrationIsNinetyDaysOverdue() {
        Instant lapse = day(14 + 90);
        assisted.when(at(lapse, BUREAU), close(CaseOutcome.LAPSED)).thenRecorded(new Closed(CaseOutcome.LAPSED, TEXT));
        assisted.when(at(lapse.minusSeconds(1), BUREAU), close(CaseOutcome.LAPSED))
                .thenRefused(CONFLICT, "not-lapsed");
    }

    @Test
    void theDelaysOfOthersLetNoCaseLapse() {
        reported()
                .and(DENMARK, new AssistanceRequested(TEXT))
                .when(at(day(400), BUREAU), close(CaseOutcome.LAPSED))
                .thenRefused(CONFLICT, "not-lapsed");
    }

    @Test
    void aBureauThatWasOnlyInformedClosesNothing() {
        verifying()
                .and(DENMARK, new BureauInformed(TEXT))
                .when(at(day(400), BUREAU), close(CaseOutcome.LAPSED))
                .thenRefused(FORBIDDEN, "only-affected");
    }

    @Test
    void lapsedIsTheBureausOnlyOutcomeAndNobodyElses() {
        assisted.when(at(day(400), BUREAU), close(CaseOutcome.CEASED)).thenRefused(FORBIDDEN, "lapsed-is-the-bureaus");
        assisted.when(at(day(400), DENMARK), close(CaseOutcome.LAPSED)).thenRefused(FORBIDDEN, "lapsed-is-the-bureaus");
    }

    @Test
    void theAffectedAdministrationReopensAClosedCaseWithAllItsHistory() {
        closed().when(DENMARK, new Reopen(TEXT)).thenRecorded(new Reopened(TEXT));
        verifying().when(DENMARK, new Reopen(TEXT)).thenRefused(CONFLICT, "not-closed");
        assertThat(reopened.state().stage()).isEqualTo(Stage.COOPERATION);
        assertThat(reopened.state().measures().all()).extracting(Measure::id).containsExactly("M1");
    }

    @Test
    void theBureauCanStillBeInformedOfAClosedCaseWhichStaysClosed() {
        closed().when(NORWAY, new InformBureau(TEXT)).thenRecorded(new BureauInformed(TEXT));
        assertThat(closed().and(NORWAY, new BureauInformed(TEXT)).state().stage())
                .isEqualTo(Stage.CLOSED);
    }

    @Test
    void aClosedCaseRefusesEverythingElse() {
        Given<Case, CaseEvent> over = ordered()
                .and(GERMANY, measure("M2", NORWAY))
                .and(DENMARK, new InformationRequested("Q1", GERMANY, TEXT))
                .and(DENMARK, new MeasureDropped("M1"))
                .and(DENMARK, new MeasureDropped("M2"))
                .and(DENMARK, new Closed(CaseOutcome.CEASED, TEXT));
        Map<Party, List<Record>> acts = Map.of(
                DENMARK,
                        List.of(
                                new AmendReport(SampleReports.harmful(), Route.NOWHERE, null),
                                new RouteAgain(Route.NOWHERE, TEXT),
                                new AddParty(SWEDEN, CaseRole.NOTIFYING, TEXT),
                                new ReleaseParty(NORWAY, TEXT),
                                new RequestAssistance(TEXT),
                                new RequestInformation("NOR", TEXT),
                                new Message(TEXT),
                                new Share(LETTER, null),
                                new ReportPersisting(TEXT),
                                close(CaseOutcome.CEASED)),
                GERMANY,
                        List.of(
                                new Acknowledge(null),
                                new SetContact(CONTACT, List.of()),
                                new ProvideInformation("Q1", TEXT, false),
                                new Dispute(TEXT),
                                new StartMeasure(MeasureKind.OTHER, TEXT, List.of(), null, Route.NOWHERE),
                                new CompleteMeasure("M2", TEXT),
                                new AbandonMeasure("M2", TEXT)),
                NORWAY, List.of(new JoinMeasure("M2", null)),
                OPERATOR, List.of(new ConfirmOrder("M1", null), new DeclineOrder("M1", TEXT)));
        acts.forEach((party, own) -> own.forEach(act -> over.when(party, act).thenRefused(CONFLICT, "case-closed")));
    }
}
