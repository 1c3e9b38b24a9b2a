package org.esimdesk.web.forms;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.time.ZoneId;
import org.esimdesk.shared.fields.Limits;
import org.esimdesk.shared.parties.Language;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.parties.Role;
import org.esimdesk.testing.Chromium;
import org.esimdesk.testing.Member;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.WebForm;
import org.esimdesk.testing.WebPage;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormsTest {
    private static Portal portal;
    private static Member officer;

    @BeforeAll
    static void start() {
        portal = Portal.fresh("--test.sample-form=true");
        officer = portal.account(new Party("OMA"), Role.OFFICER, Language.EN, ZoneId.of("Asia/Muscat"));
    }

    @AfterAll
    static void stop() {
        portal.close();
    }

    private static WebForm filled() {
        return officer.signIn().form(SampleForm.PATH).fill("name", "Link").fill("fromMhz", "28,3 GHz");
    }

    @Test
    void saysHowItReadEachValueWithoutJavaScript() {
        WebPage read =
                filled().fill("name", "").fill("occurredAt", "2026-03-14 13:30").press("_do", "read");
        assertThat(read.select(".reading").eachText())
                .containsExactly("Read as 28 300 MHz", "Read as 14 Mar 2026 09:30 UTC");
        assertThat(read.errors()).isEmpty();
    }

    @Test
    void asksWhichWasMeantAndTakesTheAnswer() {
        WebPage asked = filled().fill("occurredAt", "03/04/2026 10:00").submit().expect(400);
        assertThat(asked.select("#field-occurredAt").attr("aria-invalid")).isEqualTo("true");
        assertThat(asked.select("#errors a").attr("href")).isEqualTo("#field-occurredAt");
        String march = asked.select("label:contains(4 Mar) input").val();
        assertThat(asked.form().fill("_pick:occurredAt", march).submit().text(".callout"))
                .contains("4 Mar 2026 10:00 UTC+04:00");
    }

    @Test
    void addsARowAndKeepsEverythingTyped() {
        WebPage longer = filled().fill("profile[0].fromMhz", "27.5")
                .fill("profile[0].toMhz", "28")
                .fill("party", "DNK", "Norway")
                .fill("kind", "en", "ar")
                .fill("readOnly", "true")
                .fill("role", "auditor")
                .press("_do", "add:profile");
        assertThat(longer.select("main details").hasAttr("open")).isTrue();
        WebPage done = longer.form()
                .fill("profile[1].fromMhz", "29")
                .fill("profile[1].toMhz", "29.5")
                .submit();
        assertThat(done.expect(200).text(".callout"))
                .contains(
                        "Auditor, 27 500–28 000 MHz, 29 000–29 500 MHz, Denmark (DNK), Norway (NOR), English, العربية, Yes");
    }

    @Test
    void takesAFileUnderItsOwnName() {
        String name = "رسالة ".repeat(30) + "أخيرة.pdf";
        assertThat(filled().attach("file", name, new byte[] {1})
                        .submit()
                        .expect(200)
                        .text(".callout"))
                .contains(name);
    }

    @Test
    void aFileOverTheLimitIsRefusedAndTheTextIsKept() {
        WebPage refused = filled().attach("file", "big.bin", new byte[Limits.FILE_MB * 1024 * 1024 + 1])
                .submit();
        assertThat(refused.expect(413).text("#errors")).contains("up to 50 MB");
        assertThat(refused.form().value("name")).isEqualTo("Link");
    }

    @ParameterizedTest
    @CsvSource({"en, 1280", "ar, 360"})
    void readsValuesAsTheyAreTypedAndEnterSendsTheForm(String language, int width) {
        try (Chromium.Window window = Chromium.open(portal, width)) {
            Page page = window.page();
            window.signIn(officer.username(), Portal.PASSWORD);
            page.navigate(SampleForm.PATH + "?lang=" + language);
            page.fill("#field-fromMhz", "٢٨٫٣ GHz");
            page.fill("#field-occurredAt", "03/04/2026 10:00");
            page.fill("#field-name", "Link");
            assertThat(page.locator("#field-fromMhz-verdict")).containsText("28 300 MHz");
            assertThat(page.locator("#field-occurredAt")).hasAttribute("aria-invalid", "true");
            page.click("main summary");
            window.checkUsable();
            window.screenshot("form-" + language);

            page.locator("#field-occurredAt-verdict input").first().check();
            page.press("#field-name", "Enter");
            assertThat(page.locator(".callout-done")).containsText("28 300 MHz");
        }
    }
}
