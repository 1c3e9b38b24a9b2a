package org.esimdesk.cases.reporting;

import static org.esimdesk.cases.CaseStory.BY_HAND;
import static org.esimdesk.cases.CaseStory.REFERENCE;
import static org.esimdesk.cases.CaseStory.TARGETS;
import static org.esimdesk.cases.CaseStory.TEXT;
import static org.esimdesk.cases.CaseStory.reported;
import static org.esimdesk.cases.CaseStory.routeTo;
import static org.esimdesk.cases.CaseStory.source;
import static org.esimdesk.cases.CaseStory.unaddressed;
import static org.esimdesk.shared.refusal.Refusal.Kind.FORBIDDEN;
import static org.esimdesk.shared.refusal.Refusal.Kind.INVALID;
import static org.esimdesk.testing.Officials.BUREAU;
import static org.esimdesk.testing.Officials.DENMARK;
import static org.esimdesk.testing.Officials.NORWAY;
import static org.esimdesk.testing.Officials.OPERATOR;
import static org.esimdesk.testing.Officials.SWEDEN;
import static org.esimdesk.testing.Officials.day;
import static org.esimdesk.testing.Officials.recorded;
import static org.esimdesk.testing.Scenario.ID;

import java.util.List;
import java.util.stream.IntStream;
import org.esimdesk.cases.model.Case;
import org.esimdesk.cases.model.CaseEvent;
import org.esimdesk.cases.model.CaseEvent.Addressed;
import org.esimdesk.cases.model.CaseEvent.Amended;
import org.esimdesk.cases.model.CaseEvent.EntriesShared;
import org.esimdesk.cases.model.CaseEvent.Reported;
import org.esimdesk.cases.model.CaseEvent.SourceIdentified;
import org.esimdesk.cases.model.CaseEvent.TargetsChanged;
import org.esimdesk.cases.model.CaseRole;
import org.esimdesk.cases.model.Route;
import org.esimdesk.cases.model.ServiceTargets;
import org.esimdesk.cases.model.SuspectedSource;
import org.esimdesk.cases.report.InterferenceReport;
import org.esimdesk.cases.report.Observation;
import org.esimdesk.cases.report.SampleReports;
import org.esimdesk.cases.reporting.ReportingCommand.AmendReport;
import org.esimdesk.cases.reporting.ReportingCommand.Open;
import org.esimdesk.cases.reporting.ReportingCommand.RouteAgain;
import org.esimdesk.cases.workflow.CaseGateway.ChangeTargets;
import org.esimdesk.registers.networks.Assignment;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.testing.Given;
import org.junit.jupiter.api.Test;

class ReportRulesTest {
    private static final InterferenceReport COMPLAINT = SampleReports.plain();
    private static final SuspectedSource SHIP = source(Assignment.AssignmentStatus.RECORDED);
    private static final Route TO_THE_SHIP =
            new Route(SHIP, routeTo(NORWAY, CaseRole.NOTIFYING).addressees(), List.of());
    private static final Reported REPORTED = new Reported(REFERENCE, COMPLAINT, TARGETS);
    private static final Addressed TO_NORWAY = new Addressed(NORWAY, CaseRole.NOTIFYING, BY_HAND);

    private final Given<Case, CaseEvent> nothing = Given.of(Case.STREAM);

    private static Open report(InterferenceReport interference, Route route) {
        return new Open(ID, REFERENCE, interference, route, TARGETS);
    }

    private static AmendReport amend(InterferenceReport interference) {
        return new AmendReport(interference, Route.NOWHERE, TEXT);
    }

    @Test
    void aReportThatNamesATerminalIsAddressedAtOnce() {
        nothing.when(DENMARK, report(COMPLAINT, TO_THE_SHIP))
                .thenRecorded(REPORTED, new SourceIdentified(SHIP, null), TO_NORWAY);
    }

    @Test
    void aReportThatNamesNoSourceIsAcceptedToo() {
        nothing.when(DENMARK, report(COMPLAINT, Route.NOWHERE)).thenRecorded(REPORTED);
    }

    @Test
    void theRecordedEntriesThatRoutedACaseAreSharedWithItsParties() {
        nothing.when(DENMARK, report(COMPLAINT, new Route(null, List.of(), List.of("network"))))
                .thenRecorded(REPORTED, new EntriesShared(List.of("network")));
    }

    @Test
    void onlyAnAdministrationReports() {
        for (Party other : List.of(BUREAU, OPERATOR, Party.HOST)) {
            nothing.when(other, report(COMPLAINT, Route.NOWHERE)).thenRefused(FORBIDDEN, "only-administrations");
        }
    }

    @Test
    void nothingIsObservedInTheFuture() {
        InterferenceReport laterToo = COMPLAINT.withObservations(List.of(new Observation(day(1), null)));
        for (InterferenceReport early :
                List.of(SampleReports.observed(day(1), null), SampleReports.observed(day(-1), day(1)), laterToo)) {
            nothing.when(DENMARK, report(early, Route.NOWHERE)).thenRefused(INVALID, "in-the-future");
            reported().when(DENMARK, amend(early)).thenRefused(INVALID, "in-the-future");
        }
    }

    @Test
    void aComplaintReceivedByLetterMustBeAddressedToWhoeverRecordsIt() {
        Open report = report(COMPLAINT, routeTo(NORWAY, CaseRole.NOTIFYING));
        nothing.when(recorded(NORWAY, DENMARK), report).thenRecorded(REPORTED, TO_NORWAY);
        nothing.when(recorded(SWEDEN, DENMARK), report).thenRefused(INVALID, "recorder-not-addressed");
    }

    @Test
    void onlyTheAffectedAdministrationAmendsItsReport() {
        reported()
                .when(DENMARK, amend(SampleReports.harmful()))
                .thenRecorded(new Amended(SampleReports.harmful(), TEXT));
        reported().when(NORWAY, amend(SampleReports.harmful())).thenRefused(FORBIDDEN, "only-affected");
    }

    @Test
    void anAmendmentAddsToTheObservations() {
        Observation first = new Observation(day(-1), null);
        Observation second = new Observation(day(0), null);
        unaddressed(COMPLAINT.withObservations(List.of(first)))
                .when(DENMARK, amend(COMPLAINT.withObservations(List.of(second))))
                .thenRecorded(new Amended(COMPLAINT.withObservations(List.of(first, second)), TEXT));
    }

    @Test
    void aReportHoldsAtMostAThousandObservations() {
        List<Observation> many = IntStream.rangeClosed(1, 1_001)
                .mapToObj(ago -> new Observation(day(-ago), null))
                .toList();
        reported().when(DENMARK, amend(COMPLAINT.withObservations(many))).thenRefused(INVALID, "too-many-items");
    }

    @Test
    void anAmendmentMustChangeSomething() {
        reported().when(DENMARK, amend(COMPLAINT)).thenRefused(INVALID, "nothing-changed");
    }

    @Test
    void anAmendmentThatNamesASourceRoutesAgain() {
        unaddressed(COMPLAINT)
                .when(DENMARK, new AmendReport(COMPLAINT, TO_THE_SHIP, TEXT))
                .thenRecorded(new SourceIdentified(SHIP, TEXT), TO_NORWAY);
    }

    @Test
    void anyPartyIdentifiesTheSourceAndNobodyIsAddressedTwice() {
        reported().when(OPERATOR, new RouteAgain(TO_THE_SHIP, TEXT)).thenRecorded(new SourceIdentified(SHIP, TEXT));
        unaddressed(COMPLAINT)
                .when(DENMARK, new RouteAgain(TO_THE_SHIP, TEXT))
                .thenRecorded(new SourceIdentified(SHIP, TEXT), TO_NORWAY);
    }

    @Test
    void aCaseTakesOverNewTargets() {
        ServiceTargets slower = new ServiceTargets(3, 3, 9, 9, 9, 2, 20, 20, 9, 2);
        reported().when(NORWAY, new ChangeTargets(slower)).thenRecorded(new TargetsChanged(slower));
    }
}
