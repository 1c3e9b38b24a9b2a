package org.esimdesk.registers.filings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esimdesk.shared.refusal.Refusal.Kind.CONFLICT;
import static org.esimdesk.shared.refusal.Refusal.Kind.FORBIDDEN;
import static org.esimdesk.shared.refusal.Refusal.Kind.INVALID;
import static org.esimdesk.testing.Officials.BUREAU;
import static org.esimdesk.testing.Officials.DENMARK;
import static org.esimdesk.testing.Officials.NORWAY;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.esimdesk.engineering.annexes.Assessment;
import org.esimdesk.engineering.annexes.Envelope;
import org.esimdesk.engineering.annexes.Stations;
import org.esimdesk.registers.filings.FilingCommand.Amend;
import org.esimdesk.registers.filings.FilingCommand.ExamineWith;
import org.esimdesk.registers.filings.FilingCommand.Publish;
import org.esimdesk.registers.filings.FilingCommand.RecordFinding;
import org.esimdesk.registers.filings.FilingCommand.RecordPublication;
import org.esimdesk.registers.filings.FilingCommand.Return;
import org.esimdesk.registers.filings.FilingCommand.SendToBureau;
import org.esimdesk.registers.filings.FilingCommand.Withdraw;
import org.esimdesk.registers.filings.FilingEvent.Amended;
import org.esimdesk.registers.filings.FilingEvent.Drafted;
import org.esimdesk.registers.filings.FilingEvent.Examined;
import org.esimdesk.registers.filings.FilingEvent.Found;
import org.esimdesk.registers.filings.FilingEvent.Published;
import org.esimdesk.registers.filings.FilingEvent.Returned;
import org.esimdesk.registers.filings.FilingEvent.Submitted;
import org.esimdesk.registers.filings.FilingEvent.Withdrawn;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.values.EsimKind;
import org.esimdesk.testing.Given;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilingAggregateTest {
    private static final Ref NETWORK = new Ref("network", "NET-1");
    private static final Declarations DECLARED = new Declarations("Beacon", 0.2, true, true, true, false, true);
    private static final Commitments ALL = new Commitments(true, true, true);
    private static final Commitments NO_PFD = new Commitments(true, true, false);
    private static final LocalDate DAY = LocalDate.parse("2026-03-03");
    private static final Assessment QUIET = assessed(EsimKind.AERONAUTICAL, 28_800, -70);
    private static final Assessment LOUD = assessed(EsimKind.AERONAUTICAL, 28_800, -45);
    private static final Assessment SHIP = assessed(EsimKind.MARITIME, 28_800, -45);

    private static Assessment assessed(EsimKind kind, long centreMhz, double density) {
        return Assessment.of(
                Stations.of(kind, 10, Stations.dish(40), Stations.emission("20M0G7W--", centreMhz, density, density)),
                null);
    }

    private static Given<Filing, FilingEvent> draft(Assessment of, Declarations declarations) {
        return Given.of(Filing.STREAM)
                .and(NORWAY, new Drafted(NORWAY, NETWORK, new FilingParticulars("Type", of.station(), declarations)));
    }

    private static Given<Filing, FilingEvent> submitted(Assessment of, Commitments commitments) {
        return draft(of, DECLARED).and(NORWAY, new Submitted(commitments, null, of));
    }

    private static Given<Filing, FilingEvent> examined(Assessment of, Commitments commitments) {
        return submitted(of, commitments).and(BUREAU, new Examined(Examination.of(of, false, commitments), null));
    }

    private static Given<Filing, FilingEvent> published(Finding finding) {
        return examined(QUIET, ALL)
                .and(BUREAU, new Found(finding, "Why"))
                .and(BUREAU, new Published(finding, "3041", DAY));
    }

    @Test
    void aFilingNeedsBothCommitments() {
        Given<Filing, FilingEvent> draft = draft(QUIET, DECLARED);

        draft.when(NORWAY, new SendToBureau(NO_PFD, null, QUIET)).thenRecorded(new Submitted(NO_PFD, null, QUIET));
        draft.when(NORWAY, new SendToBureau(new Commitments(false, true, true), null, QUIET))
                .thenRefused(INVALID, "commitment-missing");
        draft.when(NORWAY, new SendToBureau(new Commitments(true, false, true), null, QUIET))
                .thenRefused(INVALID, "commitment-missing");
        draft.when(DENMARK, new SendToBureau(ALL, null, QUIET)).thenRefused(FORBIDDEN, "only-owner");
    }

    @ParameterizedTest
    @CsvSource({
        ", true, true, true, true, declare-pointing",
        "Beacon, false, true, true, true, declare-ncmc",
        "Beacon, true, false, true, true, declare-ncmc",
        "Beacon, true, true, false, true, declare-ncmc",
        "Beacon, true, true, true, false, declare-no-safety-of-life"
    })
    void aFilingNeedsItsDeclarations(
            String pointing, boolean ncmc, boolean enable, boolean disable, boolean noSafety, String code) {
        draft(QUIET, new Declarations(pointing, 0.2, ncmc, enable, disable, false, noSafety))
                .when(NORWAY, new SendToBureau(ALL, null, QUIET))
                .thenRefused(CONFLICT, code);
    }

    @Test
    void itIsEditedOnlyAsADraftOrOnceReturnedAndKeepsItsKind() {
        Amend louder = new Amend(new FilingParticulars("Type", LOUD.station(), DECLARED));

        submitted(QUIET, ALL).when(NORWAY, louder).thenRefused(CONFLICT, "wrong-status");
        submitted(QUIET, ALL).when(BUREAU, new Return("Why?")).thenRecorded(new Returned("Why?"));
        submitted(QUIET, ALL)
                .and(BUREAU, new Returned("Why?"))
                .when(NORWAY, louder)
                .thenRecorded(new Amended(louder.particulars()));
        draft(SHIP, DECLARED).when(NORWAY, louder).thenRefused(INVALID, "kind-is-fixed");
    }

    @Test
    void theCalculatedFindingFollowsResolves7And8() {
        assertThat(Stream.of(
                        Examination.of(QUIET, false, NO_PFD),
                        Examination.of(LOUD, false, ALL),
                        Examination.of(LOUD, true, ALL),
                        Examination.of(QUIET, true, NO_PFD),
                        Examination.of(SHIP, false, ALL),
                        Examination.of(assessed(EsimKind.LAND, 28_000, -40), false, ALL),
                        Examination.of(
                                Assessment.of(QUIET.station(), new Envelope(List.of(), List.of(), List.of())),
                                true,
                                ALL)))
                .map(Examination::calculated)
                .containsExactly(
                        Finding.FAVOURABLE,
                        Finding.UNFAVOURABLE,
                        Finding.QUALIFIED_FAVOURABLE,
                        Finding.UNFAVOURABLE,
                        Finding.FAVOURABLE,
                        Finding.UNFAVOURABLE,
                        Finding.UNFAVOURABLE);
    }

    @Test
    void onlyTheBureauExaminesFindsAndPublishesAndInThatOrder() {
        List<Record> steps = List.of(
                new ExamineWith(QUIET, false, null),
                new RecordFinding(Finding.FAVOURABLE, null),
                new Publish("3041", DAY),
                new Return("Why?"));

        steps.forEach(step -> examined(QUIET, ALL).when(NORWAY, step).thenRefused(FORBIDDEN, "only-bureau"));
        steps.forEach(step -> draft(QUIET, DECLARED).when(BUREAU, step).thenRefused(CONFLICT, "wrong-status"));
        submitted(QUIET, ALL).when(BUREAU, steps.get(1)).thenRefused(CONFLICT, "wrong-status");
        examined(QUIET, ALL).when(BUREAU, steps.get(2)).thenRefused(CONFLICT, "wrong-status");
        submitted(SHIP, ALL).when(BUREAU, new ExamineWith(SHIP, true, null)).thenRefused(INVALID, "aircraft-only");
        examined(QUIET, ALL)
                .and(BUREAU, new Found(Finding.FAVOURABLE, null))
                .when(BUREAU, new Publish("3041", DAY.plusYears(1)))
                .thenRefused(INVALID, "in-the-future");
    }

    @Test
    void theOfficerDecidesAndGivesAReasonForDiffering() {
        examined(LOUD, ALL)
                .when(BUREAU, new RecordFinding(Finding.UNFAVOURABLE, null))
                .thenRecorded(new Found(Finding.UNFAVOURABLE, null));
        examined(LOUD, ALL)
                .when(BUREAU, new RecordFinding(Finding.FAVOURABLE, null))
                .thenRefused(INVALID, "finding-differs");
        examined(LOUD, ALL)
                .when(BUREAU, new RecordFinding(Finding.FAVOURABLE, "Why"))
                .thenRecorded(new Found(Finding.FAVOURABLE, "Why"));
        examined(LOUD, NO_PFD)
                .when(BUREAU, new RecordFinding(Finding.QUALIFIED_FAVOURABLE, "Why"))
                .thenRefused(INVALID, "no-pfd-commitment");
        examined(SHIP, ALL)
                .when(BUREAU, new RecordFinding(Finding.QUALIFIED_FAVOURABLE, "Why"))
                .thenRefused(INVALID, "aircraft-only");
    }

    @Test
    void onlyAQualifiedFindingIsExaminedAgain() {
        ExamineWith again = new ExamineWith(QUIET, false, null);

        published(Finding.QUALIFIED_FAVOURABLE)
                .when(BUREAU, again)
                .thenRecorded(new Examined(new Examination(QUIET, false, Finding.FAVOURABLE), null));
        published(Finding.FAVOURABLE).when(BUREAU, again).thenRefused(CONFLICT, "finding-final");
        published(Finding.FAVOURABLE)
                .when(NORWAY, new RecordPublication(Finding.FAVOURABLE, "1", DAY))
                .thenRefused(CONFLICT, "wrong-status");
    }

    @Test
    void itsAdministrationWithdrawsItOnce() {
        published(Finding.FAVOURABLE).when(NORWAY, new Withdraw("Ended")).thenRecorded(new Withdrawn("Ended"));
        published(Finding.FAVOURABLE).when(BUREAU, new Withdraw("Ended")).thenRefused(FORBIDDEN, "only-owner");
        published(Finding.FAVOURABLE)
                .and(NORWAY, new Withdrawn("Ended"))
                .when(NORWAY, new Withdraw("Ended"))
                .thenRefused(CONFLICT, "wrong-status");
    }
}
