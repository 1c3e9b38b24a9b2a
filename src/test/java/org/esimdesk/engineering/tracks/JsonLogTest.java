package org.esimdesk.engineering.tracks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.esimdesk.engineering.tracks.reading.PositionLog;
import org.esimdesk.engineering.tracks.report.FileReading;
import org.esimdesk.testing.Refusals;
import org.esimdesk.testing.SampleLogs;
import org.esimdesk.testing.SavedAs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonLogTest extends Logs {

    private PositionLog json(String text) {
        return read(text.replace('\'', '"'));
    }

    @Test
    void geoJsonHasTimedPointsAndTimedLines() {
        PositionLog log = read(SampleLogs.GEOJSON);

        assertThat(positions(log))
                .containsExactly(
                        "Gull 2026-03-14T09:30:00Z 54.5 7.0 3.0m",
                        "Gull 2026-03-14T09:40:00Z 54.5 7.01 4.0m",
                        "Tern 2026-03-14T09:30:00Z 57.7 10.9");
        assertThat(reading(log).remarks())
                .containsExactly(new FileReading.Remark(FileReading.LogNote.NOT_POSITIONS, 1, 3));
    }

    @Test
    void aReadsbTraceIsInFeetAndCountsFromItsTimestamp() {
        PositionLog log = read(SavedAs.gzip(SampleLogs.TRACE.getBytes(UTF_8)));

        assertThat(positions(log))
                .containsExactly(
                        "f00001 2026-03-14T09:30:00.500Z 48.0 8.0 0.0m",
                        "f00001 2026-03-14T09:40:00.750Z 48.1 8.1 3078.48m",
                        "f00001 2026-03-14T09:41:00.500Z 48.15 8.15 3352.8m");
        assertThat(log.tracks().get(0).aliases()).containsExactly("TST1", "ZZ-TST");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[{'mmsi':7,'time':'2026-03-14T09:30:00Z','lat':57.7,'lon':10.9}]",
                "{'class':'SKY','satellites':[{'PRN':1}]}\n{'mmsi':7,'ts':1773480600000,'lat':57.7,'lng':10.9}\n",
                "{'exported':'2026-12-01 00:00','time':1,'data':{'positions':[{'id':7,'timestamp':1773480600,'position':{'latitude':57.7,'longitude':10.9}}]}}",
                "{'vessels':[{'track':[{'time':1773480600,'lat':'57.7','lon':'10.9'},],'mmsi':7}]}",
                "{'now':1773480602,'aircraft':[{'hex':'7','seen_pos':2,'lat':57.7,'lon':10.9},{'hex':'8'}]}",
                "// exported\n[{'mmsi':7,'time':1773480600,'coordinates':[10.9,57.7],'speed':NaN}]",
                "{'type':'Feature','id':7,'properties':{'datetime':'2026-03-14T10:30+01:00'},'geometry':{'coordinates':[10.9,57.7],'type':'Point'}}"
            })
    void positionsAreFoundHoweverTheyAreNested(String text) {
        assertThat(positions(json(text))).containsExactly("7 2026-03-14T09:30:00Z 57.7 10.9");
    }

    @Test
    void aKeyMayFirstComeInTheLastObject() {
        String early = "{'time':1773480600,'lat':1,'lon':2}\n".repeat(3_000);

        assertThat(positions(json(early + "{'time':1773490600,'lat':1,'lon':2,'alt_ft':1000}")))
                .last()
                .asString()
                .endsWith("304.8m");
    }

    @Test
    void listsUnderTheShipsNamesAreNotMerged() {
        String track = "[{'time':1773480600,'lat':%1$s,'lon':2},{'time':1773480660,'lat':%1$s,'lon':2}]";

        assertThat(json("{'Tern':" + track.formatted(1) + ",'Gull':" + track.formatted(9) + "}")
                        .tracks())
                .extracting(Track::id)
                .containsExactly("Tern", "Gull");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'kind':'maritime','antenna':{'peakGainDbi':47}}   | log-json-no-positions
            [{'time':1773480600,'lat':1,'lon':2},{'time':      | log-bad-json
            [{'lat':1,'lon':2}]                                | columns-missing
            [{'time':'soon','lat':1,'lon':2}]                  | log-no-positions
            """)
    void whatIsNoLogIsRefusedWithItsCause(String text, String code) {
        assertThat(Refusals.code(() -> json(text))).isEqualTo(code);
    }
}
