package org.esimdesk.stories;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.assertj.core.api.SoftAssertions;
import org.esimdesk.shared.parties.Language;
import org.esimdesk.testing.Chromium;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.Visitor;
import org.esimdesk.testing.WebPage;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Follows the demo's links as each kind of user, and checks in Chromium each page that has markup not seen before. */
class EveryPageTest {
    private static final List<String> ACCOUNTS =
            List.of("officer.dnk", "manager.nor", "ncmc.nor", "officer.bureau", "administrator");
    private static final Pattern ID = Pattern.compile("[0-9a-f]{8}-[0-9a-f-]{27}");
    private static final Pattern DOWNLOAD = Pattern.compile(
            ".*(/files/|/dossier|/export|/territories|/template|/log/|/letter|\\.pdf|\\.csv|\\.xlsx|lang=).*");
    private static final int OF_EACH_RECORD = 3;
    private static final int MOST_PAGES = 500;

    /** By account, the pages that between them have every element, class and kind of input. */
    private static final Map<String, List<String>> KINDS = new LinkedHashMap<>();

    /** Each page in another of the languages, so that all six are rendered. */
    @BeforeAll
    static void everyLinkLeadsToAPage() {
        Set<String> markup = new HashSet<>();
        Map<String, Integer> visits = new HashMap<>();
        int opened = 0;
        for (String account : ACCOUNTS) {
            Visitor browser = Portal.demo().visitor();
            browser.pick(account);
            Deque<String> waiting = new ArrayDeque<>(List.of("/", "/search?q=demo"));
            Set<String> seen = new HashSet<>(waiting);
            while (!waiting.isEmpty()) {
                String address = waiting.poll();
                Language language = Language.values()[opened++ % Language.values().length];
                WebPage page = browser.open(in(language.tag(), address)).expect(200);
                assertThat(page.select("html").attr("lang")).as(address).isEqualTo(language.tag());
                if (markup.addAll(page.select("main *").stream()
                        .map(EveryPageTest::signature)
                        .toList())) {
                    KINDS.computeIfAbsent(account, unused -> new ArrayList<>()).add(address);
                }
                page.select("a[href^=/]").eachAttr("href").stream()
                        .map(link -> link.replaceFirst("#.*", ""))
                        .filter(link ->
                                !DOWNLOAD.matcher(link).matches() && seen.add(link) && wanted(account, link, visits))
                        .forEach(waiting::add);
            }
        }
        assertThat(opened).isBetween(100, MOST_PAGES);
    }

    /** Records differ by their state and their reader; forms and lists hardly do. */
    private static boolean wanted(String account, String link, Map<String, Integer> visits) {
        String pattern = ID.matcher(link).replaceAll("ID").replaceFirst("\\?(at=)?.*", "?$1");
        boolean record = pattern.endsWith("/ID");
        return visits.merge((record || !pattern.matches(".*(ID|\\?|/new).*") ? account : "") + pattern, 1, Integer::sum)
                <= (record ? OF_EACH_RECORD : 1);
    }

    private static String signature(Element element) {
        return element.tagName() + "." + element.className() + " " + element.attr("type") + element.attr("role");
    }

    private static String in(String language, String address) {
        return address + (address.contains("?") ? "&" : "?") + "lang=" + language;
    }

    /** Russian has the longest words, so it gets the narrow screen. */
    @ParameterizedTest
    @CsvSource({"ru, 360", "ar, 1280"})
    void everyKindOfPageIsAccessibleAndFitsTheScreen(String language, int width) {
        SoftAssertions faults = new SoftAssertions();
        KINDS.forEach((account, addresses) -> {
            try (Chromium.Window window = Chromium.open(Portal.demo(), width)) {
                window.signIn(account, "demo");
                for (String address : addresses) {
                    window.page().navigate(in(language, address));
                    faults.check(window::checkUsable);
                }
            }
        });
        faults.assertAll();
    }
}
