package org.esimdesk.fuzz;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.esimdesk.fuzz.ValueTargets.bytes;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.esimdesk.engineering.atlas.Atlas;
import org.esimdesk.engineering.atlas.OfficialLines;
import org.esimdesk.engineering.tracks.Track;
import org.esimdesk.engineering.tracks.reading.PositionLog;
import org.esimdesk.engineering.tracks.report.ReadingOptions;
import org.esimdesk.engineering.tracks.report.ReadingReport;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.tabular.ColumnNames;
import org.esimdesk.shared.tabular.TableFiles;
import org.esimdesk.shared.values.EsimKind;
import org.esimdesk.testing.SampleLogs;
import org.esimdesk.testing.SavedAs;
import org.esimdesk.testing.Workbooks;

/** Logs, tables and lines. */
final class FileTargets {
    private static final ColumnNames<String> COLUMNS =
            ColumnNames.of(Map.of("name", List.of("name"), "size", List.of("size")), List.of("cm"));

    private static final String TYPED_LOG = """
            Name;Date;Time (UTC+1);Position;Alt (ft);Freq;Power (W);TX
            Læsø;14 Mar 2026;9:30 pm;57°26,4' N 10°32,4' E;1.000;28,3 GHz;12,5;on
            Læsø;14/03/26;21:31:00;"57,44; 10,55";FL10;28300;0;off
            """;

    private static final String SPLIT_LOG = """
            id,Date (local),Time (UTC),UTC offset,Lat deg,Lat min,,Lon,Sat lon,Alt (100 ft),Carrier,Ship type,Length
            1,15.03.2026,21:30,8,57,48.0,S,350.5,-30,350,on,70,94
            2,15.03.2026,21:40,+08:00,57,48.6,S,350.6,-30,351,off,70,94
            3,15.03.2026,21:50,480,57,49.2,S,350.7,-30,352,on,70,94
            """;

    private static final String TABLE = "sep=;\nFleet\nName;Size\n;cm\n\"Волга \"\"2\"\"\n\";60\n'=1;2\n3;4\n";

    private static final String LINES = """
            {"type":"FeatureCollection","crs":{"properties":{"name":"EPSG:4326"}},"features":[
            {"properties":{"kind":"limits"},"geometry":{"type":"MultiPolygon","coordinates":[
             [[[6,56],[7,56],[7,57],[6,57],[6,56]],[[6.2,56.2],[6.4,56.2],[6.3,56.4],[6.2,56.2]]],
             [[[6.5,56.5],[8,57],[8,56],[6.9,57],[6.5,56.5]]]]}},
            {"properties":{"A3":"FRO"},"geometry":{"type":"LineString","coordinates":[[-7,61,0],[-7,62]]}}]}""";

    private FileTargets() {}

    static List<Target> all() {
        byte[] typed = TYPED_LOG.getBytes(UTF_8);
        Map<String, byte[]> workbook = Workbooks.parts(Workbooks.POSITIONS, Workbooks.HEADINGS);
        return List.of(
                new Target(
                        "nmea", 150, bytes(SampleLogs.NMEA, SampleLogs.NMEA.replaceAll("\\*..", "")), FileTargets::log),
                new Target("ais", 300, bytes(SampleLogs.AIS, SampleLogs.AIS.replaceAll("\\*..", "")), FileTargets::log),
                new Target("json-log", 300, bytes(SampleLogs.GEOJSON, SampleLogs.TRACE), FileTargets::log),
                new Target("gpx", 100, bytes(SampleLogs.GPX), FileTargets::log),
                new Target("kml", 100, bytes(SampleLogs.KML), FileTargets::log),
                new Target(
                        "table-log",
                        300,
                        bytes(TYPED_LOG, SPLIT_LOG, SampleLogs.DMA, SampleLogs.FLIGHTRADAR, SampleLogs.OPENSKY),
                        FileTargets::log),
                new Target(
                        "csv",
                        150,
                        List.of(
                                TABLE.getBytes(UTF_8),
                                TABLE.getBytes(UTF_16),
                                TABLE.getBytes(Charset.forName("windows-1251"))),
                        FileTargets::table),
                new Target(
                        "zip-and-gzip",
                        150,
                        List.of(
                                SavedAs.gzip(typed),
                                SavedAs.zip(Map.of("a", typed, "b.gz", SavedAs.gzip(typed))),
                                SavedAs.zip(workbook)),
                        FileTargets::log),
                new Target(
                        "xlsx",
                        100,
                        List.of(Parts.join(new TreeMap<>(workbook))),
                        (input, scratch) -> log(SavedAs.zip(Parts.split(input)), scratch)),
                new Target("geojson", 200, bytes(LINES), (input, scratch) -> lines(input)));
    }

    private static void log(byte[] input, Path scratch) throws IOException {
        try (PositionLog log = PositionLog.read(Files.write(scratch, input), ReadingOptions.NONE)) {
            ReadingReport report = log.report();
            assertThat(report.accepted() + report.merged() + report.setAside()).isEqualTo(report.rows());
            assertThat(log.tracks().stream().mapToLong(Track::size).sum()).isEqualTo(report.accepted());
            assertThat(Messages.ENGLISH.show(report.sentences())).isNotBlank();
            assertThat(log.checkedReport(Atlas.builtIn(), track -> EsimKind.MARITIME)
                            .warnings())
                    .allSatisfy(warning ->
                            assertThat(Messages.ENGLISH.say(warning.phrase())).isNotBlank());
            for (Track track : log.tracks()) {
                for (int i = 0; i < track.size(); i++) {
                    assertThat(track.latitude(i)).isBetween(-90.0, 90.0);
                    assertThat(track.longitude(i)).isBetween(-180.0, 180.0);
                    assertThat(Instant.ofEpochMilli(track.epochMillis(i)))
                            .isBetween("1980-01-01T00:00:00Z", "2201-01-03T00:00:00Z");
                }
            }
        }
    }

    private static void table(byte[] input, Path scratch) throws IOException {
        assertThat(TableFiles.text(new ByteArrayInputStream(input), 1_000)).isNotEmpty();
        TableFiles.read(Files.write(scratch, input), COLUMNS, List.of("name", "size"), table -> {
            for (long last = table.headerLine();
                    table.next();
                    last = table.row().line()) {
                assertThat(table.row().line()).isGreaterThan(last);
                assertThat(String.join("", table.row().texts())).isNotEmpty();
            }
        });
    }

    private static void lines(byte[] input) {
        OfficialLines lines = OfficialLines.read(
                "fuzz", new Party("DNK"), new ByteArrayInputStream(input), OfficialLines.LineKind.LOW_WATER);
        assertThat(lines.replaced()).isNotEmpty().allMatch(replaced -> replaced.vertices() >= 2);
        assertThat(Atlas.builtIn().with(List.of(lines)).at(56.5, 6.5).coasts()).allMatch(coast -> coast.km() >= 0);
    }
}
