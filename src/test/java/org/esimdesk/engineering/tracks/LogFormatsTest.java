package org.esimdesk.engineering.tracks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.esimdesk.testing.SampleLogs.DMA;
import static org.esimdesk.testing.SampleLogs.FLIGHTRADAR;
import static org.esimdesk.testing.SampleLogs.GPX;
import static org.esimdesk.testing.SampleLogs.KML;
import static org.esimdesk.testing.SampleLogs.NMEA;
import static org.esimdesk.testing.SampleLogs.OPENSKY;

import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esimdesk.engineering.tracks.reading.PositionLog;
import org.esimdesk.engineering.tracks.report.DecimalSign;
import org.esimdesk.engineering.tracks.report.FileReading;
import org.esimdesk.engineering.tracks.report.FileReading.LogNote;
import org.esimdesk.engineering.tracks.report.LogColumn;
import org.esimdesk.engineering.tracks.report.LogFormat;
import org.esimdesk.engineering.tracks.report.LogLayout;
import org.esimdesk.engineering.tracks.report.LogUnit;
import org.esimdesk.engineering.tracks.report.ReadingOptions;
import org.esimdesk.engineering.tracks.report.ReadingReport;
import org.esimdesk.eventstore.events.Json;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.parties.Language;
import org.esimdesk.testing.Refusals;
import org.esimdesk.testing.SavedAs;
import org.esimdesk.testing.Workbooks;
import org.junit.jupiter.api.Test;

class LogFormatsTest extends Logs {

    @Test
    void theDanishLayoutIsDayFirst() {
        PositionLog log = read(DMA);

        assertThat(positions(log)).containsExactly("219000001 2021-09-07T10:00:00Z 57.1 10.9");
        assertThat(log.tracks().get(0).aliases()).containsExactly("OX1", "TERN");
        assertThat(setAside(log)).containsExactly("3 NO_FIX");
        assertThat(reading(log).has(LogNote.TIMES_TAKEN_AS_UTC)).isTrue();
    }

    @Test
    void itsBaseStationsAndAidsToNavigationAreNoShips() {
        PositionLog log = read(DMA + "07/09/2021 10:00:00,AtoN,992190001,57.1,10.9,,,BUOY,\n");

        assertThat(log.tracks()).hasSize(1);
        assertThat(reading(log).has(LogNote.AIS_NOT_SHIPS)).isTrue();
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
    void aMarksViewAndAuthorGiveItNoTimeAndNoName() {
        PositionLog log = read("""
                <kml><Placemark><LookAt><gx:TimeStamp><when>2026-03-14T09:00:00Z</when></gx:TimeStamp></LookAt>
                <Point><coordinates>8.5,47.4</coordinates></Point></Placemark>
                <Placemark><atom:author><atom:name>Harbour office</atom:name></atom:author>
                <TimeStamp><when>2026-03-14T09:30:00Z</when></TimeStamp>
                <Point><coordinates>8.6,47.5</coordinates></Point></Placemark></kml>""".getBytes(UTF_8));

        assertThat(positions(log)).containsExactly("2026-03-14T09:30:00Z 47.5 8.6");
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
                .containsExactly(new ReadingReport.SetAsideRow("13.csv.gz", 3, SetAsideReason.BAD_TIME, "never"));
        assertThat(log.report().skipped()).containsExactly("README.txt");
    }

    @Test
    void aReportSurvivesJsonAndHasWordsInEachLanguage() {
        for (String text : List.of(DMA, FLIGHTRADAR, OPENSKY, GPX, KML, NMEA)) {
            ReadingReport report = read(text).report();

            assertThat(Json.MAPPER.readValue(Json.MAPPER.writeValueAsString(report), ReadingReport.class))
                    .isEqualTo(report);
            assertThat(new Messages(Language.AR, ZoneOffset.UTC)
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
                .forEach(constant -> assertThat(Messages.ENGLISH.show(constant)).isNotEmpty());
    }

    @Test
    void aHiddenSheetIsPassedOverAndNamed() {
        Map<String, byte[]> parts = Workbooks.parts(Workbooks.POSITIONS, Workbooks.HEADINGS);
        String sheets = new String(parts.get("xl/workbook.xml"), UTF_8)
                .replace("</sheets>", "<sheet name=\"Draft\" sheetId=\"2\" state=\"veryHidden\" r:id=\"a\"/></sheets>");
        parts.put("xl/workbook.xml", sheets.getBytes(UTF_8));

        ReadingReport report = read(SavedAs.zip(parts)).report();

        assertThat(report.files()).extracting(FileReading::name).containsExactly("Data");
        assertThat(report.hiddenSheets()).containsExactly("Draft");
    }
}
