package org.esimdesk.web.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.parties.Language;
import org.esimdesk.shared.tabular.TableWriter;
import org.esimdesk.testing.Api;
import org.esimdesk.testing.Cast;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.Spreadsheets;
import org.esimdesk.web.resources.Resource;
import org.junit.jupiter.api.Test;

class ExportTest {
    private final Cast cast = new Cast();

    @Test
    void everyListExportsTheSameRowsInBothFormats() throws IOException {
        cast.report();
        Api api = cast.notifying.api();
        for (Resource<?> resource : Portal.shared().beans(Resource.class)) {
            String path = "/" + resource.name() + "/export?lang=ar&format=";
            List<List<String>> csv = Spreadsheets.rows(api.download(path + "csv"));

            assertThat(Spreadsheets.rows(api.download(path + "xlsx")))
                    .as(resource.name())
                    .isEqualTo(csv);
            assertThat(csv.toString()).doesNotContainPattern(TableWriter.DIRECTION_MARKS);
            assertThat(csv.stream().skip(1).limit(50).map(row -> row.get(row.size() - 1)))
                    .containsExactlyElementsOf(api.get("/" + resource.name()).each("/items", "/id"));
        }
    }

    @Test
    void anExportHasEveryPageOfTheFilteredListAndNothingThatTheReaderMayNotSee() throws IOException {
        String fleet = IntStream.range(0, 210)
                .mapToObj(n -> "Van " + n + "," + cast.networkName + ",land\n")
                .collect(Collectors.joining());
        Spreadsheets.confirm(
                cast.operator, Spreadsheets.preview(cast.operator, "terminals", "name,network,kind\n" + fleet));
        String filters = "?kind=land&network=" + cast.networkName;

        String csv = cast.operator
                .signIn()
                .open("/terminals" + filters)
                .follow("#export")
                .expect(200)
                .body();
        assertThat(csv.lines().skip(1)).hasSize(210).allMatch(line -> line.contains("Van "));
        assertThat(Spreadsheets.rows(cast.outsider.api().download("/terminals/export" + filters)))
                .hasSize(1);
        cast.operator.api().get("/terminals/export?format=pdf").expectBadField("format", "not-one-of");
    }

    @Test
    void textStaysTextAndANegativeNumberStaysANumber() throws IOException {
        cast.network.act(cast.notifying, "amend", "name", "=" + cast.networkName, "reason", "Renamed");
        String path = "/networks/export?q=" + cast.networkName;

        assertThat(cast.notifying.api().get(path).body())
                .startsWith("\uFEFF")
                .contains("\"'=" + cast.networkName + "\",\"-1\",");
        assertThat(Spreadsheets.unpacked(cast.notifying.api().download(path + "&format=xlsx")))
                .contains("=" + cast.networkName + "</t>", "<v>-1</v>")
                .doesNotContain("<f>");
    }

    @Test
    void aTimeHasItsZone() {
        Messages inIndia = new Messages(Language.AR, ZoneId.of("Asia/Kolkata"));

        assertThat(CellValues.of(Instant.parse("2026-03-14T20:00:00.5Z"), inIndia))
                .isEqualTo("2026-03-15T01:30:00+05:30");
    }

    @Test
    void theAuditTrailExportsAsAWorkbook() throws IOException {
        List<List<String>> rows =
                Spreadsheets.rows(cast.operator.api().download("/trail/export?kind=terminal&format=xlsx"));

        assertThat(rows).hasSize(2);
        assertThat(rows.get(1)).contains("terminal.registered", cast.shipName);
    }
}
