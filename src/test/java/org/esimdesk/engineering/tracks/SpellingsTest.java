package org.esimdesk.engineering.tracks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.esimdesk.engineering.tracks.reading.PositionLog;
import org.esimdesk.engineering.tracks.report.FileReading;
import org.esimdesk.engineering.tracks.report.FileReading.LogNote;
import org.esimdesk.engineering.tracks.report.LogLimits;
import org.esimdesk.engineering.tracks.report.ReadingOptions;
import org.esimdesk.engineering.tracks.report.ReadingReport;
import org.esimdesk.shared.fields.Names;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.testing.Refusals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpellingsTest extends Logs {

    private String only(String text) {
        return String.join(", ", positions(read(text)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-03-14T13:30:00+04:00",
                "2026-03-14 04:30:00.000000-05",
                "2026-03-14 09:30:00 +0000 UTC",
                "2026/3/14 9:30 GMT",
                "14.03.2026 09.30",
                "3/14/26 9:30 AM",
                "14/03/2026, 1:30:00 p.m. UTC+4",
                "14-Mar-26 09:30",
                "March 14th, 2026 at 9:30 am",
                "Sat, 14 Mar 2026 09:30:00 GMT",
                "Sat Mar 14 09:30:00 UTC 2026",
                "14 mars 2026 à 09h30",
                "14 de marzo de 2026 09:30",
                "14 марта 2026 г. 12:30 MSK",
                "١٤ مارس ٢٠٢٦ ٩:٣٠ ص",
                "2026年3月14日 09:30",
                "2026-03-14 10:30 CET",
                "2026-03-14T10:30+01:00[Europe/Oslo]",
                "20260314T093000Z",
                "20260314093000",
                "1773480600",
                "1773480600000",
                "1.773480600E+09",
                "46095.3958333333",
                "09:30:00 14/03/2026",
                "14/Mar/2026 09:30"
            })
    void readsATime(String time) {
        assertThat(only("time;lat;lon\n" + time + ";1;2")).isEqualTo("2026-03-14T09:30:00Z 1.0 2.0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Date;Time                   | 14/03/2026;09:30:00
            Date;Time                   | 20260314;093000
            Date;Time                   | 2026-03-14 00:00:00;09:30
            Date;Time                   | 14 March;2026-03-14T09:30Z
            Date;Heure (UTC+1)          | 14 mars 2026;10:30
            Local time;Time UTC         | 2026-03-14 13:30;2026-03-14 09:30
            Time (Asia/Muscat)          | 2026-03-14 13:30
            Time;Time zone              | 2026-03-14 15:00;+05:30
            Дата и время                | 14.03.2026 09:30
            Time / الوقت                | 2026-03-14 09:30
            """)
    void readsATimeFromItsColumns(String header, String cells) {
        assertThat(only(header + ";lat;lon\n" + cells + ";1;2")).isEqualTo("2026-03-14T09:30:00Z 1.0 2.0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            lat;lon                       | 57°26.4' N;010°32'24" W
            Latitud;Longitud              | 57,44 N;10,54 O
            Широта;Долгота                | 57°26,4′ с.ш.;10,54° з.д.
            纬度;经度                      | 北纬57度26分24秒;西经10.54
            خط العرض;خط الطول             | ٥٧٫٤٤;−١٠٫٥٤
            lat;lon                       | 5.744e1;10.54-
            lat;N/S;lon;E/W               | 57.44;N;10.54;W
            Lat (°N);Lon (°W)             | 57.44;10.54
            Position                      | 57,44 -10,54
            Position                      | 57,44,-10,54
            Position                      | 57°26.4' N 10°32.4' W
            Position (lon, lat)           | -10.54, 57.44
            geometry                      | POINT (-10.54 57.44)
            """)
    void readsAPlace(String header, String cells) {
        assertThat(only("time;" + header + "\n1773480600;" + cells)).endsWith("Z 57.44 -10.54");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            altitude_m         | 10,668      | 10668.0m
            Altitude in feet   | 35 000      | 10668.0m
            alt                | FL350       | 10668.0m
            alt (m)            | 35000 ft    | 10668.0m
            Высота, км         | 10.668      | 10668.0m
            frequency          | 28.3        | 28300.0MHz
            frequency          | 28,300,000  | 28300.0MHz
            Fréquence [GHz]    | 28,300      | 28300.0MHz
            tx_power_dbm       | 40          | 10.0dBW
            Power (W)          | 100         | 20.0dBW
            Power (W)          | 0           | OFF
            TX                 | Oui         | ON
            muted              | TRUE        | OFF
            حالة الإرسال       | لا          | OFF
            """)
    void readsAValueInItsUnit(String heading, String cell, String value) {
        assertThat(only("time;lat;lon;" + heading + "\n1773480600;1.5;2.5;" + cell))
                .endsWith("2.5 " + value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time     | 07/09/2021 10:00      | dateOrder     | month-first  | 2021-07-09T10:00:00Z 1.0 2.0
            time     | 2026-07-01 12:00 CET  | zone          | Europe/Paris | 2026-07-01T10:00:00Z 1.0 2.0
            ts;alt   | 1773480600;1000       | altitudeUnit  | feet         | 304.8m
            ts;freq  | 1773480600;1450       | frequencyUnit | mhz          | 1450.0MHz
            ts;power | 1773480600;0          | powerUnit     | dbm          | -30.0dBW
            ts;alt_m | 1773480600;1,500      | decimalSign   | comma        | 1.5m
            """)
    void asksWhatIsAmbiguousAndTakesTheAnswer(String header, String cells, String option, String answer, String read) {
        String text = "lat;lon;" + header + "\n1;2;" + cells;

        assertThat(Refusals.of(() -> read(text)).errors().get(0).field()).isEqualTo(option);
        assertThat(Refusals.choices(() -> read(text))).contains(answer).hasSizeGreaterThan(1);
        assertThat(Messages.ENGLISH.has("log-question." + Names.kebab(option))).isTrue();
        assertThat(positions(read(text, ReadingOptions.NONE.with(option, answer)))
                        .get(0))
                .endsWith(read);
    }

    @Test
    void theLastRowMaySettleTheDateOrderThatAPreviewLeavesOpen() {
        String text =
                HEADER + "A,03/04/2026 10:00,1,2\n".repeat(LogLimits.PREVIEW_ROWS + 5) + "A,03/13/2026 10:00,1,2\n";

        ReadingReport preview = PositionLog.preview(file(text.getBytes(UTF_8)), SHIP);

        assertThat(preview.whole()).isFalse();
        assertThat(preview.rows()).isEqualTo(LogLimits.PREVIEW_ROWS);
        assertThat(preview.files().get(0).has(LogNote.DATE_ORDER_OPEN)).isTrue();
        assertThat(read(text).report().from()).isEqualTo("2026-03-04T10:00:00Z");
    }

    @Test
    void localTimesNeedAZoneAndAChangeOfClocksIsNotGuessed() {
        String text = "Local time,lat,lon\n2026-10-25 01:30,1,2\n2026-10-25 02:30,1,2\n";
        PositionLog log = read(text, SHIP.with("zone", "Oslo"));

        assertThat(Refusals.code(() -> read(text))).isEqualTo("log-zone-needed");
        assertThat(positions(log)).containsExactly("2026-10-24T23:30:00Z 1.0 2.0");
        assertThat(setAside(log)).containsExactly("3 CLOCK_CHANGE");
    }

    @Test
    void theUserMayNameAColumn() {
        String text = "Zeit,Breite,lon\n1773480600,1,2";

        assertThat(Refusals.code(() -> read(text))).isEqualTo("columns-missing");
        assertThat(positions(read(
                        text,
                        SHIP.with("column", "time=Zeit")
                                .with("column", "latitude=breite")
                                .with("terminal", "T"))))
                .containsExactly("T 2026-03-14T09:30:00Z 1.0 2.0");
    }

    @Test
    void aValueThatCannotBeUsedIsNotedAndItsPositionKept() {
        PositionLog log = read("time,lat,lon,alt,tx,power (dBW/Hz)\n1773480600,1,2,12,perhaps,-66", SHIP);

        assertThat(positions(log)).containsExactly("2026-03-14T09:30:00Z 1.0 2.0");
        assertThat(reading(log).remarks())
                .extracting(FileReading.Remark::note)
                .containsExactly(LogNote.VALUES_UNREAD, LogNote.ALTITUDE_UNUSED);
        assertThat(reading(log).unusedColumns()).containsExactly("power (dBW/Hz)");
    }
}
