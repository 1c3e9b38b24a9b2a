package org.esimdesk.tracks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esimdesk.parties.Language;
import org.esimdesk.store.Json;
import org.esimdesk.testing.Refusals;
import org.esimdesk.testing.SavedAs;
import org.esimdesk.tracks.FileReading.LogNote;
import org.esimdesk.words.Words;
import org.junit.jupiter.api.Test;

class FormatsTest extends Logs {

    static final String DMA = """
            # Timestamp,Type of mobile,MMSI,Latitude,Longitude,IMO,Callsign,Name,ETA
            07/09/2021 10:00:00,Class A,219000001,57.1,10.9,Unknown,OX1,TERN,22/07/2023 11:00:00
            07/09/2021 10:00:10,Class A,219000001,91.0,0.0,Unknown,OX1,TERN,
            """;
    static final String FLIGHTRADAR = """
            Timestamp,UTC,Callsign,Position,Altitude,Speed,Direction
            1773480600,2026-03-14T09:30:00Z,,"52.1,179.99",37000,450,90
            1773480610,2026-03-14T09:30:10Z,TST1,"52.1,-179.98",37000,450,90
            """;
    static final String OPENSKY = """
            time,icao24,lat,lon,callsign,baroaltitude,geoaltitude,lastposupdate
            1773480600,4e1234,51.5,-0.4,TST1  ,10668.0,10843.26,1773480599.5
            1773480610,4e1234,51.51,-0.4,TST1  ,10668.0,,1773480609.5
            1773480640,4e1234,51.51,-0.4,TST1  ,,,1773480609.5
            """;
    static final String GPX = """

            <?xml version="1.0" encoding="UTF-8"?>
            <gpx xmlns="http://www.topografix.com/GPX/1/1"><metadata><name>Trip</name><time>2020-01-01T00:00:00Z</time></metadata>
            <wpt lat="1" lon="1"><name>Home</name></wpt>
            <trk><name>Tern &amp; Co</name><trkseg>
            <trkpt lon="10.9" lat="57.1"><ele>2.5</ele><time>2026-03-14T10:30:00+01:00</time><name>A</name></trkpt>
            <trkpt lat="57.2" lon="10.9"/>
            <trkpt lat="57.1" lon="10.9"><time>2026-03-14T09:31:00Z</time><fix>none</fix></trkpt>
            </trkseg></trk></gpx>
            """;
    static final String KML = """
            <kml><Document><name>Flights</name>
            <Placemark><name>Airport</name><Point><coordinates>8.5,47.4,0</coordinates></Point></Placemark>
            <Placemark><name>TST1</name><gx:Track>
            <when>2026-03-14T09:30:00Z</when><when>2026-03-14T09:31:00Z</when>
            <when>2026-03-14T09:32:00Z</when>
            <gx:coord>8.5 47.4 587</gx:coord><gx:coord>8.6 47.5 1200</gx:coord>
            </gx:Track></Placemark>
            <Placemark><name>09:33:00</name><TimeStamp><when>2026-03-14T09:33:00Z</when></TimeStamp>
            <Point><coordinates>8.7,47.6,2400</coordinates></Point></Placemark>
            </Document></kml>
            """;
    static final String NMEA = String.join(
            "\r\n",
            sentence("GPGGA,235958,5406.000,N,01330.000,W,1,08,0.9,4.5,M,,M,,"),
            sentence("GPRMC,235959,A,5406.000,N,01330.000,W,3.0,90.0,311225,,,A"),
            sentence("GPGGA,235959,5406.000,N,01330.000,W,1,08,0.9,4.5,M,,M,,"),
            sentence("GNGGA,000000,5406.000,N,01330.000,W,1,08,0.9,4.5,M,,M,,"),
            "!AIVDM,1,1,,A,13$GPRMC,000000,A,1000.000,N,01000.000,E,0,0,010126*00",
            "\\c:1767225600*5B\\" + sentence("GPRMC,000000,A,5406.000,N,01330.000,W,3.0,90.0,010126,,,A"),
            sentence("GPGLL,5406.000,N,01330.000,W,000001,A"),
            sentence("GPRMC,000002,V,,,,,,,060180,,,N"),
            sentence("GPRMC,000003,A,5406.000,N,01330.000,W,3.0,90.0,010126,,,A")
                    .replace("5406", "5407"),
            sentence("GPGGA,150000,5406.000,N,01330.000,W,1,08,0.9,4.5,M,,M,,"),
            sentence("GPRMC,150000,A,5406.000,N,01330.000,W,3.0,90.0,050126,,,A"));

    private static String sentence(String body) {
        return "$%s*%02X".formatted(body, body.chars().reduce(0, (sum, c) -> sum ^ c));
    }

    @Test
    void theDanishLayoutIsDayFirst() {
        PositionLog log = read(DMA);

        assertThat(positions(log)).containsExactly("219000001 2021-09-07T10:00:00Z 57.1 10.9");
        assertThat(log.tracks().get(0).aliases()).containsExactly("OX1", "TERN");
        assertThat(setAside(log)).containsExactly("3 NO_FIX");
        assertThat(reading(log).has(LogNote.TIMES_TAKEN_AS_UTC)).isTrue();
    }

    @Test
    void flightradarIsInFeetAndCrossing180IsNoJump() {
        assertThat(positions(read(FLIGHTRADAR)))
                .containsExactly(
                        "TST1 2026-03-14T09:30:00Z 52.1 179.99 11277.6m",
                        "TST1 2026-03-14T09:30:10Z 52.1 -179.98 11277.6m");
        assertThat(positions(read(FLIGHTRADAR.replace("37000", "\"37.000\"")))).isEqualTo(positions(read(FLIGHTRADAR)));
    }

    @Test
    void openSkyIsInMetresAndRepeatsStalePositions() {
        PositionLog log = read(OPENSKY);

        assertThat(positions(log))
                .containsExactly(
                        "4e1234 2026-03-14T09:30:00Z 51.5 -0.4 10843.26m",
                        "4e1234 2026-03-14T09:30:10Z 51.51 -0.4 10668.0m");
        assertThat(setAside(log)).containsExactly("4 STALE");
    }

    @Test
    void gpxHasOnlyItsTrackPoints() {
        PositionLog log = read(GPX);

        assertThat(positions(log)).containsExactly("Tern & Co 2026-03-14T09:30:00Z 57.1 10.9 2.5m");
        assertThat(setAside(log)).containsExactly("7 BAD_TIME", "8 NO_FIX");
        assertThat(reading(log).remarks()).containsExactly(new FileReading.Remark(LogNote.NOT_POSITIONS, 1, 4));
    }

    @Test
    void kmzHasTracksAndTimedPoints() {
        PositionLog log =
                read(SavedAs.zip(Map.of("doc.kml", KML.getBytes(UTF_8), "icon.gif", "GIF89a".getBytes(UTF_8))));

        assertThat(positions(log))
                .containsExactly(
                        "TST1 2026-03-14T09:30:00Z 47.4 8.5 587.0m",
                        "TST1 2026-03-14T09:31:00Z 47.5 8.6 1200.0m",
                        "TST1 2026-03-14T09:33:00Z 47.6 8.7 2400.0m");
        assertThat(setAside(log)).containsExactly("5 BAD_POSITION");
        assertThat(log.report().skipped()).containsExactly("icon.gif");
    }

    @Test
    void nmeaFollowsTheOwnShipThroughMidnightAndALongSilence() {
        PositionLog log = read(NMEA, SHIP);

        assertThat(positions(log))
                .containsExactly(
                        "2025-12-31T23:59:58Z 54.1 -13.5 4.5m",
                        "2025-12-31T23:59:59Z 54.1 -13.5 4.5m",
                        "2026-01-01T00:00:00Z 54.1 -13.5 4.5m",
                        "2026-01-01T00:00:01Z 54.1 -13.5",
                        "2026-01-05T15:00:00Z 54.1 -13.5 4.5m");
        assertThat(setAside(log)).containsExactly("8 NO_FIX", "9 BAD_CHECKSUM");
    }

    @Test
    void aTableThatQuotesSentencesIsStillATable() {
        assertThat(positions(read("time,lat,lon,raw\n1773480600,1,2,\"!AIVDM,1,1,,A,13,0*00\"")))
                .containsExactly("2026-03-14T09:30:00Z 1.0 2.0");
    }

    @Test
    void nmeaWithoutDatesNeedsOne() {
        String undated =
                NMEA.lines().limit(4).filter(line -> line.contains("GGA")).collect(Collectors.joining("\n"));

        assertThat(Refusals.code(() -> read(undated))).isEqualTo("log-date-needed");
        assertThat(read(undated, SHIP.with("date", "2026-03-14")).report().to()).isEqualTo("2026-03-15T00:00:00Z");
    }

    @Test
    void anArchiveMayHoldSeveralLogsWhoseDatesSettleEachOther() {
        PositionLog log = read(SavedAs.zip(Map.of(
                "README.txt", "Logs for March".getBytes(UTF_8),
                "12.csv", (HEADER + "A,12/03/2026 23:59,57,10\n").getBytes(UTF_8),
                "13.csv.gz", SavedAs.gzip((HEADER + "A,13/03/2026 00:01,57,10\nA,never,57,10\n").getBytes(UTF_8)),
                "nameless.csv", "time,lat,lon\n2026-03-14 09:30,1,2\n".getBytes(UTF_8))));

        assertThat(positions(log))
                .containsExactly(
                        "A 2026-03-12T23:59:00Z 57.0 10.0",
                        "A 2026-03-13T00:01:00Z 57.0 10.0",
                        "nameless.csv 2026-03-14T09:30:00Z 1.0 2.0");
        assertThat(log.report().listed())
                .containsExactly(new ReadingReport.SetAsideRow("13.csv.gz", 3, SetAsideReason.BAD_TIME));
        assertThat(log.report().skipped()).containsExactly("README.txt");
    }

    @Test
    void aReportSurvivesJsonAndHasWordsInEachLanguage() {
        for (String text : List.of(DMA, FLIGHTRADAR, OPENSKY, GPX, KML, NMEA)) {
            ReadingReport report = read(text).report();

            assertThat(Json.MAPPER.readValue(Json.MAPPER.writeValueAsString(report), ReadingReport.class))
                    .isEqualTo(report);
            assertThat(new Words(Language.AR, ZoneOffset.UTC)
                            .show(List.of(
                                    report.sentences(), report.files().get(0).sentences())))
                    .contains("النسق");
        }
        ReadingOptions options =
                SHIP.with("zone", "Oslo").with("date", "2026-03-14").with("column", "id=Boot");
        assertThat(Json.MAPPER.readValue(Json.MAPPER.writeValueAsString(options), ReadingOptions.class))
                .isEqualTo(options);
        Stream.<Enum<?>[]>of(
                        SetAsideReason.values(),
                        LogColumn.values(),
                        LogUnit.values(),
                        LogLayout.values(),
                        LogFormat.values(),
                        LogNote.values(),
                        DecimalSign.values(),
                        DateOrder.values(),
                        Track.Transmitter.values())
                .flatMap(Arrays::stream)
                .forEach(constant -> assertThat(Words.ENGLISH.show(constant)).isNotEmpty());
    }
}
