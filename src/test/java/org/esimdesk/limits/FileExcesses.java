package org.esimdesk.limits;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.esimdesk.limits.Excess.ACCEPTED;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import org.esimdesk.engineering.atlas.OfficialLines;
import org.esimdesk.engineering.tracks.reading.PositionLog;
import org.esimdesk.engineering.tracks.report.ReadingOptions;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.testing.SampleLogs;
import org.esimdesk.testing.SavedAs;
import org.esimdesk.testing.Workbooks;

/** Logs, tables and lines that are too large. */
final class FileExcesses {
    private static final String HEADER = "id,time,lat,lon\n";
    private static final String LINE = "{\"type\": \"LineString\", \"coordinates\": [";
    private static final Bulk BLANK_LINES = new Bulk(HEADER, " ".repeat(9_999) + "\n", 3_500, "");

    private FileExcesses() {}

    static List<Excess> all() {
        return Stream.of(texts(), archives(), workbooks(), lines())
                .flatMap(List::stream)
                .toList();
    }

    private static List<Excess> texts() {
        return List.of(
                log("a file of over 4 GB", "file-huge", file -> sparse(HEADER, (4L << 30) + 1, file)),
                log("a line of 1 GB", "file-long-line", file -> sparse(HEADER + "a".repeat(5_000), 1 << 30, file)),
                log(
                        "a quoted cell of 1 GB",
                        "file-long-line",
                        file -> sparse(HEADER + "\"" + "a".repeat(5_000), 1 << 30, file)),
                log(
                        "an NMEA sentence of 1 GB",
                        "file-long-line",
                        file -> sparse((SampleLogs.NMEA + "\n").repeat(200), 1 << 30, file)),
                log("1,001 columns", "file-many-columns", new Bulk(HEADER, "a,", 1_001, "")::write),
                log(
                        "a header below 100 rows",
                        "columns-missing",
                        new Bulk("", "title\n", 100, HEADER + "A,1773480600,1,2")::write),
                log(
                        "lines of 99,000 empty cells",
                        "columns-missing",
                        new Bulk("sep= \n", " ".repeat(99_000) + "\n", 20, "")::write),
                log(
                        "a cell of 99,000 accents",
                        "log-no-rows",
                        new Bulk(HEADER + "a" + "\u0301".repeat(49_000), "\u0316", 50_000, ",x,y,z")::write),
                log(
                        "100,001 terminals",
                        "log-many-terminals",
                        new Bulk(HEADER, "T#,1773480600,1,2\n", 100_001, "")::write),
                log(
                                "100,000,001 rows",
                                "log-many-rows",
                                new Bulk("time,lat,lon\n", "1773480600,1,2\n", 100_000_001, "")::write)
                        .slowly(),
                log(
                        "XML with entities",
                        "file-doctype",
                        Bulk.of("<!DOCTYPE gpx [<!ENTITY a 'aa'><!ENTITY b '&a;&a;'>]><gpx>&b;</gpx>")::write),
                log("JSON 100,000 levels deep", "log-complex-json", new Bulk("[{\"a\":", "[", 100_000, "")::write),
                log("a JSON text of 300 MB", "log-complex-json", Bulk.endless("[{\"time\":\"", "a")::write)
                        .slowly(),
                log(
                        "a timed GeoJSON line of 600,000 points",
                        "log-complex-json",
                        new Bulk("{\"geometry\":{\"coordinates\":[", "[1,2,3,1773480600],", 600_000, "[1,2]]}}")
                                ::write),
                log(
                        "JSON with 300,000 lists of positions",
                        "log-many-lists",
                        new Bulk("", "{\"id\":1,\"a\":[{\"lat\":1}]}\n", 300_000, "")::write),
                log("XML 100,000 levels deep", "file-complex-xml", new Bulk("<gpx>", "<a>", 100_000, "")::write),
                log("XML with 6,000 names", "file-complex-xml", new Bulk("<kml>", "<a#/>", 6_000, "")::write),
                log("an XML attribute of 3 MB", "file-complex-xml", new Bulk("<gpx a='", "a", 3 << 20, "")::write),
                log("an XML comment of 300 MB", "file-complex-xml", Bulk.endless("<gpx><!--", "a")::write)
                        .slowly(),
                log("XML text of 300 MB", "file-bad-xml", Bulk.endless("<gpx><trk><name>", "a")::write)
                        .slowly());
    }

    private static List<Excess> archives() {
        return List.of(
                log("a gzip bomb of 35 MB", "file-bomb", BLANK_LINES::gzip),
                log("a gzip bomb of 300 MB", "file-bomb", Bulk.endless(HEADER, "\n")::gzip)
                        .slowly(),
                log(
                        "a ZIP bomb",
                        "file-bomb",
                        file -> Files.write(file, LyingZips.claiming(LyingZips.empty(1), LyingZips.SIZE, 1 << 30))),
                log("a ZIP bomb that hides its size", "file-bomb", file -> {
                            BLANK_LINES.zip(file, "a", Map.of(), Deflater.DEFAULT_COMPRESSION);
                            return Files.write(file, LyingZips.claiming(Files.readAllBytes(file), LyingZips.SIZE, 100));
                        })
                        .slowly(),
                log(
                        "a ZIP whose entries overlap",
                        "file-damaged",
                        file -> Files.write(
                                file, LyingZips.claiming(LyingZips.empty(100), LyingZips.PACKED_SIZE, 1_000))),
                log("a ZIP of 2,001 files", "file-many-entries", file -> Files.write(file, LyingZips.empty(2_001))),
                log("a ZIP's directory of 500 MB", "file-many-entries", file -> LyingZips.directoryOf(500 << 20, file)),
                log(
                        "archives 4 deep",
                        "file-many-entries",
                        file -> Files.write(
                                file,
                                Stream.iterate(HEADER.getBytes(UTF_8), SavedAs::gzip)
                                        .skip(4)
                                        .findFirst()
                                        .orElseThrow())));
    }

    private static List<Excess> workbooks() {
        String longText = "<si><t>" + "a".repeat(90_000) + "</t></si>";
        return List.of(
                log(
                        "a workbook's cell of 200,000 characters",
                        "file-long-line",
                        workbook("", "<si><t>" + "a".repeat(200_000) + "</t></si>")),
                log(
                        "a workbook's row of 30,000 cells",
                        "file-many-columns",
                        workbook("<row>" + "<c/>".repeat(30_000) + "</row>", "")),
                log(
                        "a workbook that repeats one long text",
                        "file-bomb",
                        workbook("<row><c/><c/><c/><c t=\"s\"><v>2</v></c></row>".repeat(1_000), longText)),
                log(
                                "a workbook's texts of 300 MB",
                                "file-heavy-workbook",
                                file -> Bulk.endless("<sst>", longText)
                                        .zip(
                                                file,
                                                "xl/sharedStrings.xml",
                                                Workbooks.parts("", ""),
                                                Deflater.NO_COMPRESSION))
                        .slowly());
    }

    private static List<Excess> lines() {
        Random random = new Random(1);
        String scribble = Stream.generate(() -> "[8.0" + random.nextInt(1_000) + ",56.0" + random.nextInt(1_000) + "],")
                .limit(1_000)
                .collect(Collectors.joining());
        return List.of(
                lines("GeoJSON of 300 MB", "geojson-too-large", Bulk.endless(LINE, " ")),
                lines("GeoJSON 100,000 levels deep", "geojson-too-large", new Bulk(LINE, "[", 100_000, "")),
                lines("a GeoJSON text of 300 MB", "geojson-too-large", Bulk.endless("{\"type\": \"", "a")),
                lines("endless vertices", "geojson-too-many", Bulk.endless(LINE, "[7,56],")),
                lines(
                                "endless features",
                                "geojson-too-many",
                                Bulk.endless(
                                        "{\"features\": [",
                                        "{\"properties\": {\"A3\": \"DNK\"}, \"geometry\": " + LINE
                                                + "[7,56],[7,57]]}},"))
                        .slowly(),
                lines(
                        "22,000 degrees of lines",
                        "lines-too-long",
                        new Bulk(LINE, "[7,56],[8,56],", 11_000, "[7,56]]}")),
                lines(
                                "a polygon with over 10,000 crossings",
                                "lines-tangled",
                                Bulk.of("{\"type\": \"Polygon\", \"coordinates\": [[[8,56]," + scribble + "[8,56]]]}"))
                        .slowly());
    }

    private static Excess log(String name, String code, FileMaker maker) {
        return Excess.of(name, code, file -> {
            maker.write(file);
            return Excess.refusal(() -> {
                PositionLog.read(file, ReadingOptions.NONE).close();
                return ACCEPTED;
            });
        });
    }

    private static Excess lines(String name, String code, Bulk json) {
        return Excess.of(
                name,
                code,
                file -> Excess.refusal(() -> {
                    OfficialLines.read("lines", new Party("DNK"), json.open(), OfficialLines.LineKind.LIMITS);
                    return ACCEPTED;
                }));
    }

    private static FileMaker workbook(String rows, String texts) {
        return file ->
                Files.write(file, SavedAs.zip(Workbooks.parts(Workbooks.HEADER + rows, Workbooks.HEADINGS + texts)));
    }

    /** The rest is zeros, which take no room on the disk. */
    private static Path sparse(String start, long bytes, Path file) throws IOException {
        try (RandomAccessFile content =
                new RandomAccessFile(Files.writeString(file, start).toFile(), "rw")) {
            content.setLength(bytes);
        }
        return file;
    }
}
