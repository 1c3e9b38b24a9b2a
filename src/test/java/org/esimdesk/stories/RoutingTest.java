package org.esimdesk.stories;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esimdesk.testing.Samples.with;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.esimdesk.testing.ApiRecord;
import org.esimdesk.testing.BothDatabases;
import org.esimdesk.testing.Cast;
import org.esimdesk.testing.Reply;
import org.esimdesk.testing.Samples;
import org.esimdesk.testing.Visitor;
import org.esimdesk.testing.WebPage;
import org.junit.jupiter.api.Test;

@BothDatabases
class RoutingTest {
    private final Cast cast = new Cast();
    private final String operatorRole = cast.operatorName + " operator";

    @Test
    void aNamedTerminalBringsInThoseWhoAnswerForItWithTheirDuties() {
        ApiRecord report = cast.report();

        assertThat(report.roles(cast.affected))
                .containsExactlyInAnyOrder("EST affected", "LVA authorizing", "LTU notifying", operatorRole);
        assertThat(report.duties(cast.affected))
                .containsExactlyInAnyOrder(
                        "LVA acknowledge",
                        "LTU acknowledge",
                        "LVA name-contact",
                        "LVA take-measure",
                        "LTU take-measure");
        report.expectSeenOnlyBy(cast.all(), cast.affected, cast.authorizing, cast.notifying, cast.operator);
    }

    @Test
    void whatCountsIsTheAuthorizationThatStoodWhenTheInterferenceWasObserved() {
        cast.authorization.act(cast.authorizing, "revoke", "reason", "Ended since");
        cast.authorize(cast.outsider, "validFrom", "2025-03-16");
        cast.authorize(cast.notifying, "validUntil", "2025-06-30");

        assertThat(cast.report().roles(cast.affected))
                .contains("LVA authorizing", "LTU authorizing")
                .doesNotContain("URG authorizing");
    }

    @Test
    void anApplicationOrAnAuthorizationOfAnotherKindRoutesNothing() {
        cast.authorize(cast.operator, "grantor", "URG");
        cast.authorize(cast.outsider, "kind", "land", "terminals", List.of());

        assertThat(cast.report().roles(cast.affected)).doesNotContain("URG authorizing");
    }

    @Test
    void theReporterLearnsWhoAuthorizedAndForWhatPeriodButNotTheConditions() {
        ApiRecord authorization = cast.authorize(
                cast.outsider,
                "conditions",
                "Confidential terms",
                "holder",
                "Confidential holder",
                "validUntil",
                "2077-07-07");

        assertThat(cast.report().seenBy(cast.affected).body())
                .contains("2077-07-07")
                .doesNotContain("Confidential", authorization.id());
    }

    @Test
    void forANetworkAloneTheReporterPicksAmongThoseThatAuthorizedIt() {
        cast.authorize(cast.outsider);
        WebPage review = cast.affected
                .signIn()
                .form("/cases/new")
                .fill("title", "A carrier")
                .fill("description", "Steady")
                .fill("frequencyMhz", "28 300")
                .fill("observedFrom", "2025-03-14 09:30")
                .fill("victim.service", "fixed")
                .fill("network", cast.networkName)
                .submit()
                .expect(200);
        assertThat(review.select("[type=checkbox][name=authorizing]").eachAttr("value"))
                .containsExactlyInAnyOrder("LVA", "URG");

        ApiRecord report =
                ApiRecord.of(review.form().fill("authorizing", "", "LVA").press("_do", "send"));

        assertThat(report.roles(cast.affected))
                .containsExactlyInAnyOrder("EST affected", "LVA authorizing", "LTU notifying", operatorRole);
    }

    @Test
    void aReportWithNoSourceWaitsOnTheReporterUntilOneIsIdentified() {
        ApiRecord report = cast.reportUnknown();
        assertThat(report.duties(cast.affected)).containsExactly("EST add-party");
        report.expectSeenOnlyBy(cast.all(), cast.affected);

        report.act(cast.affected, "identify-source", "terminal", cast.shipName, "text", "Seen on AIS");

        assertThat(report.roles(cast.affected))
                .containsExactlyInAnyOrderElementsOf(cast.report().roles(cast.affected));
        assertThat(report.duties(cast.affected)).contains("LVA acknowledge").doesNotContain("EST add-party");
    }

    @Test
    void anIdentifierOnTwoNetworksIsAskedAbout() {
        String other = cast.networkName + "-B";
        ApiRecord.create(cast.notifying, "networks", Samples.network(other, cast.operatorName));
        ApiRecord twin = ApiRecord.create(cast.operator, "terminals", Samples.ship(cast.shipName, other));

        Reply asked = cast.affected.api().post("/cases", cast.complaint()).expectBadField("terminal", "ambiguous");

        assertThat(asked.each("/errors/0/choices", "/value")).containsExactlyInAnyOrder(cast.ship.id(), twin.id());
        assertThat(cast.report("terminal", twin.id()).seenBy(cast.affected).text("/sources/0/network/name"))
                .isEqualTo(other);
        assertThat(cast.report("network", cast.networkName).roles(cast.affected))
                .contains("LVA authorizing");
    }

    @Test
    void thePageSaysSoWhenTheReporterHadNotAuthorizedTheTerminal() {
        Visitor reporter = cast.affected.signIn();
        assertThat(reporter.open(cast.report().path()).text("#source")).contains("resolves 3");

        cast.authorize(cast.affected);

        assertThat(reporter.open(cast.report().path()).text("#source"))
                .contains(cast.shipName)
                .doesNotContain("resolves 3");
    }

    @Test
    void anUrgentCaseHasOneDayForEachDuty() {
        assertThat(daysAllowed(cast.report())).containsOnly(2L, 7L);
        assertThat(daysAllowed(cast.report("harmful", true))).containsOnly(1L);
        assertThat(daysAllowed(cast.report("victim", Map.of("service", "fixed", "safetyService", true))))
                .containsOnly(1L);

        ApiRecord uncoordinated = cast.report("frequencyMhz", 29_200);
        assertThat(daysAllowed(uncoordinated)).containsOnly(1L);
        assertThat(cast.notifying.signIn().open(uncoordinated.path()).text(".callout-error"))
                .contains("No. 11.42");
    }

    @Test
    void aReceivingEsimHasNoClaimAgainstTerrestrialServicesUntilTheReportIsAmended() {
        ApiRecord report = cast.report(
                "frequencyMhz",
                18_000,
                "victim",
                Map.of("service", "esim"),
                "interferer",
                Map.of("service", "terrestrial"));
        assertThat(report.duties(cast.notifying)).containsExactly("EST close");
        assertThat(report.seenBy(cast.affected).text("/noClaimUnder")).isEqualTo("resolves 1.2.1");

        report.act(cast.affected, "amend", "interferer", Map.of("unlawful", true));

        assertThat(report.duties(cast.notifying)).contains("LTU acknowledge").doesNotContain("EST close");
    }

    @Test
    void frequenciesOutsideTheTwoBandsAreRefused() {
        cast.affected
                .api()
                .post("/cases", cast.complaint("frequencyMhz", 14_250))
                .expectBadField("frequencyMhz", "frequency-outside-bands");
        Reply refused = cast.authorizing
                .api()
                .post(
                        "/authorizations",
                        with(
                                Samples.authorization(cast.networkName),
                                "ranges",
                                List.of(Samples.range(27_000, 28_000))));

        assertThat(refused.expect(400).text("/errors/0/field")).startsWith("ranges[0]");
    }

    @Test
    void safetyOfLifeUseIsRefusedUnderResolves2() {
        Map.of(
                        "/terminals",
                        Samples.ship("Lifeboat", cast.networkName),
                        "/authorizations",
                        Samples.authorization(cast.networkName))
                .forEach((path, input) -> assertThat(cast.notifying
                                .api()
                                .post(path, with(input, "safetyOfLife", true))
                                .expectBadField("safetyOfLife", "safety-of-life")
                                .text("/errors/0/provision"))
                        .isEqualTo("resolves 2"));
    }

    @Test
    void anAuthorizationForRecordedAssignmentsOnlyIsCheckedAgainstTheNetwork() {
        Map<String, Object> strict = with(Samples.authorization(cast.networkName), "recordedAssignmentsOnly", true);

        assertThat(cast.outsider
                        .api()
                        .post("/authorizations", strict)
                        .expect(400)
                        .body())
                .contains("recognizing a)");
        cast.outsider
                .api()
                .post("/authorizations", with(strict, "ranges", List.of(Samples.range(27_500, 29_000))))
                .expect(201);
    }

    private List<Long> daysAllowed(ApiRecord report) {
        Reply seen = report.seenBy(cast.affected);
        Instant reported = Instant.parse(seen.text("/reportedAt"));
        return seen.each("/duties", "/dueAt").stream()
                .map(due -> Duration.between(reported, Instant.parse(due)).toDays())
                .toList();
    }
}
