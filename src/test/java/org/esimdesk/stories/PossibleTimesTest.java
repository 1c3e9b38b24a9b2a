package org.esimdesk.stories;

import java.util.List;
import java.util.function.Function;
import org.esimdesk.shared.parties.Role;
import org.esimdesk.testing.ApiRecord;
import org.esimdesk.testing.BothDatabases;
import org.esimdesk.testing.Cast;
import org.esimdesk.testing.Filed;
import org.esimdesk.testing.Member;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.Reply;
import org.esimdesk.testing.Samples;
import org.junit.jupiter.api.Test;

/** An act does not precede what it answers. The samples' interference was first seen on 14 March 2025, at 09:30. */
@BothDatabases
class PossibleTimesTest {
    private static final String APRIL = "2025-04-01T12:00:00Z";
    private static final String MAY = "2025-05-01T12:00:00Z";
    private static final String TOO_EARLY = "before-its-cause";

    private final Cast cast = new Cast();

    @Test
    void nothingInACasePrecedesTheInterference() {
        ApiRecord report = cast.report();

        report.attempt(
                        cast.affected,
                        "close",
                        "outcome",
                        "ceased",
                        "text",
                        "Gone",
                        "occurredAt",
                        "1950-01-01T00:00:00Z")
                .expectBadField("occurredAt", TOO_EARLY);
        report.attempt(cast.notifying, "acknowledge", "occurredAt", "2025-03-14T09:29:00Z")
                .expectBadField("occurredAt", TOO_EARLY);
        report.act(cast.notifying, "acknowledge", "occurredAt", Samples.OBSERVED);
    }

    @Test
    void aLetterMayBearTheDayOfTheInterferenceAndNoEarlierOne() {
        ApiRecord report = cast.reportUnknown("notifying", List.of("TUV"));
        Function<String, Reply> acknowledge = day -> report.attempt(
                cast.affected,
                "acknowledge",
                "onBehalfOf",
                "TUV",
                "letterDate",
                day,
                "letter",
                Samples.file("a.txt", "Received"));

        acknowledge.apply("2025-03-12").expectBadField("letterDate", TOO_EARLY);
        acknowledge.apply("2025-03-14").expect(200);
    }

    @Test
    void anAnswerACompletionAClosureAndAReopeningFollowTheirCauses() {
        ApiRecord report = cast.report();
        report.act(cast.affected, "request-information", "to", "LTU", "text", "When?", "occurredAt", MAY);
        report.act(cast.notifying, "take-measure", "kind", "reduce-power", "text", "Less", "occurredAt", MAY);

        report.attempt(cast.notifying, "provide-information", "request", "Q1", "text", "Noon", "occurredAt", APRIL)
                .expectBadField("occurredAt", TOO_EARLY);
        report.attempt(cast.notifying, "complete-measure", "measure", "M1", "text", "Done", "occurredAt", APRIL)
                .expectBadField("occurredAt", TOO_EARLY);
        report.act(cast.notifying, "complete-measure", "measure", "M1", "text", "Done", "occurredAt", MAY);
        report.attempt(cast.affected, "close", "outcome", "eliminated", "text", "Gone", "occurredAt", APRIL)
                .expectBadField("occurredAt", TOO_EARLY);
        report.act(cast.affected, "close", "outcome", "eliminated", "text", "Gone", "occurredAt", MAY);
        report.attempt(cast.affected, "reopen", "text", "Back", "occurredAt", APRIL)
                .expectBadField("occurredAt", TOO_EARLY);
    }

    @Test
    void aGrantDoesNotEndBeforeItBeganAndIsNotExtendedOnceRevoked() {
        ApiRecord agreement =
                ApiRecord.create(cast.affected, "agreements", Filed.agreement(cast.networkName, "over-territory"));

        agreement
                .attempt(cast.affected, "withdraw", "reason", "No", "occurredAt", "1990-01-01T00:00:00Z")
                .expectBadField("occurredAt", TOO_EARLY);
        cast.authorization
                .attempt(cast.authorizing, "suspend", "reason", "No", "occurredAt", "1990-01-01T00:00:00Z")
                .expectBadField("occurredAt", TOO_EARLY);
        cast.authorization.act(cast.authorizing, "revoke", "reason", "No", "occurredAt", MAY);
        cast.authorization
                .attempt(cast.authorizing, "amend", "validUntil", "2095-01-01", "reason", "Longer")
                .expectRefusal(409, "wrong-status");
    }

    @Test
    void aPeriodThatHasEndedCannotBeAskedFor() {
        Object[] past = {"grantor", "EST", "validUntil", "2025-02-01"};

        cast.operator
                .api()
                .post("/authorizations", Samples.with(Samples.authorization(cast.networkName), past))
                .expectBadField("validUntil", "period-has-ended");
        cast.notifying
                .api()
                .post("/agreements", Filed.agreement(cast.networkName, "over-territory", past))
                .expectBadField("validUntil", "period-has-ended");
    }

    @Test
    void aFilingFollowsItsNetworkAndACircularItsFiling() {
        Member bureau = Portal.shared().account("Bureau", Role.OFFICER);
        ApiRecord filing = ApiRecord.create(
                cast.notifying, "filings", Filed.filing("Type", cast.networkName, Filed.station("ship")));
        Function<String, Reply> submit = when -> filing.attempt(
                cast.notifying, "submit", "commitsToConform", true, "commitsToResolves4", true, "occurredAt", when);

        submit.apply("1960-01-01T00:00:00Z").expectBadField("occurredAt", TOO_EARLY);
        submit.apply(MAY).expect(200);
        filing.act(
                bureau,
                "record-finding",
                "finding",
                filing.act(bureau, "examine").text("/calculated"));
        filing.attempt(bureau, "publish", "circular", "3041", "circularDate", "2025-03-04")
                .expectBadField("circularDate", TOO_EARLY);
        filing.act(bureau, "publish", "circular", "3046", "circularDate", "2025-05-13");
    }
}
