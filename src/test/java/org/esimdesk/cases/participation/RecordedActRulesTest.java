package org.esimdesk.cases.participation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.esimdesk.cases.CaseStory.CONTACT;
import static org.esimdesk.cases.CaseStory.TEXT;
import static org.esimdesk.cases.CaseStory.close;
import static org.esimdesk.cases.CaseStory.cooperating;
import static org.esimdesk.cases.CaseStory.measure;
import static org.esimdesk.cases.CaseStory.mitigating;
import static org.esimdesk.cases.CaseStory.ordered;
import static org.esimdesk.cases.CaseStory.reported;
import static org.esimdesk.shared.refusal.Refusal.Kind.CONFLICT;
import static org.esimdesk.shared.refusal.Refusal.Kind.FORBIDDEN;
import static org.esimdesk.shared.refusal.Refusal.Kind.INVALID;
import static org.esimdesk.testing.Officials.BUREAU;
import static org.esimdesk.testing.Officials.DENMARK;
import static org.esimdesk.testing.Officials.GERMANY;
import static org.esimdesk.testing.Officials.LETTER;
import static org.esimdesk.testing.Officials.NORWAY;
import static org.esimdesk.testing.Officials.OPERATOR;
import static org.esimdesk.testing.Officials.recorded;

import org.esimdesk.cases.closure.ClosureCommand.Reopen;
import org.esimdesk.cases.cooperation.CooperationCommand.Acknowledge;
import org.esimdesk.cases.model.Case;
import org.esimdesk.cases.model.CaseEvent;
import org.esimdesk.cases.model.CaseEvent.Acknowledged;
import org.esimdesk.cases.model.CaseEvent.AssistanceRequested;
import org.esimdesk.cases.model.CaseEvent.Closed;
import org.esimdesk.cases.model.CaseEvent.InformationProvided;
import org.esimdesk.cases.model.CaseEvent.InformationRequested;
import org.esimdesk.cases.model.CaseEvent.MeasureAbandoned;
import org.esimdesk.cases.model.CaseEvent.MeasureCompleted;
import org.esimdesk.cases.model.CaseEvent.MessageSent;
import org.esimdesk.cases.model.CaseEvent.OrderConfirmed;
import org.esimdesk.cases.model.CaseEvent.RecordReviewed;
import org.esimdesk.cases.model.CaseEvent.Reopened;
import org.esimdesk.cases.model.CaseFile;
import org.esimdesk.cases.model.CaseOutcome;
import org.esimdesk.cases.model.Duty;
import org.esimdesk.cases.model.Measure;
import org.esimdesk.cases.model.Obligation;
import org.esimdesk.cases.model.RecordedAct;
import org.esimdesk.cases.model.Stage;
import org.esimdesk.cases.participation.ParticipationCommand.ConfirmRecord;
import org.esimdesk.cases.participation.ParticipationCommand.DisownRecord;
import org.esimdesk.registers.Review;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.testing.Given;
import org.junit.jupiter.api.Test;

class RecordedActRulesTest {
    private static final RecordReviewed DISOWNED = new RecordReviewed("R1", Review.DISOWNED, TEXT);
    private static final RecordReviewed CONFIRMED = new RecordReviewed("R1", Review.CONFIRMED, null);

    private final Given<Case, CaseEvent> acknowledged =
            reported().and(recorded(DENMARK, NORWAY), new Acknowledged(null));
    private final Given<Case, CaseEvent> closedByLetter =
            cooperating().and(recorded(NORWAY, DENMARK), new Closed(CaseOutcome.CEASED, TEXT));
    private final Given<Case, CaseEvent> confirmedByLetter =
            ordered().and(recorded(GERMANY, OPERATOR), new OrderConfirmed("M1", null));

    /** The party does not owe it once its act is recorded, and owes it again once it disowns the record. */
    private static void assertOwedAgain(Given<Case, CaseEvent> before, Party party, CaseEvent act, Obligation duty) {
        Given<Case, CaseEvent> met = before.and(recorded(party.equals(DENMARK) ? NORWAY : DENMARK, party), act);
        assertThat(met.state().duties()).extracting(Duty::party, Duty::action).doesNotContain(tuple(party, duty));
        assertThat(met.and(party, DISOWNED).state().duties())
                .extracting(Duty::party, Duty::action)
                .contains(tuple(party, duty));
    }

    @Test
    void aRecordedActFollowsTheRulesOfThePartyWhoseActItIs() {
        reported().when(recorded(DENMARK, NORWAY), new Acknowledge(null)).thenRecorded(new Acknowledged(null));
        reported().when(recorded(DENMARK, NORWAY), close(CaseOutcome.CEASED)).thenRefused(FORBIDDEN, "only-affected");
    }

    @Test
    void itIsMarkedAndItsLetterIsAttached() {
        Case it = acknowledged.state();
        assertThat(it.recordedActs())
                .extracting(RecordedAct::party, RecordedAct::recordedBy)
                .containsExactly(tuple(NORWAY, DENMARK));
        assertThat(it.file().attachments())
                .extracting(CaseFile.Attachment::file)
                .containsExactly(LETTER);
    }

    @Test
    void thePartyConfirmsOrDisownsItOnce() {
        acknowledged.when(NORWAY, new ConfirmRecord("R1", null)).thenRecorded(CONFIRMED);
        acknowledged.when(NORWAY, new DisownRecord("R1", TEXT)).thenRecorded(DISOWNED);
        acknowledged
                .and(NORWAY, CONFIRMED)
                .when(NORWAY, new DisownRecord("R1", TEXT))
                .thenRefused(CONFLICT, "nothing-to-review");
    }

    @Test
    void nobodyElseReviewsIt() {
        acknowledged.when(DENMARK, new ConfirmRecord("R1", null)).thenRefused(FORBIDDEN, "nothing-to-review");
        acknowledged
                .and(recorded(DENMARK, GERMANY), new Acknowledged(null))
                .when(GERMANY, new DisownRecord("R1", TEXT))
                .thenRefused(INVALID, "not-one-of");
    }

    @Test
    void aDisownedActNoLongerMeetsItsDuty() {
        assertOwedAgain(reported(), NORWAY, new Acknowledged(null), Obligation.ACKNOWLEDGE);
        assertOwedAgain(reported(), GERMANY, CONTACT, Obligation.NAME_CONTACT);
        assertOwedAgain(
                reported().and(DENMARK, new InformationRequested("Q1", NORWAY, TEXT)),
                NORWAY,
                new InformationProvided("Q1", false, TEXT),
                Obligation.PROVIDE_INFORMATION);
        assertOwedAgain(cooperating(), GERMANY, measure("M1"), Obligation.TAKE_MEASURE);
        assertOwedAgain(mitigating(), GERMANY, new MeasureCompleted("M1", TEXT), Obligation.COMPLETE_MEASURE);
        assertOwedAgain(mitigating(), GERMANY, new MeasureAbandoned("M1", TEXT), Obligation.COMPLETE_MEASURE);
        assertOwedAgain(ordered(), OPERATOR, new OrderConfirmed("M1", null), Obligation.CONFIRM_ORDER);
    }

    @Test
    void aDisownedMeasureStaysEndedWhenItsAbandonmentIsDisownedToo() {
        Case it = cooperating()
                .and(recorded(DENMARK, GERMANY), measure("M1"))
                .and(recorded(DENMARK, GERMANY), new MeasureAbandoned("M1", TEXT))
                .and(GERMANY, DISOWNED)
                .and(GERMANY, new RecordReviewed("R2", Review.DISOWNED, TEXT))
                .state();
        assertThat(it.measures().anyOpen()).isFalse();
    }

    @Test
    void theBureauOwesItsWordAgainWhenItDisownsItsOnlyMessage() {
        Given<Case, CaseEvent> asked = reported().and(DENMARK, new AssistanceRequested(TEXT));
        assertOwedAgain(asked, BUREAU, new MessageSent(TEXT), Obligation.MESSAGE);
        Case writtenSince = asked.and(recorded(DENMARK, BUREAU), new MessageSent(TEXT))
                .and(BUREAU, new MessageSent(TEXT))
                .and(BUREAU, DISOWNED)
                .state();
        assertThat(writtenSince.duties()).extracting(Duty::party).doesNotContain(BUREAU);
    }

    @Test
    void nobodyOwesAnAnswerToARequestThatWasDisowned() {
        Given<Case, CaseEvent> asked =
                reported().and(recorded(DENMARK, NORWAY), new InformationRequested("Q1", GERMANY, TEXT));
        assertThat(asked.state().duties()).extracting(Duty::action).contains(Obligation.PROVIDE_INFORMATION);
        assertThat(asked.and(NORWAY, DISOWNED).state().duties())
                .extracting(Duty::action)
                .doesNotContain(Obligation.PROVIDE_INFORMATION);
    }

    @Test
    void anOrderWhoseConfirmationIsDisownedAfterClosureIsAbandonedWithItsHold() {
        Case it = confirmedByLetter
                .and(DENMARK, new Closed(CaseOutcome.ELIMINATED, TEXT))
                .and(OPERATOR, DISOWNED)
                .state();
        assertThat(it.stage()).isEqualTo(Stage.CLOSED);
        assertThat(it.measures().all())
                .extracting(Measure::status, Measure::held)
                .containsExactly(tuple(Measure.MeasureStatus.ABANDONED, false));
    }

    @Test
    void anyAdministrationOfTheCaseReopensAfterARecordedClosure() {
        closedByLetter.when(GERMANY, new Reopen(TEXT)).thenRecorded(new Reopened(TEXT));
        closedByLetter.when(OPERATOR, new Reopen(TEXT)).thenRefused(FORBIDDEN, "only-administrations");
    }

    @Test
    void aConfirmedClosureBindsLikeAnyOther() {
        closedByLetter.and(DENMARK, CONFIRMED).when(GERMANY, new Reopen(TEXT)).thenRefused(FORBIDDEN, "only-affected");
    }

    @Test
    void disowningAClosureReopensTheCase() {
        closedByLetter.when(DENMARK, new DisownRecord("R1", TEXT)).thenRecorded(DISOWNED, new Reopened(TEXT));
    }
}
