package org.esimdesk.cases.participation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esimdesk.cases.CaseStory.TEXT;
import static org.esimdesk.cases.CaseStory.measure;
import static org.esimdesk.cases.CaseStory.mitigating;
import static org.esimdesk.cases.CaseStory.ordered;
import static org.esimdesk.cases.CaseStory.reported;
import static org.esimdesk.cases.CaseStory.unaddressed;
import static org.esimdesk.shared.refusal.Refusal.Kind.CONFLICT;
import static org.esimdesk.shared.refusal.Refusal.Kind.FORBIDDEN;
import static org.esimdesk.shared.refusal.Refusal.Kind.INVALID;
import static org.esimdesk.testing.Officials.BUREAU;
import static org.esimdesk.testing.Officials.DENMARK;
import static org.esimdesk.testing.Officials.GERMANY;
import static org.esimdesk.testing.Officials.NORWAY;
import static org.esimdesk.testing.Officials.OPERATOR;
import static org.esimdesk.testing.Officials.SWEDEN;
import static org.esimdesk.testing.Officials.recorded;
import static org.esimdesk.testing.Scenario.by;

import java.util.List;
import org.esimdesk.cases.cooperation.CooperationCommand.Message;
import org.esimdesk.cases.model.Case;
import org.esimdesk.cases.model.CaseEvent;
import org.esimdesk.cases.model.CaseEvent.AssistanceRequested;
import org.esimdesk.cases.model.CaseEvent.BureauInformed;
import org.esimdesk.cases.model.CaseEvent.MeasureDropped;
import org.esimdesk.cases.model.CaseEvent.MessageSent;
import org.esimdesk.cases.model.CaseEvent.PartyAdded;
import org.esimdesk.cases.model.CaseEvent.PartyReleased;
import org.esimdesk.cases.model.CaseOutline;
import org.esimdesk.cases.model.CaseRole;
import org.esimdesk.cases.model.Parties;
import org.esimdesk.cases.model.Stage;
import org.esimdesk.cases.participation.ParticipationCommand.AddParty;
import org.esimdesk.cases.participation.ParticipationCommand.InformBureau;
import org.esimdesk.cases.participation.ParticipationCommand.ReleaseParty;
import org.esimdesk.cases.participation.ParticipationCommand.RequestAssistance;
import org.esimdesk.cases.report.SampleReports;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.testing.Given;
import org.junit.jupiter.api.Test;

class PartyRulesTest {
    private static final AddParty ADD_SWEDEN = new AddParty(SWEDEN, CaseRole.AUTHORIZING, TEXT);

    private final Given<Case, CaseEvent> withBureau = reported().and(DENMARK, new BureauInformed(TEXT));
    private final Given<Case, CaseEvent> withoutNorway = reported().and(DENMARK, new PartyReleased(NORWAY, TEXT));

    @Test
    void anyAdministrationOfTheCaseOrTheBureauAddsAParty() {
        for (Party party : List.of(DENMARK, NORWAY, GERMANY, BUREAU)) {
            withBureau.when(party, ADD_SWEDEN).thenRecorded(new PartyAdded(SWEDEN, CaseRole.AUTHORIZING, TEXT));
        }
        withBureau.when(OPERATOR, ADD_SWEDEN).thenRefused(FORBIDDEN, "only-administrations");
        reported().when(BUREAU, ADD_SWEDEN).thenRefused(FORBIDDEN, "released");
    }

    @Test
    void onlyAnAdministrationIsAddedAndOnlyToRespond() {
        reported()
                .when(DENMARK, new AddParty(BUREAU, CaseRole.NOTIFYING, TEXT))
                .thenRefused(INVALID, "not-an-administration");
        reported().when(DENMARK, new AddParty(SWEDEN, CaseRole.AFFECTED, TEXT)).thenRefused(INVALID, "not-one-of");
    }

    @Test
    void anAdministrationCanHoldSeveralRolesButEachOnce() {
        reported()
                .when(DENMARK, new AddParty(NORWAY, CaseRole.AUTHORIZING, TEXT))
                .thenRecorded(new PartyAdded(NORWAY, CaseRole.AUTHORIZING, TEXT));
        reported()
                .when(DENMARK, new AddParty(NORWAY, CaseRole.NOTIFYING, TEXT))
                .thenRefused(CONFLICT, "already-has-role");
    }

    @Test
    void onlyTheAffectedAdministrationReleases() {
        reported().when(DENMARK, new ReleaseParty(GERMANY, TEXT)).thenRecorded(new PartyReleased(GERMANY, TEXT));
        reported().when(GERMANY, new ReleaseParty(GERMANY, TEXT)).thenRefused(FORBIDDEN, "only-affected");
    }

    @Test
    void onlyARespondingAdministrationIsReleased() {
        for (Party other : List.of(DENMARK, OPERATOR, BUREAU, SWEDEN)) {
            withBureau.when(DENMARK, new ReleaseParty(other, TEXT)).thenRefused(CONFLICT, "not-responding");
        }
        unaddressed(SampleReports.plain())
                .when(DENMARK, new ReleaseParty(NORWAY, TEXT))
                .thenRefused(CONFLICT, "nobody-responding");
    }

    @Test
    void nobodyRecordsItsOwnRelease() {
        reported()
                .when(recorded(NORWAY, DENMARK), new ReleaseParty(NORWAY, TEXT))
                .thenRefused(FORBIDDEN, "recorder-cannot-leave");
    }

    @Test
    void anOperatorLeavesWithItsAdministration() {
        assertThat(withoutNorway.state().parties().active()).containsExactly(DENMARK, GERMANY);
    }

    @Test
    void theAffectedAdministrationStaysWhenItStopsResponding() {
        Parties parties = reported()
                .and(NORWAY, new PartyAdded(DENMARK, CaseRole.AUTHORIZING, TEXT))
                .and(DENMARK, new PartyReleased(DENMARK, TEXT))
                .state()
                .parties();
        assertThat(parties.active()).contains(DENMARK);
        assertThat(parties.responding()).containsExactly(NORWAY, GERMANY);
    }

    @Test
    void aReleaseAbandonsThePartysOwnOpenMeasures() {
        mitigating()
                .and(NORWAY, measure("M2"))
                .when(DENMARK, new ReleaseParty(GERMANY, TEXT))
                .thenRecorded(new MeasureDropped("M1"), new PartyReleased(GERMANY, TEXT));
    }

    @Test
    void aReleaseAbandonsAnOrderThatItsOperatorCouldNoLongerAnswer() {
        ordered()
                .when(DENMARK, new ReleaseParty(NORWAY, TEXT))
                .thenRecorded(new MeasureDropped("M1"), new PartyReleased(NORWAY, TEXT));
    }

    @Test
    void aReleasedPartyLikeAStrangerNeitherActsNorRecordsNorIsRecordedFor() {
        for (EventMetadata metadata :
                List.of(by(NORWAY), by(OPERATOR), by(SWEDEN), recorded(NORWAY, GERMANY), recorded(DENMARK, NORWAY))) {
            withoutNorway.when(metadata, new Message(TEXT)).thenRefused(FORBIDDEN, "released");
        }
    }

    @Test
    void aReleasedPartysCaseIsFrozenUntilItIsAddedAgain() {
        Given<Case, CaseEvent> movedOn = withoutNorway.and(GERMANY, measure("M1"));
        CaseOutline frozen =
                movedOn.state().parties().find(NORWAY).orElseThrow().frozen();
        assertThat(frozen.version()).isEqualTo(withoutNorway.state().version());
        assertThat(frozen.stage()).isEqualTo(Stage.REPORTED);
        movedOn.and(DENMARK, new PartyAdded(NORWAY, CaseRole.NOTIFYING, TEXT))
                .when(NORWAY, new Message(TEXT))
                .thenRecorded(new MessageSent(TEXT));
    }

    @Test
    void anyAdministrationOfTheCaseTurnsToTheBureau() {
        for (Party party : List.of(DENMARK, NORWAY)) {
            reported().when(party, new InformBureau(TEXT)).thenRecorded(new BureauInformed(TEXT));
            reported().when(party, new RequestAssistance(TEXT)).thenRecorded(new AssistanceRequested(TEXT));
        }
        for (Party other : List.of(OPERATOR, BUREAU)) {
            withBureau.when(other, new InformBureau(TEXT)).thenRefused(FORBIDDEN, "only-administrations");
            withBureau.when(other, new RequestAssistance(TEXT)).thenRefused(FORBIDDEN, "only-administrations");
        }
    }
}
