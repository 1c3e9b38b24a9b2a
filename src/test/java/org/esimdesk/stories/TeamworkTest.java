package org.esimdesk.stories;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.esimdesk.shared.parties.Role;
import org.esimdesk.testing.ApiRecord;
import org.esimdesk.testing.BothDatabases;
import org.esimdesk.testing.Cast;
import org.esimdesk.testing.Member;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.Reply;
import org.esimdesk.testing.Samples;
import org.esimdesk.testing.Visitor;
import org.esimdesk.testing.WebForm;
import org.esimdesk.testing.WebPage;
import org.esimdesk.web.layout.Task;
import org.junit.jupiter.api.Test;

@BothDatabases
class TeamworkTest {

    private final Cast cast = new Cast();

    private List<String> listed(Member reader, String filters) {
        return reader.api()
                .get("/cases?network=" + cast.networkName + "&" + filters)
                .expect(200)
                .each("/items", "/id");
    }

    @Test
    void anAssigneeIsThePartysOwnBusiness() {
        Member colleague = Portal.shared().account("EST", Role.OFFICER);
        ApiRecord report = cast.report();
        ApiRecord other = cast.report();
        Reply before = report.seenBy(cast.notifying);
        Visitor browser = colleague.signIn();

        WebPage page = browser.open(report.path())
                .follow("#assignee a")
                .form()
                .fill("assignee", colleague.username())
                .submit()
                .expect(200);

        assertThat(page.text("#assignee")).contains(colleague.actor().name());
        assertThat(browser.open("/cases?assignee=me").text("tbody"))
                .contains(colleague.actor().name());
        assertThat(browser.open("/").text("#owed")).contains("assigned to you");
        assertThat(listed(cast.affected, "assignee=" + colleague.username())).containsExactly(report.id());
        assertThat(listed(cast.affected, "assignee=nobody")).containsExactly(other.id());
        assertThat(listed(cast.notifying, "assignee=" + colleague.username())).isEmpty();
        assertThat(listed(cast.notifying, "assignee=nobody")).hasSize(2);
        assertThat(report.seenBy(cast.notifying).body()).isEqualTo(before.body());
        assertThat(report.seenBy(cast.notifying).header("ETag")).isEqualTo(before.header("ETag"));
        assertThat(report.seenBy(cast.affected).text("/version")).isEqualTo(before.text("/version"));
        report.attempt(cast.affected, "assign", "assignee", cast.notifying.username())
                .expectBadField("assignee", "unknown-colleague");

        report.act(cast.affected, "assign", "assignee", "");
        assertThat(listed(colleague, "assignee=me")).isEmpty();
    }

    @Test
    void eachFilterNarrowsTheList() {
        ApiRecord urgent = cast.report("harmful", true);
        ApiRecord downlink = cast.report("frequencyMhz", 18_000);
        cast.reportUnknown();
        downlink.act(cast.affected, "inform-bureau", "text", "For information");
        LocalDate today =
                LocalDate.parse(urgent.seenBy(cast.affected).text("/reportedAt").substring(0, 10));

        assertThat(listed(cast.affected, "urgency=urgent")).containsExactly(urgent.id());
        assertThat(listed(cast.affected, "band=downlink")).containsExactly(downlink.id());
        assertThat(listed(cast.affected, "party=Bureau")).containsExactly(downlink.id());
        assertThat(listed(cast.affected, "party=Lithuania&role=affected")).hasSize(2);
        assertThat(listed(cast.notifying, "role=affected")).isEmpty();
        assertThat(listed(cast.affected, "reportedFrom=" + today + "&reportedUntil=" + today))
                .contains(urgent.id());
        assertThat(listed(cast.affected, "reportedUntil=" + today.minusDays(1))).isEmpty();
        cast.affected.api().get("/cases?reportedFrom=soon").expect(400);
    }

    @Test
    void aReleasedPartyCannotFilterByWhatCameLater() {
        ApiRecord report = cast.report();
        report.act(cast.affected, "release-party", "administration", "LVA", "text", "Not theirs");
        report.act(cast.affected, "inform-bureau", "text", "For information");

        assertThat(listed(cast.authorizing, "party=LTU")).containsExactly(report.id());
        assertThat(listed(cast.authorizing, "party=Bureau")).isEmpty();
    }

    @Test
    void aFilterIsSavedFromTheListAndOpensItAgain() {
        ApiRecord urgent = cast.report("harmful", true);
        cast.report();
        Visitor browser = cast.affected.signIn();

        WebPage saved = browser.open("/cases?urgency=urgent&q=ferry+passes&network=" + cast.networkName)
                .follow("#save-filter")
                .form()
                .fill("name", cast.networkName)
                .submit();
        WebPage list = browser.open("/cases").follow("#saved-filters a:contains(" + cast.networkName + ")");

        assertThat(list.select("tbody a").eachAttr("href")).containsExactly(urgent.path());
        assertThat(list.select("details.more-filters[open]")).hasSize(1);
        ApiRecord filter = ApiRecord.of(saved);
        filter.expectSeenOnlyBy(cast.all(), cast.affected);
        cast.affected
                .api()
                .post("/saved-filters", Map.of("name", "Bad", "query", "state=asleep"))
                .expect(400);
        filter.act(cast.affected, "discard");
        assertThat(browser.open("/cases").text("#saved-filters")).doesNotContain(cast.networkName);
    }

    @Test
    void anAnswerIsAddedToWhatWasTyped() {
        ApiRecord report = cast.report();
        ApiRecord answer = ApiRecord.create(
                cast.notifying, "answers", Samples.fields("name", "Checking", "text", "We are checking."));
        answer.act(cast.notifying, "amend", "text", "We are checking the logs.");

        WebForm form = cast.notifying
                .signIn()
                .form(report.path() + "/message")
                .fill("text", "Dear colleagues,")
                .fill("_snippet", answer.id())
                .press("_do", "insert")
                .form();

        assertThat(form.value("text").strip()).isEqualTo("Dear colleagues,\n\nWe are checking the logs.");
        assertThat(report.events(cast.affected)).doesNotContain("case.message-sent");
        assertThat(form.submit().text("#history")).contains("We are checking the logs.");
        answer.expectSeenOnlyBy(cast.all(), cast.notifying);
    }

    @Test
    void aReportIsShownItsPartysCasesThatLookTheSame() {
        Member reporter = Portal.shared().account("FJI", Role.OFFICER);
        Map<String, Object> west = Samples.with(
                Samples.report("Across the date line"),
                "victim",
                Map.of("service", "fixed", "latitude", -16.8, "longitude", -179.9));
        ApiRecord nearby = ApiRecord.create(
                reporter,
                "cases",
                Samples.with(west, "victim", Map.of("service", "fixed", "latitude", -16.8, "longitude", 179.9)));
        ApiRecord sameShip = ApiRecord.create(reporter, "cases", cast.complaint());
        ApiRecord.create(reporter, "cases", Samples.with(west, "frequencyMhz", 29_000));
        ApiRecord.create(reporter, "cases", Samples.with(west, "observedFrom", "2025-01-14T09:30:00Z"));
        ApiRecord.create(cast.affected, "cases", west);
        Visitor browser = reporter.signIn();

        WebPage typing = browser.postEmpty(
                "/cases/similar?frequencyMhz=28.3+GHz&observedFrom=2025-03-20+10:00&victim.latitude=-16&terminal="
                        + cast.shipName,
                browser.open("/me").select("[name=_csrf]").val());

        assertThat(reporter.api().post("/cases/preview", west).each("/similar", "/id"))
                .containsExactly(nearby.id());
        assertThat(reporter.api()
                        .post("/cases/preview", Samples.with(west, "network", cast.networkName))
                        .each("/similar", "/id"))
                .containsExactlyInAnyOrder(nearby.id(), sameShip.id());
        assertThat(typing.expect(200).select("#similar a").eachAttr("href")).containsExactly(sameShip.path());
        assertThat(typing.text("#similar")).contains("Same source").doesNotContain("Nearby victim");
    }

    @Test
    void aHomePageThatIsFullSaysWhereTheRestIs() {
        Member officer = Portal.shared().account("NRU", Role.OFFICER);
        Visitor browser = officer.signIn();
        assertThat(browser.open("/").text("#owed")).doesNotContain("most pressing");

        for (int reported = 0; reported <= Task.MOST; reported++) {
            ApiRecord.create(officer, "cases", Samples.report("Errors"));
        }

        assertThat(browser.open("/").text("#owed")).contains("only the 50 most pressing");
    }
}
