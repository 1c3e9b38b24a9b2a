package org.esimdesk.stories;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.esimdesk.testing.Api;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.Reply;
import org.esimdesk.testing.Visitor;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** What other programs may rely on in the demo. */
class DemoTest {
    static final String EXAMPLE_REPORT = """
            {"title": "Errors on a coastal link", "description": "Bursts while a ferry passes",
             "victim": {"service": "fixed", "latitude": 57.44, "longitude": 10.54},
             "frequencyMhz": 28300, "observedFrom": "2026-03-14T09:30:00Z", "terminal": "DEMO-SHIP-1"}
            """;
    private static final List<String> DESKS =
            List.of("cases", "authorizations", "contact-points", "networks", "terminals", "orders");

    private final Portal portal = Portal.demo();

    @Test
    void everyAccountCanBePickedAndHasItsToken() {
        List<String> names = new ArrayList<>(List.of("officer.bureau", "ncmc.nor", "administrator"));
        for (String role : List.of("officer", "manager", "auditor")) {
            Stream.of("dnk", "d", "nor", "oma").forEach(party -> names.add(role + "." + party));
        }

        assertThat(portal.visitor()
                        .open("/login")
                        .select("#pick-account button")
                        .eachAttr("value"))
                .containsExactlyInAnyOrderElementsOf(names);
        names.forEach(name ->
                assertThat(api(name).get("/me").expect(200).text("/username")).isEqualTo(name));
        assertThat(portal.visitor().pick("officer.oma").select("html").attr("lang"))
                .isEqualTo("ar");
        Portal.shared().api("demo-officer.dnk").get("/me").expect(401);
    }

    @Test
    void theExampleReportIsRoutedToGermanyAndNorway() {
        Reply report = api("officer.dnk").post("/cases", EXAMPLE_REPORT).expect(201);

        assertThat(report.each("/parties", "/party"))
                .containsExactlyInAnyOrder("DNK", "D", "NOR", "Demo Satellite Operator");
        assertThat(report.text("/state")).isEqualTo("reported");
        Reply network = api("officer.dnk").get("/networks/" + report.text("/sources/0/network/id"));
        assertThat(List.of(network.text("/name"), network.text("/notifying"))).containsExactly("DEMO-KA-1", "NOR");
        assertThat(network.json().path("longitude").asDouble()).isEqualTo(-1);
    }

    @Test
    void everyStateHasACase() {
        Stream<String> states = Stream.of("dnk", "d", "nor", "oma")
                .flatMap(party -> api("officer." + party)
                        .get("/cases")
                        .json()
                        .path("items")
                        .valueStream())
                .filter(item -> Instant.parse(item.path("reportedAt").asString())
                        .isBefore(portal.clock().instant().minus(Duration.ofHours(2))))
                .map(item -> item.path("state").asString());

        assertThat(states).contains("reported", "cooperation", "mitigation", "verification", "closed");
    }

    /** A missing message throws, so a page that opens has all its words. */
    @Test
    void everyRecordAndEveryOfferedFormOpensInEnglishAndArabic() {
        Map<String, Runnable> visits = new TreeMap<>();
        for (String name :
                List.of("officer.nor", "officer.dnk", "officer.d", "officer.oma", "officer.bureau", "ncmc.nor")) {
            Visitor browser = portal.visitor();
            browser.pick(name);
            BiConsumer<String, String> plan = (kind, address) -> visits.putIfAbsent(
                    kind,
                    () -> Stream.of("en", "ar")
                            .forEach(language -> assertThat(browser.open(address + "lang=" + language)
                                            .expect(200)
                                            .select("html")
                                            .attr("lang"))
                                    .isEqualTo(language)));
            plan.accept("home of " + name, "/?");
            for (String desk : DESKS) {
                plan.accept(desk, "/" + desk + "?");
                for (JsonNode item :
                        api(name).get("/" + desk).expect(200).json().path("items")) {
                    String path = "/" + desk + "/" + item.path("id").asString();
                    plan.accept(path, path + "?");
                    item.path("actions")
                            .forEach(action ->
                                    plan.accept(desk + " " + action.asString(), path + "/" + action.asString() + "?"));
                    for (JsonNode absent : item.path("recordable")) {
                        String party =
                                URLEncoder.encode(absent.path("onBehalfOf").asString(), UTF_8);
                        absent.path("actions")
                                .forEach(action -> plan.accept(
                                        desk + " recorded " + action.asString(),
                                        path + "/" + action.asString() + "?onBehalfOf=" + party + "&"));
                    }
                }
            }
        }

        assertThat(visits)
                .containsKeys(
                        "cases close",
                        "cases confirm-order",
                        "cases recorded complete-measure",
                        "authorizations grant");
        visits.values().forEach(Runnable::run);
    }

    private Api api(String account) {
        return portal.api("demo-" + account);
    }
}
