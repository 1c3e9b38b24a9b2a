package org.esimdesk.stories;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.esimdesk.shared.parties.Language;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.parties.Role;
import org.esimdesk.testing.ApiRecord;
import org.esimdesk.testing.Cast;
import org.esimdesk.testing.Member;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.Reply;
import org.esimdesk.testing.Samples;
import org.esimdesk.testing.Visitor;
import org.esimdesk.testing.WebForm;
import org.esimdesk.testing.WebPage;
import org.junit.jupiter.api.Test;

/** Faults that the forms of similar systems have had. */
class CaseFormsTest {
    private final Cast cast = new Cast();
    private final ApiRecord report = cast.report();

    @Test
    void aLongMessageSurvivesANewSignInAndTheClosingOfTheCaseMeanwhile() {
        Visitor browser = cast.notifying.signIn();
        WebForm message = browser.form(report.path() + "/message").fill("text", "A long reply");
        browser.forgetCookies();
        report.act(cast.affected, "close", "outcome", "ceased", "text", "Gone");

        WebPage back = message.submit()
                .form("#sign-in")
                .fill("username", cast.notifying.username())
                .fill("password", Portal.PASSWORD)
                .submit();

        assertThat(back.form().value("text")).isEqualTo("A long reply");
        assertThat(back.form().submit().expect(412).form().value("text")).isEqualTo("A long reply");
    }

    @Test
    void twoOfficersAmendingAtOnceDoNotUndoEachOther() {
        WebForm slow = cast.affected.signIn().form(report.path() + "/amend").fill("description", "Mine");
        report.act(Portal.shared().account("EST", Role.OFFICER), "amend", "title", "A colleague’s title");

        WebPage conflict = slow.submit().expect(412);

        assertThat(conflict.text("#meanwhile")).contains("A colleague’s title");
        assertThat(conflict.form().value("description")).isEqualTo("Mine");
        conflict.form().submit().expect(200);
        Reply merged = report.seenBy(cast.affected);
        assertThat(List.of(merged.text("/title"), merged.text("/description")))
                .containsExactly("A colleague’s title", "Mine");
    }

    @Test
    void aListThatAColleagueChangedMeanwhileIsKeptWhole() {
        WebForm slow = cast.authorizing
                .signIn()
                .form(cast.authorization.path() + "/amend")
                .fill("conditions", "Mine")
                .fill("reason", "New rule");
        cast.authorization.act(
                cast.authorizing,
                "amend",
                "reason",
                "Split",
                "terminals",
                List.of(),
                "recordedAssignmentsOnly",
                true,
                "ranges",
                List.of(Samples.range(27_500, 28_000), Samples.range(28_500, 29_000)));

        slow.submit().expect(412).form().submit().expect(200);

        Reply merged = cast.authorization.seenBy(cast.authorizing);
        assertThat(merged.each("/ranges", "/fromMhz")).containsExactly("27500", "28500");
        assertThat(merged.each("/terminals", "/name")).isEmpty();
        assertThat(List.of(merged.text("/conditions"), merged.text("/recordedAssignmentsOnly")))
                .containsExactly("Mine", "true");
    }

    @Test
    void aDoubleClickTakesOneMeasure() {
        WebForm measure = cast.notifying
                .signIn()
                .form(report.path() + "/take-measure")
                .fill("kind", "other")
                .fill("text", "Once");

        measure.submit().expect(200);

        assertThat(measure.submit().expect(200).select("#measures .entry")).hasSize(1);
    }

    @Test
    void textStaysTextOnEveryPageThatShowsIt() {
        String markup = "\"><i id=planted>{0}</i> ${1+1}";
        report.act(cast.affected, "amend", "title", markup, "description", markup);
        report.act(cast.affected, "request-information", "to", "LTU", "text", markup);
        Visitor browser = cast.notifying.signIn();

        for (String path :
                List.of(report.path(), report.path() + "/provide-information", "/cases?q=" + cast.shipName)) {
            WebPage page = browser.open(path).expect(200);
            assertThat(page.select("#planted")).as(path).isEmpty();
            assertThat(page.text("main")).contains(markup);
        }
    }

    @Test
    void aTimeTypedInAHalfHourZoneIsStoredAsAnInstantAndShownWithItsZone() {
        Member indian = Portal.shared().account(new Party("EST"), Role.OFFICER, Language.EN, ZoneId.of("Asia/Kolkata"));

        WebPage page = indian.signIn()
                .form(report.path() + "/amend")
                .fill("observedUntil", "2025-03-14 16:00")
                .submit()
                .expect(200);

        assertThat(page.text("main")).contains("14 Mar 2025 15:00 UTC+05:30", "14 Mar 2025 16:00 UTC+05:30");
        Reply stored = report.seenBy(cast.affected);
        assertThat(List.of(stored.text("/observedFrom"), stored.text("/observedUntil")))
                .containsExactly(Samples.OBSERVED, "2025-03-14T10:30:00Z");
    }

    @Test
    void anHourThatTheClocksRepeatIsAskedAbout() {
        Member estonian =
                Portal.shared().account(new Party("EST"), Role.OFFICER, Language.EN, ZoneId.of("Europe/Tallinn"));

        WebPage asked = estonian.signIn()
                .form(report.path() + "/amend")
                .fill("observedUntil", "2025-10-26 03:30")
                .submit()
                .expect(400);

        assertThat(asked.errors()).isEqualTo(Map.of("observedUntil", "ambiguous"));
    }
}
