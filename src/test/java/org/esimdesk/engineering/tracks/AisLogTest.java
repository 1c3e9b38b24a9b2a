package org.esimdesk.engineering.tracks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.esimdesk.engineering.tracks.reading.PositionLog;
import org.esimdesk.engineering.tracks.report.FileReading;
import org.esimdesk.engineering.tracks.report.FileReading.LogNote;
import org.esimdesk.engineering.tracks.report.ReadingOptions;
import org.esimdesk.engineering.tracks.report.ReadingWarning;
import org.esimdesk.testing.AisSentences;
import org.esimdesk.testing.Refusals;
import org.esimdesk.testing.SampleLogs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AisLogTest extends Logs {

    private static final int TERN = 999_000_101;
    private static final String REPORT = AisSentences.position(1, TERN, 57.7, -10.9, 5);
    private static final String FIX = SampleLogs.sentence("GPRMC,093000,A,5406.000,N,01330.000,W,3.0,90.0,140326,,,A");

    private PositionLog lines(ReadingOptions options, String... lines) {
        return read(String.join("\r\n", lines), options);
    }

    private static String report(int second) {
        return AisSentences.position(1, TERN, 57.7, -10.9, second);
    }

    private static List<String> times(PositionLog log) {
        return positions(log).stream()
                .map(position -> position.substring(21, 29))
                .toList();
    }

    @Test
    void everyTypeOfReportGivesBackItsPlace() {
        Random random = new Random(169);
        for (int round = 0; round < 120; round++) {
            int type = List.of(1, 2, 3, 18, 19, 27).get(round % 6);
            int mmsi = 201_000_000 + random.nextInt(570_000_000);
            double latitude = 180 * random.nextDouble() - 90;
            double longitude = 360 * random.nextDouble() - 180;

            Track track = read("1773480600 " + AisSentences.position(type, mmsi, latitude, longitude, 0))
                    .tracks()
                    .get(0);

            assertThat(track.id()).isEqualTo(String.valueOf(mmsi));
            assertThat(track.latitude(0)).isCloseTo(latitude, within(type == 27 ? 1e-3 : 1e-6));
            assertThat(track.longitude(0)).isCloseTo(longitude, within(type == 27 ? 1e-3 : 1e-6));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\\s:r1,c:1773480605*72\\%s",
                "\\c:1773480605000\\%s",
                "1773480605,%s",
                "1773480605.000 %s",
                "2026-03-14T09:30:05Z %s",
                "[2026-03-14 11:30:05 +0200] %s",
                "14/03/2026,09:30:05,%s",
                "Skagen;2026-03-14 09:30:05;%s",
                "20260314093005 %s",
                "%s,1773480605",
                "%s,d-109,S2105,t093005.00,T05.137,r003669946,1773480605",
                "%s 2026-03-14 09:30:05",
                "%s\t14-Mar-2026 09:30:05",
                "2026-03-14 09:30:00\n%s",
                "$GPZDA,093000,14,03,2026,00,00*42\n%s",
                "%s\n$GPZDA,093010,14,03,2026,00,00*43",
                "$PGHP,1,2026,3,14,9,30,5,0,219,,1,1,00*27\n%s"
            })
    void theTimeComesFromATagAStampOrAClockNearby(String line) {
        assertThat(positions(read(line.formatted(REPORT))))
                .containsExactly("999000101 2026-03-14T09:30:05Z 57.7 -10.9");
    }

    @Test
    void aReportTakesTheMinuteThatFitsBetweenTheBaseStationsClocks() {
        PositionLog log = lines(
                SHIP,
                report(48),
                AisSentences.baseStation(2_190_001, "2026-03-14T09:29:55"),
                report(54),
                report(2),
                AisSentences.baseStation(2_190_002, "2007-01-01T00:00:00"),
                AisSentences.baseStation(2_190_001, "2026-03-14T09:30:05"),
                report(30),
                report(10));

        assertThat(times(log)).containsExactly("09:29:48", "09:29:54", "09:30:02", "09:30:30", "09:31:10");
        assertThat(log.report().warnings()).isEmpty();
    }

    @Test
    void clocksFarApartBringAWarningAndThenNoTimeAtAll() {
        String first = AisSentences.baseStation(2_190_001, "2026-03-14T09:30:00");
        PositionLog log = lines(
                SHIP,
                first,
                report(5),
                AisSentences.baseStation(2_190_001, "2026-03-14T09:50:00"),
                report(7),
                AisSentences.baseStation(2_190_001, "2026-03-15T09:50:00"));

        assertThat(log.report().warnings())
                .extracting(ReadingWarning::doubt)
                .containsExactly(ReadingWarning.Doubt.ROUGH_TIMES);
        assertThat(setAside(log)).containsExactly("4 NO_TIME");
    }

    @Test
    void withNoTimeItSaysSo() {
        assertThat(Refusals.code(() -> read(REPORT))).isEqualTo("log-ais-no-times");
        assertThat(Refusals.code(() -> read("09:30:05 " + REPORT))).isEqualTo("log-date-needed");
        assertThat(times(read("09:30:05 " + REPORT, SHIP.with("date", "2026-03-14"))))
                .containsExactly("09:30:05");
    }

    @Test
    void particularsComeFromMessagesWhosePartsAreMixed() throws IOException {
        List<String> tern = AisSentences.voyage(TERN, "TERN", 9_999_993, "ZZ1", "1");
        List<String> gull = AisSentences.voyage(TERN + 1, "GULL", 0, "", "2");
        List<String> yacht = AisSentences.classB(TERN + 2, "AUK", "ZZ3");
        PositionLog log = lines(
                SHIP,
                "1773480600 " + REPORT,
                tern.get(0),
                gull.get(0),
                tern.get(1),
                gull.get(1),
                gull.get(1),
                yacht.get(0),
                yacht.get(1),
                AisSentences.position(3, TERN + 1, 1, 1, 1),
                AisSentences.position(18, TERN + 2, 1, 1, 1),
                AisSentences.position(19, TERN + 3, 1, 1, 1));
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        PackedTracks.write(log.tracks(), packed);
        List<ShipParticulars> ships = new ArrayList<>();
        PackedTracks.read(new ByteArrayInputStream(packed.toByteArray()), track -> ships.add(track.particulars()));

        assertThat(ships)
                .containsExactly(
                        new ShipParticulars("TERN", "9999993", "ZZ1", "70", 94),
                        new ShipParticulars("GULL", null, null, "70", 94),
                        new ShipParticulars("AUK", null, "ZZ3", "36", 12),
                        new ShipParticulars("CLASS B", null, null, "37", 12));
        assertThat(log.tracks().get(0).aliases()).containsExactly("9999993", "TERN", "ZZ1");
        assertThat(reading(log).remarks()).contains(new FileReading.Remark(LogNote.AIS_BROKEN, 1, 6));
    }

    @Test
    void whatIsNoShipOrNoFixIsCountedApart() {
        PositionLog log = lines(
                SHIP,
                "1773480600 " + REPORT,
                AisSentences.aidToNavigation(992_190_001),
                AisSentences.position(1, 992_190_002, 1, 1, 1),
                AisSentences.position(1, 2_190_001, 1, 1, 1),
                AisSentences.position(1, TERN, 91, 181, 60),
                report(61),
                REPORT.replace(",A,", ",B,"),
                REPORT.substring(0, 40));

        assertThat(log.tracks()).hasSize(1);
        assertThat(reading(log).remarks()).contains(new FileReading.Remark(LogNote.AIS_NOT_SHIPS, 3, 2));
        assertThat(setAside(log)).containsExactly("5 NO_FIX", "6 SIMULATED", "7 BAD_CHECKSUM", "8 CUT_SHORT");
    }

    @Test
    void aLogWithItsOwnFixesIsTheOwnShipsUnlessTheTrafficIsChosen() {
        String voided = SampleLogs.sentence("GPRMC,092959,V,,,,,,,140326,,,N");
        PositionLog own = lines(SHIP, "1773480590 " + report(50), voided, FIX, REPORT);

        assertThat(positions(own)).containsExactly("2026-03-14T09:30:00Z 54.1 -13.5");
        assertThat(setAside(own)).containsExactly("2 NO_FIX");
        assertThat(own.report().alternatives()).containsExactly(new ReadingWarning.OptionAnswer("ais", "traffic"));
        assertThat(positions(lines(SHIP.with("ais", "traffic"), FIX, REPORT)))
                .containsExactly("999000101 2026-03-14T09:30:05Z 57.7 -10.9");
    }

    @Test
    void theOwnShipsReportsCanBeTakenAlone() {
        String own = "!"
                + SampleLogs.sentence(AisSentences.position(1, TERN + 1, 1, 2, 0)
                                .replaceAll("^!|\\*..$", "")
                                .replace("VDM", "VDO"))
                        .substring(1);
        String text = "1773480600 " + own + "\n1773480605 " + REPORT;

        assertThat(read(text).tracks()).hasSize(2);
        assertThat(read(text, SHIP.with("ais", "own-ship")).tracks())
                .extracting(Track::id)
                .containsExactly("999000102");
    }

    @Test
    void aLineThatWasCutShortIsNotTrustedWhereTheOthersHaveChecksums() {
        String high = SampleLogs.sentence("GPGGA,093001,5406.000,N,01330.000,W,1,08,0.9,10668.0,M,,M,,");
        String cut = high.substring(0, high.indexOf("68.0"));

        assertThat(setAside(lines(AIRCRAFT, cut, FIX))).containsExactly("1 CUT_SHORT");
        assertThat(setAside(read((FIX + "\n" + high).replaceAll("\\*..", "")))).isEmpty();
        assertThat(setAside(lines(AIRCRAFT, FIX, high.replaceAll("\\*..", ""), high.replaceAll("\\*..", ""))))
                .isEmpty();
    }
}
