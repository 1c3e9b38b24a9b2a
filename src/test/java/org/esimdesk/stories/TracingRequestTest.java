package org.esimdesk.stories;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esimdesk.testing.ApiRecord;
import org.esimdesk.testing.BothDatabases;
import org.esimdesk.testing.Cast;
import org.esimdesk.testing.Chromium;
import org.esimdesk.testing.Eventually;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.Reply;
import org.esimdesk.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@BothDatabases
class TracingRequestTest {
    private final Cast cast = new Cast();
    private final Cast rival = new Cast();
    private final ApiRecord report = cast.reportUnknown(
            "title",
            "Secret title",
            "observedFrom",
            "2025-05-14T09:30:00Z",
            "observations",
            List.of(Map.of("from", "2025-05-20T12:00:00Z")));

    private ApiRecord ask(Cast network) {
        return ApiRecord.create(
                cast.affected,
                "tracing-requests",
                Samples.fields("case", report.id(), "networks", List.of(network.networkName)));
    }

    private void uploadFleet() {
        String fleet = "name,time,lat,lon\n"
                + Stream.of(cast.shipName + ",%s,57.45,10.7", "FURTHER,%s,57.5,10.95", "ELSEWHERE,%s,40,-20")
                        .flatMap(row ->
                                Stream.of("09:25", "09:35").map(time -> row.formatted("2025-05-14T" + time + ":00Z")))
                        .collect(Collectors.joining("\n"));
        Eventually.settled(
                ApiRecord.create(
                        cast.operator, "position-logs", Samples.fields("file", Samples.file("fleet.csv", fleet))),
                cast.operator);
    }

    @Test
    void anOperatorTracesInItsOwnLogsAndJoinsTheCaseOnlyByDisclosing() {
        uploadFleet();
        ApiRecord request = ask(cast);
        assertThat(request.seenBy(cast.operator).body())
                .contains("57.44", "28300")
                .doesNotContain("Secret title", report.id());
        report.expectSeenOnlyBy(cast.all(), cast.affected);
        assertThat(cast.operator.api().get("/tasks").each("/owed", "/link")).contains(request.path());

        Reply trace = cast.operator.api().get(request.path() + "/trace").expect(200);
        assertThat(trace.each("/suspects", "/name")).containsExactly(cast.shipName, "FURTHER");
        assertThat(trace.each("/uncovered", "/from")).containsExactly("2025-05-20T12:00:00Z");
        assertThat(cast.affected.api().get(request.path() + "/trace").each("/suspects", "/name"))
                .isEmpty();
        assertThat(cast.affected.api().get(report.path() + "/trace").each("/suspects", "/name"))
                .isEmpty();

        cast.operator
                .signIn()
                .open(request.path())
                .follow("#suspects a.btn")
                .form()
                .fill("text", "It passed at that time")
                .submit()
                .expect(200);

        assertThat(report.roles(cast.operator))
                .contains("LTU notifying", "LVA authorizing", cast.operatorName + " operator");
        assertThat(request.seenBy(cast.affected).body()
                        + report.seenBy(cast.affected).body())
                .contains(cast.shipName)
                .doesNotContain("FURTHER");
    }

    @Test
    void nothingToDiscloseIsAnAnswerAndNoOperatorLearnsOfAnother() {
        ApiRecord own = ask(cast);
        ApiRecord other = ask(rival);

        own.attempt(cast.affected, "nothing-to-disclose").expectRefusal(403, "only-addressee");
        own.attempt(cast.operator, "disclose", "terminal", rival.shipName, "text", "Theirs")
                .expectBadField("terminal", "unknown-terminal");
        own.act(cast.operator, "nothing-to-disclose");

        assertThat(cast.operator.api().get("/tracing-requests").each("/items", "/id"))
                .containsExactly(own.id());
        other.expectSeenOnlyBy(List.of(cast.operator, rival.operator, cast.outsider), rival.operator);
        assertThat(cast.operator.api().get("/tasks").each("/owed", "/link")).doesNotContain(own.path());
        report.expectSeenOnlyBy(cast.all(), cast.affected);
    }

    @Test
    void onlyTheAffectedAdministrationAsksAndClosingTheCaseEndsWhatIsOwed() {
        ApiRecord request = ask(cast);
        Map<String, Object> again = Samples.fields("case", report.id(), "networks", List.of(cast.networkName));
        cast.affected.api().post("/tracing-requests", again).expectBadField("networks", "no-network-to-ask");
        cast.outsider.api().post("/tracing-requests", again).expectBadField("case", "unknown-case");

        report.act(cast.affected, "close", "outcome", "ceased", "text", "Gone");

        assertThat(request.seenBy(cast.operator).text("/status")).isEqualTo("withdrawn");
        request.attempt(cast.operator, "disclose", "terminal", cast.shipName, "text", "Late")
                .expectRefusal(409, "wrong-status");
    }

    @ParameterizedTest
    @CsvSource({"en, 1280", "ar, 360"})
    void theMapShowsTheTracksTheVictimAndTheSuspectsOnOurOwnOutlines(String language, int width) {
        uploadFleet();
        try (Chromium.Window window = Chromium.open(Portal.shared(), width)) {
            List<String> asked = new CopyOnWriteArrayList<>();
            window.page().onRequest(request -> asked.add(request.url()));
            window.signIn(cast.operator.username(), Portal.PASSWORD);

            window.page().navigate(ask(cast).path() + "?lang=" + language);
            window.page().waitForSelector("#map .map-land");

            assertThat(Stream.of(".map-track", ".mark-victim", ".mark-suspect")
                            .map(kind -> window.page().locator("#map " + kind).count()))
                    .containsExactly(2, 1, 2);
            assertThat(asked).allMatch(url -> url.startsWith(Portal.shared().url()) || url.startsWith("data:"));
            window.checkUsable();
        }
    }
}
