package org.esimdesk.stories;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esimdesk.shared.parties.Role;
import org.esimdesk.testing.Api;
import org.esimdesk.testing.ApiRecord;
import org.esimdesk.testing.Cast;
import org.esimdesk.testing.Filed;
import org.esimdesk.testing.Member;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.Samples;
import org.esimdesk.testing.Visitor;
import org.esimdesk.testing.WebPage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportsTest {
    private final Portal portal = Portal.shared();

    /** Those that are not zero. */
    private static Map<String, Long> figures(Api api, String path) {
        return api.get(path).expect(200).json().findParents("figure").stream()
                .filter(figure -> figure.path("count").asLong() > 0)
                .collect(Collectors.toMap(
                        figure -> figure.path("figure").asString(),
                        figure -> figure.path("count").asLong()));
    }

    private static List<String> behind(Api api, String figure) {
        return api.get("/reports/records?limit=200&figure=" + figure)
                .expect(200)
                .each("/items", "/id");
    }

    @Test
    void aPartyCountsItsOwnCasesAndAReleasedOneAsItLastSawThem() {
        Cast cast = new Cast();
        Member reporter = portal.account("BOL", Role.OFFICER);
        Member released = portal.account("SUR", Role.OFFICER);
        ApiRecord solved = ApiRecord.create(reporter, "cases", cast.complaint());
        ApiRecord waiting = ApiRecord.create(reporter, "cases", cast.complaint());
        cast.report();
        solved.act(reporter, "add-party", "administration", "SUR", "role", "authorizing", "text", "Yours?");
        solved.act(reporter, "release-party", "administration", "SUR", "text", "No");
        solved.act(cast.notifying, "acknowledge");
        solved.act(cast.notifying, "take-measure", "kind", "other", "text", "Moved");
        solved.act(cast.notifying, "complete-measure", "measure", "M1", "text", "Done");
        solved.act(reporter, "close", "outcome", "eliminated", "text", "Gone");
        String network = "network." + cast.network.id();

        assertThat(figures(reporter.api(), "/reports"))
                .isEqualTo(Map.of(
                        "reported",
                        2L,
                        "open",
                        1L,
                        "closed",
                        1L,
                        "stage.reported",
                        1L,
                        "age.0-to-1",
                        1L,
                        "acknowledge.0-to-1",
                        1L,
                        "mitigate.0-to-1",
                        1L,
                        "close.0-to-1",
                        1L,
                        "outcome.eliminated",
                        1L,
                        network,
                        2L));
        assertThat(behind(reporter.api(), network)).containsExactlyInAnyOrder(solved.id(), waiting.id());
        assertThat(behind(reporter.api(), "open")).containsExactly(waiting.id());
        assertThat(figures(released.api(), "/reports"))
                .containsOnlyKeys("reported", "open", "stage.reported", "age.0-to-1");
        assertThat(behind(released.api(), "outcome.eliminated")).isEmpty();
        assertThat(behind(cast.outsider.api(), network)).isEmpty();
        assertThat(figures(reporter.api(), "/reports?until=2020-01-01")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"officer.nor,/reports", "officer.bureau,/directors-report"})
    void everyFigureOfTheDemoLeadsToWhatItCounts(String account, String report) {
        Api api = Portal.demo().api("demo-" + account);
        Visitor browser = Portal.demo().visitor();
        browser.pick(account);
        WebPage page = browser.open(report).expect(200);
        Map<String, Long> figures = figures(api, report);

        assertThat(figures).hasSizeGreaterThan(8).allSatisfy((figure, count) -> {
            List<String> records = behind(api, figure);
            // One case can have several duties.
            assertThat((long) records.size()).as(figure).isBetween(figure.startsWith("duty.") ? 1 : count, count);
            assertThat(page.follow("a[data-figure=\"" + figure + "\"]")
                            .expect(200)
                            .select(".listing tbody tr"))
                    .hasSameSizeAs(records);
        });
        assertThat(browser.open(report + "?lang=ar").expect(200).select(".bars svg"))
                .isNotEmpty();
    }

    @Test
    void theDirectorsReportHasTheCasesKnownToTheBureauAndTheirDuties() {
        Cast cast = new Cast();
        Api bureau = portal.account("Bureau", Role.AUDITOR).api();
        Member responding = portal.account("GUY", Role.OFFICER);
        ApiRecord report = cast.reportUnknown();
        report.act(cast.affected, "add-party", "administration", "GUY", "role", "notifying", "text", "Yours");
        report.act(responding, "acknowledge");
        assertThat(figures(bureau, "/directors-report")).doesNotContainKey("duty.met.party.GUY");

        report.act(cast.affected, "inform-bureau", "text", "For information");
        report.act(responding, "take-measure", "kind", "other", "text", "Moved");

        assertThat(figures(bureau, "/directors-report"))
                .containsEntry("duty.met.party.GUY", 2L)
                .doesNotContainKey("duty.overdue.party.GUY");
        assertThat(behind(bureau, "duty.met.party.GUY")).containsExactly(report.id());
        assertThat(behind(bureau, "known")).contains(report.id());
        assertThat(behind(bureau, "assistance")).doesNotContain(report.id());
        assertThat(behind(bureau, "known&until=2020-01-01")).isEmpty();
    }

    @Test
    void findingsAndDifficultiesCountOnTheirOwnDays() {
        Cast cast = new Cast();
        Member bureau = portal.account("Bureau", Role.OFFICER);
        Filed.widenEnvelope(cast, -40);
        ApiRecord filing = Filed.submitted(cast, "Ship type", Filed.station("ship"));
        Filed.publish(filing, bureau);
        ApiRecord difficulty = ApiRecord.create(
                bureau,
                "difficulties",
                Samples.fields(
                        "title",
                        "No logs",
                        "topic",
                        "tracing",
                        "encounteredOn",
                        "2021-06-30",
                        "description",
                        "None kept"));
        String june = "/directors-report?from=2021-06-01&until=2021-06-30";

        assertThat(behind(bureau.api(), "finding.favourable&from=2025-03-04&until=2025-03-04"))
                .contains(filing.id());
        assertThat(behind(bureau.api(), "finding.favourable&from=2025-03-05")).doesNotContain(filing.id());
        assertThat(bureau.api().get(june).each("/difficulties", "/description")).containsExactly("None kept");
        assertThat(figures(bureau.api(), "/directors-report?from=2021-07-01&until=2021-07-31"))
                .isEmpty();
        difficulty.expectSeenOnlyBy(List.of(bureau, cast.affected, cast.operator), bureau);

        difficulty.act(bureau, "withdraw", "reason", "Entered twice");
        assertThat(figures(bureau.api(), june)).isEmpty();
        assertThat(bureau.signIn().open(difficulty.path()).expect(200).text("#history"))
                .contains("Entered twice");
    }

    @Test
    void badQuestionsAreRefusedAndTheDirectorsReportIsTheBureaus() {
        Member officer = portal.account("EST", Role.OFFICER);

        Stream.of("/directors-report", "/reports/records?figure=known", "/reports/records?figure=duty.late")
                .forEach(path -> officer.api().get(path).expectRefusal(403, "bureaus-own-report"));
        officer.api().get("/reports/records?figure=duty.met.action.none").expectBadField("figure", "unknown-figure");
        officer.api().get("/reports?from=2025-02-02&until=2025-02-01").expectBadField("until", "ends-before-start");
        assertThat(officer.signIn()
                        .open("/reports?from=soon")
                        .expect(400)
                        .select("#from")
                        .val())
                .isEqualTo("soon");
    }
}
