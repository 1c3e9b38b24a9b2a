package org.esimdesk.stories;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.esimdesk.engineering.annexes.Stations;
import org.esimdesk.shared.parties.Role;
import org.esimdesk.testing.Chromium;
import org.esimdesk.testing.Filed;
import org.esimdesk.testing.Member;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.SavedAs;
import org.esimdesk.testing.WebForm;
import org.esimdesk.testing.WebPage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class CalculatorTest {
    private final Member engineer = Portal.shared().account("ISL", Role.AUDITOR);

    @Test
    void thePageAndTheApiGiveWhatTheCommandGives() throws IOException {
        JsonNode low = Stations.vectors().get(1).path("station");

        WebPage page = engineer.signIn()
                .form("/calculator")
                .attach("_station", "low.json", low.toString().getBytes(UTF_8))
                .submit()
                .expect(200);

        assertThat(page.text("#preview")).contains("Exceeds a limit", "-1.55 dB", "-58.55 dBW/Hz", "5.8°");
        assertThat(page.form().value("station.emissions[0].designator")).isEqualTo("20M0G7W--");
        assertThat(engineer.api()
                        .post("/calculator", Map.of("station", low))
                        .expect(200)
                        .text("/annexes/emissions/0/annex3/horizon/margin"))
                .isEqualTo("-1.55");
    }

    @Test
    void aPatternIsPastedOrUploaded() {
        String table = "Angle;Gain\n0;47\n3;30,5\n180;-10\n";
        WebForm ship = engineer.signIn().form("/calculator/examples/ship");

        String pasted =
                ship.fill("station.antenna.pattern", table).submit().expect(200).text("#preview");
        WebPage uploaded = ship.fill("station.antenna.pattern", "")
                .attach("_table:station.antenna.pattern", "range.csv", table.getBytes(StandardCharsets.UTF_16))
                .submit();

        assertThat(uploaded.text("#preview")).isEqualTo(pasted).contains("Exceeds a limit");
        assertThat(uploaded.form().value("station.antenna.pattern")).contains("30");
    }

    @Test
    void aPatternMayBeAWorkbookButNotAPdf() {
        WebForm ship = engineer.signIn().form("/calculator/examples/ship").fill("station.antenna.pattern", "");
        byte[] workbook =
                SavedAs.xlsx(List.of(List.of("Angle", "Gain"), List.of(0, 47), List.of(3, 30.5), List.of(180, -10)));

        WebPage read = ship.attach("_table:station.antenna.pattern", "range.xlsx", workbook)
                .submit();
        WebPage refused = ship.attach("_table:station.antenna.pattern", "range.csv", "%PDF-1.7".getBytes(UTF_8))
                .submit();

        assertThat(read.expect(200).form().value("station.antenna.pattern")).contains("30.5");
        assertThat(refused.expect(400).text("#errors")).contains("This is a PDF");
        assertThat(refused.form().value("station.emissions[0].designator")).isNotEmpty();
        assertThat(ship.press("_do", "read").text("#errors")).contains("This is a PDF");
    }

    @Test
    void anImpossibleStationGetsAMessageAndNoResult() {
        WebPage typed = engineer.signIn()
                .form("/calculator/examples/ship")
                .fill("station.emissions[0].designator", "12 MHz")
                .submit()
                .expect(400);
        WebPage uploaded = engineer.signIn()
                .form("/calculator")
                .attach(
                        "_station",
                        "ghz.json",
                        Filed.station("ship")
                                .toString()
                                .replace("28300", "28.3")
                                .getBytes(UTF_8))
                .submit()
                .expect(400);

        assertThat(typed.errors()).containsExactly(Map.entry("station.emissions[0].designator", "bad-designator"));
        assertThat(uploaded.errors()).containsExactly(Map.entry("emissions[0].centreMhz", "gigahertz"));
        assertThat(List.of(typed, uploaded))
                .allMatch(page -> page.select("#preview .tag").isEmpty());
    }

    @Test
    void anAircraftHasEachPlotWithItsWorstPointAndItsNumbers() {
        WebPage page = engineer.signIn().open("/calculator/examples/aircraft").expect(200);

        assertThat(page.select(".plot")).hasSize(4).allSatisfy(plot -> {
            assertThat(plot.select("svg[role=img] circle.worst, table tr.worst"))
                    .hasSize(2);
            assertThat(plot.select("polyline").attr("points")).matches("[\\d., ]+");
        });
    }

    @ParameterizedTest
    @CsvSource({"en, 1280", "ar, 360"})
    void itAnswersAsTheUserTypes(String language, int width) {
        try (Chromium.Window window = Chromium.open(Portal.shared(), width)) {
            window.signIn(engineer.username(), Portal.PASSWORD);
            window.page().navigate("/calculator/examples/aircraft?lang=" + language);

            window.page().fill("[name='station.emissions[0].maxDensityDbwHz']", "-40");
            window.page().fill("[name='station.emissions[0].minDensityDbwHz']", "-41");

            window.page().waitForSelector("#preview h3 [data-value=fails] >> nth=1");
            window.checkUsable();
        }
    }
}
