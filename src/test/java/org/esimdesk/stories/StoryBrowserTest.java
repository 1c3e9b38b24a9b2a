package org.esimdesk.stories;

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

/** The demo in Chromium. Each kind of page is checked once wide and once on a telephone, once in each language. */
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

    @ParameterizedTest
    @CsvSource({"en, 360", "ar, 1280"})
    void everyKindOfPageIsAccessibleAndFitsTheScreen(String language, int width) {
        Map<String, String> pages = new TreeMap<>(Map.of(
                "home", "/",
                "cases", "/cases",
                "case", first("cases", "DEMO-SHIP-2"),
                "new-network", "/networks/new",
                "directory", "/contact-points",
                "contact", first("contact-points", "Norway"),
                "network", first("networks", "DEMO-KA-1"),
                "terminal", first("terminals", "DEMO-SHIP-2"),
                "authorization", first("authorizations", "DEMO-KA-1"),
                "orders", first("orders", "DEMO-SHIP-2")));

        pages.put("find", "/terminals/find?q=DEMO1");
        try (Chromium.Window window = signIn("officer.nor", language, width)) {
            pages.forEach((name, path) -> {
                Assertions.assertThat(window.page().navigate(path).status())
                        .as(path)
                        .isEqualTo(200);
                look(window, name + "-" + language);
            });
        }
    }

    private String first(String desk, String words) {
        return "/" + desk + "/"
                + portal.api("demo-officer.nor").get("/" + desk + "?q=" + words).text("/items/0/id");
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
