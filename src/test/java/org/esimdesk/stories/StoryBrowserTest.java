package org.esimdesk.stories;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import com.microsoft.playwright.options.Media;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.esimdesk.testing.Chromium;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.Reply;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A case in the demo, in Chromium. */
class StoryBrowserTest {
    private final Portal portal = Portal.demo();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            en | ltr | 1280 | Errors on a coastal link | 28,3 GHz | 57°26.4' N | 2026-03-14 10:30 | 257000001
            ar | rtl | 360  | أخطاء على وصلة ساحلية | ٢٨٫٣ GHz | ٥٧°٢٦٫٤' N | ٢٠٢٦-٠٣-١٤ ١٠:٣٠ | ٢٥٧٠٠٠٠٠١
            """)
    void threeAdministrationsCarryACaseFromReportToClosure(
            String language,
            String direction,
            int width,
            String title,
            String frequency,
            String latitude,
            String localTime,
            String mmsi) {
        try (Chromium.Window denmark = signIn("officer.dnk", language, width);
                Chromium.Window germany = signIn("officer.d", language, width);
                Chromium.Window norway = signIn("officer.nor", language, width)) {
            Page page = denmark.page();
            assertThat(page.locator("html")).hasAttribute("dir", direction);
            page.click("main a[href='/cases/new']");
            page.fill("[name=title]", title);
            page.fill("[name=description]", title);
            page.fill("[name=frequencyMhz]", frequency);
            page.fill("[name=observedFrom]", localTime);
            assertThat(page.locator("#field-frequencyMhz-verdict")).containsText("28 300 MHz");
            page.selectOption("[name='victim.service']", "fixed");
            page.fill("[name='victim.latitude']", latitude);
            page.fill("[name='victim.longitude']", "10,54");
            page.fill("[name=terminal]", mmsi);
            assertThat(page.locator("#field-observedFrom-verdict")).containsText("09:30");
            look(denmark, "story-report-" + language);
            page.click("#submit-form");

            assertThat(page.locator(".party[data-party=D]")).containsText("monitoring.d@example.org");
            assertThat(page.locator(".party[data-party=NOR]")).containsText("DEMO-KA-1");
            assertThat(page.locator("main")).containsText("57.44° N");
            look(denmark, "story-review-" + language);
            page.click("#submit-form");
            expectStage(page, "reported");
            String path = URI.create(page.url()).getPath();

            germany.page().reload();
            germany.page().locator("#owed a[href='" + path + "']").first().click();
            meet(germany, "acknowledge", "cooperation", form -> {});
            meet(germany, "name-contact", "cooperation", form -> {});
            norway.page().navigate(path);
            meet(norway, "acknowledge", "cooperation", form -> {});
            meet(norway, "take-measure", "mitigation", form -> {
                form.selectOption("[name=kind]", "reduce-power");
                form.fill("[name=text]", "6 dB");
                look(norway, "story-measure-" + language);
            });
            meet(norway, "complete-measure", "verification", form -> form.fill("[name=text]", "-6 dB"));
            page.reload();
            meet(denmark, "close", "closed", form -> {
                form.selectOption("[name=outcome]", "eliminated");
                form.fill("[name=text]", title);
            });

            assertThat(page.locator("#duties")).hasCount(0);
            look(denmark, "story-closed-" + language);
            Reply stored = portal.api("demo-officer.d").get(path);
            Assertions.assertThat(List.of(
                            stored.text("/title"),
                            stored.text("/observedFrom"),
                            stored.text("/sources/0/terminal/name")))
                    .containsExactly(title, "2026-03-14T09:30:00Z", "DEMO-SHIP-1");
        }
    }

@Test
void aWholeCaseIsHandledWithTheKeyboardAndNoJavaScriptAndItPrints() {
 try (Chromium.Window denmark = Chromium.withoutScripts(portal); Chromium.Window norway = Chromium.withoutScripts(portal)) {
  Keyboard reporter = new Keyboard(denmark.page(), "/login");
  reporter.press("[value='officer.dnk']").press("main a[href='/cases/new']").type("title", "By keyboard").type("description", "Bursts").type("frequencyMhz", "28.3 GHz").type("observedFrom", "2026-03-14 10:30").type("victim.service", "Fixed").type("terminal", "DEMO-SHIP-1").press("#submit-form").press("#submit-form");
  expectStage(denmark.page(), "reported");
  String path = URI.create(denmark.page().url()).getPath();

  new Keyboard(norway.page(), "/login").press("[value='officer.nor']");
  new Keyboard(norway.page(), path).press("#actions a").press("#submit-form").press("#actions a").type("kind", "Reduce").type("text", "6 dB").press("#submit-form").press("#actions a").type("text", "Done").press("#submit-form");
  new Keyboard(denmark.page(), path).press("#actions a").type("outcome", "Elim").type("text", "Gone").press("#submit-form");
  expectStage(denmark.page(), "closed");

  denmark.page().emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
  Stream.of(".menu", "#actions", "#replay").forEach(control -> assertThat(denmark.page().locator(control)).isHidden());
  Stream.of("#reference", "#parties", "#history .timeline").forEach(content -> assertThat(denmark.page().locator(content)).isVisible());
 }
}

/** Reaches each control by Tab alone. */
private record Keyboard(Page page) {
 private static final int MOST_TABS = 150;

 Keyboard(Page page, String path) { this(page); page.navigate(path); }

 Keyboard press(String control) {
  tabTo(control);
  page.waitForResponse(response -> response.request().isNavigationRequest() && response.status() == 200, () -> page.keyboard().press("Enter"));
  page.waitForSelector("html:not(:has(" + control + ":focus)) footer");
  return this;
 }

 Keyboard type(String field, String text) { tabTo("[name='" + field + "']"); page.keyboard().type(text); return this; }

 private void tabTo(String control) {
  if (page.locator("main :focus").count() == 0) { List.of("Tab", "Enter").forEach(page.keyboard()::press); }
  for (int tabs = 0; tabs < MOST_TABS && page.locator(control + ":focus").count() == 0; tabs++) { page.keyboard().press("Tab"); }
  assertThat(page.locator(control + ":focus")).hasCount(1);
 }
}

    private Chromium.Window signIn(String username, String language, int width) {
        Chromium.Window window = Chromium.open(portal, width);
        window.signIn(username, "demo");
        window.page().navigate("/?lang=" + language);
        return window;
    }

    /** What a party owes must be the first action that its page offers. */
    private static void meet(Chromium.Window window, String duty, String stageAfter, Consumer<Page> filling) {
        Page page = window.page();
        page.click("#actions .btn-primary");
        assertThat(page).hasURL(Pattern.compile("/" + duty + "$"));
        filling.accept(page);
        page.click("#submit-form");
        expectStage(page, stageAfter);
    }

    private static void expectStage(Page page, String stage) {
        assertThat(page.locator("#stages [aria-current]")).hasAttribute("data-stage", stage);
    }

    private static void look(Chromium.Window window, String name) {
        window.screenshot(name + "-" + window.page().viewportSize().width);
        window.checkUsable();
    }
}
