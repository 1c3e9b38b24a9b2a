package org.esimdesk.cases.cooperation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esimdesk.cases.CaseStory.CONTACT;
import static org.esimdesk.cases.CaseStory.TEXT;
import static org.esimdesk.cases.CaseStory.cooperating;
import static org.esimdesk.cases.CaseStory.measure;
import static org.esimdesk.cases.CaseStory.reported;
import static org.esimdesk.cases.CaseStory.unaddressed;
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

import java.util.List;
import org.esimdesk.cases.cooperation.CooperationCommand.Acknowledge;
import org.esimdesk.cases.cooperation.CooperationCommand.Dispute;
import org.esimdesk.cases.cooperation.CooperationCommand.Message;
import org.esimdesk.cases.cooperation.CooperationCommand.ProvideInformation;
import org.esimdesk.cases.cooperation.CooperationCommand.RequestInformation;
import org.esimdesk.cases.cooperation.CooperationCommand.SetContact;
import org.esimdesk.cases.cooperation.CooperationCommand.Share;
import org.esimdesk.cases.model.Case;
import org.esimdesk.cases.model.CaseEvent;
import org.esimdesk.cases.model.CaseEvent.Acknowledged;
import org.esimdesk.cases.model.CaseEvent.Attached;
import org.esimdesk.cases.model.CaseEvent.BureauInformed;
import org.esimdesk.cases.model.CaseEvent.Disputed;
import org.esimdesk.cases.model.CaseEvent.EntriesShared;
import org.esimdesk.cases.model.CaseEvent.InformationProvided;
import org.esimdesk.cases.model.CaseEvent.InformationRequested;
import org.esimdesk.cases.model.CaseEvent.MessageSent;
import org.esimdesk.cases.model.CaseEvent.PartyReleased;
import org.esimdesk.cases.model.Stage;
import org.esimdesk.cases.report.SampleReports;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.testing.Given;
import org.junit.jupiter.api.Test;

class CooperationRulesTest {
    private final Given<Case, CaseEvent> asked =
            cooperating().and(DENMARK, new InformationRequested("Q1", NORWAY, TEXT));

    @Test
    void eachRespondingAdministrationAcknowledgesOnce() {
        Given<Case, CaseEvent> byNorway = reported().and(NORWAY, new Acknowledged(null));
        byNorway.when(GERMANY, new Acknowledge(TEXT)).thenRecorded(new Acknowledged(TEXT));
        byNorway.when(NORWAY, new Acknowledge(null)).thenRefused(CONFLICT, "already-acknowledged");
    }

    @Test
    void theFirstAcknowledgementBeginsCooperationAndALateOneMovesNothingBack() {
        assertThat(reported().state().stage()).isEqualTo(Stage.REPORTED);
        assertThat(reported().and(NORWAY, new Acknowledged(null)).state().stage())
                .isEqualTo(Stage.COOPERATION);
        assertThat(reported()
                        .and(GERMANY, measure("M1"))
                        .and(NORWAY, new Acknowledged(null))
                        .state()
                        .stage())
                .isEqualTo(Stage.MITIGATION);
    }

    @Test
    void aRespondingAdministrationNamesItsContact() {
        reported().when(GERMANY, new SetContact(CONTACT, List.of())).thenRecorded(CONTACT);
        reported()
                .when(recorded(DENMARK, NORWAY), new SetContact(CONTACT, List.of("contact")))
                .thenRecorded(CONTACT, new EntriesShared(List.of("contact")));
    }

    @Test
    void aRespondingAdministrationDisputes() {
        reported().when(NORWAY, new Dispute(TEXT)).thenRecorded(new Disputed(TEXT));
    }

    @Test
    void nobodyElseAcknowledgesNamesAContactOrDisputes() {
        Given<Case, CaseEvent> withBureau = reported().and(DENMARK, new BureauInformed(TEXT));
        for (Party other : List.of(DENMARK, OPERATOR, BUREAU)) {
            for (Record act : List.of(new Acknowledge(null), new SetContact(CONTACT, List.of()), new Dispute(TEXT))) {
                withBureau.when(other, act).thenRefused(FORBIDDEN, "only-responding");
            }
        }
    }

    @Test
    void anyPartyAsksAnotherForInformationByItsSymbolOrName() {
        cooperating()
                .when(OPERATOR, new RequestInformation("DNK", TEXT))
                .thenRecorded(new InformationRequested("Q1", DENMARK, TEXT));
        asked.when(GERMANY, new RequestInformation("nordsat", TEXT))
                .thenRecorded(new InformationRequested("Q2", OPERATOR, TEXT));
    }

    @Test
    void nobodyAsksItselfAStrangerOrAReleasedParty() {
        for (String addressee : List.of("DNK", "S", "Bureau", "D")) {
            cooperating()
                    .and(DENMARK, new PartyReleased(GERMANY, TEXT))
                    .when(DENMARK, new RequestInformation(addressee, TEXT))
                    .thenRefused(INVALID, "not-one-of");
        }
    }

    @Test
    void aReporterAloneHasNobodyToAsk() {
        unaddressed(SampleReports.plain())
                .when(DENMARK, new RequestInformation("NOR", TEXT))
                .thenRefused(CONFLICT, "nobody-to-ask");
    }

    @Test
    void theAddresseeAnswersOrSaysWhyItCannot() {
        asked.when(NORWAY, new ProvideInformation("Q1", TEXT, false))
                .thenRecorded(new InformationProvided("Q1", false, TEXT));
        asked.when(NORWAY, new ProvideInformation("q1", TEXT, true))
                .thenRecorded(new InformationProvided("Q1", true, TEXT));
    }

    @Test
    void nobodyAnswersARequestMadeToAnother() {
        ProvideInformation answer = new ProvideInformation("Q1", TEXT, false);
        asked.when(GERMANY, answer).thenRefused(FORBIDDEN, "only-addressee");
        asked.and(DENMARK, new InformationRequested("Q2", GERMANY, TEXT))
                .when(GERMANY, answer)
                .thenRefused(FORBIDDEN, "only-addressee");
    }

    @Test
    void aRequestIsAnsweredOnce() {
        Given<Case, CaseEvent> answered = asked.and(NORWAY, new InformationProvided("Q1", false, TEXT));
        ProvideInformation again = new ProvideInformation("Q1", TEXT, false);
        answered.when(NORWAY, again).thenRefused(CONFLICT, "already-answered");
        answered.and(DENMARK, new InformationRequested("Q2", NORWAY, TEXT))
                .when(NORWAY, again)
                .thenRefused(CONFLICT, "already-answered");
    }

    @Test
    void anAnswerNamesARequestThatWasMade() {
        asked.when(NORWAY, new ProvideInformation("Q7", TEXT, false)).thenRefused(INVALID, "unknown-request");
    }

    @Test
    void anyPartyWritesAndAttaches() {
        for (Party party : List.of(DENMARK, NORWAY, OPERATOR)) {
            reported().when(party, new Message(TEXT)).thenRecorded(new MessageSent(TEXT));
            reported().when(party, new Share(LETTER, TEXT)).thenRecorded(new Attached(LETTER, TEXT));
        }
    }

    @Test
    void aPartysThousandAttachmentsFillItsOwnRoomAndNobodyElses() {
        Given<Case, CaseEvent> full = reported();
        for (int i = 0; i < 1_000; i++) {
            full = full.and(NORWAY, new Attached(LETTER, null));
        }
        full.when(NORWAY, new Share(LETTER, null)).thenRefused(CONFLICT, "case-full");
        full.when(DENMARK, new Share(LETTER, null)).thenRecorded(new Attached(LETTER, null));
    }
}
