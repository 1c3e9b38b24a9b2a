package org.esimdesk.stories;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import org.esimdesk.shared.parties.Role;
import org.esimdesk.testing.Api;
import org.esimdesk.testing.ApiRecord;
import org.esimdesk.testing.BothDatabases;
import org.esimdesk.testing.Cast;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.Reply;
import org.esimdesk.testing.Visitor;
import org.esimdesk.testing.WebForm;
import org.esimdesk.testing.WebPage;
import org.junit.jupiter.api.Test;

@BothDatabases
class DraftsAndAttachmentsTest {
    private static final int FIFTY_MB = 50 * 1024 * 1024;

    private final Cast cast = new Cast();
    private final Visitor browser = cast.affected.signIn();

    @Test
    void aDraftKeepsWhatWasTypedForColleaguesAloneUntilItIsSent() {
        String draft = browser.form("/cases/new")
                .fill("title", cast.shipName)
                .fill("frequencyMhz", "about 28")
                .press("_do", "save")
                .expect(200)
                .form()
                .value("draft");
        cast.notifying.signIn().open("/cases/new?draft=" + draft).expect(404);
        cast.notifying.api().post("/drafts/" + draft + "/discard").expect(404);

        WebForm resumed = Portal.shared().account("EST", Role.OFFICER).signIn().form("/cases/new?draft=" + draft);
        assertThat(resumed.value("frequencyMhz")).isEqualTo("about 28");
        WebPage review = resumed.fill("frequencyMhz", "28,3 GHz")
                .fill("description", "Two\nlines")
                .fill("observedFrom", "2025-03-14 09:30")
                .fill("victim.service", "fixed")
                .submit()
                .expect(200);
        WebForm edited = review.form().press("_do", "edit").expect(200).form();
        assertThat(List.of(edited.value("frequencyMhz"), edited.value("description")))
                .containsExactly("28,3 GHz", "Two\nlines");
        WebForm sending = edited.submit().form();
        ApiRecord report = ApiRecord.of(sending.press("_do", "send"));

        assertThat(ApiRecord.of(sending.press("_do", "send")))
                .as("after a double click")
                .isEqualTo(report);
        assertThat(cast.affected.api().get("/drafts").body()).doesNotContain(draft);
    }

    @Test
    void aDraftSavedByAProgramCanBeOpenedAndDiscardedInThePages() {
        String draft = cast.affected
                .api()
                .post("/drafts", cast.complaint())
                .expect(200)
                .id();
        WebForm form = browser.form("/cases/new?draft=" + draft);
        assertThat(form.submit().expect(200).text("main")).contains("14 Mar 2025 09:30 UTC", cast.shipName);

        form.press("_do", "discard").expect(200);

        browser.open("/cases/new?draft=" + draft).expect(404);
    }

    @Test
    void discardingADraftTwiceUnderOneKeyGivesTheSameAnswer() {
        String discard = "/drafts/"
                + cast.affected.api().post("/drafts", Map.of("title", "Begun")).id() + "/discard";
        Api once = cast.affected.api().with("Idempotency-Key", "discard");

        assertThat(once.post(discard).expect(200).body())
                .isEqualTo(once.post(discard).expect(200).body());
        cast.affected.api().post(discard).expect(404);
    }

    @Test
    void anAttachmentIsADownloadForThePartiesAlone() {
        ApiRecord report = cast.report();
        WebPage page = browser.form(report.path() + "/attach")
                .attach("file", "قياس.html", "<h1>Plot</h1>".getBytes(UTF_8))
                .submit()
                .expect(200);
        String link = page.select("#attachments a").attr("href");

        WebPage download = cast.operator.signIn().open(link).expect(200);

        assertThat(download.body()).isEqualTo("<h1>Plot</h1>");
        assertThat(download.header("Content-Disposition"))
                .startsWith("attachment")
                .contains(URLEncoder.encode("قياس.html", UTF_8));
        assertThat(download.header("Content-Type")).startsWith("application/octet-stream");
        assertThat(download.header("X-Content-Type-Options")).isEqualTo("nosniff");
        cast.outsider.api().get(link).expect(404);
        cast.outsider
                .api()
                .get(link.replace(
                        report.id(),
                        ApiRecord.create(cast.outsider, "cases", cast.complaint())
                                .id()))
                .expect(404);
    }

    @Test
    void aFileMayHaveFiftyMegabytesAndNoMore() {
        ApiRecord report = cast.report();
        WebForm form = browser.form(report.path() + "/attach").fill("text", "The recording");

        WebPage refused =
                form.attach("file", "over.bin", new byte[FIFTY_MB + 1]).submit().expect(413);
        assertThat(refused.text("main")).contains("50 MB");
        refused.form().attach("file", "full.bin", new byte[FIFTY_MB]).submit().expect(200);

        Reply stored = report.seenBy(cast.notifying);
        assertThat(stored.each("/attachments", "/file/name")).containsExactly("full.bin");
        assertThat(stored.text("/attachments/0/text")).isEqualTo("The recording");
    }
}
