package org.esimdesk.engineering.tracks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.esimdesk.engineering.tracks.reading.PositionLog;
import org.esimdesk.engineering.tracks.report.ReadingOptions;
import org.esimdesk.testing.Refusals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each kind of misreading, under other headings. In the tables, a semicolon parts cells and a tilde parts rows. */
class OtherHeadingsTest extends Logs {

    private PositionLog table(String header, String rows, ReadingOptions options) {
        return read(header + "\n" + rows.replace("~", "\n"), options.at(NOW));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Timestamp GMT;UTC offset              | 2026-03-14 09:30;+8
            time;tz                               | 2026-03-14T09:30Z;Asia/Tokyo
            time;tz                               | 1773480600;9
            Time;Local time;Time zone             | 2026-03-14 09:30;2026-03-14 17:30;8
            Date (UTC);Time (local);Zone          | 2026-03-14;23:30;-10:00
            Local date;UTC time;UTC offset        | 2026-03-13;09:30;-10
            Date (LT);Time (LT);Date (UTC);UTC    | 2026-03-13;23:30;2026-03-14;09:30
            Date;Time (UTC);Time (ship)           | 2026-03-14;09:30;11:30
            Time (WIB)                            | 2026-03-14 16:30
            time_jst                              | 2026-03-14 18:30
            timestamp_utc_plus_8                  | 2026-03-14 17:30
            Time [-03]                            | 2026-03-14 06:30
            Time +0530                            | 2026-03-14 15:00
            Time (UTC+5.5)                        | 2026-03-14 15:00
            Time (America/New_York)               | 2026-03-14 05:30
            Time (Beijing time)                   | 2026-03-14 17:30
            北京时间                               | 2026-03-14 17:30
            Время (МСК)                           | 14.03.2026 12:30
            Heure de Paris                        | 14/03/2026 10:30
            Date (GMT+2);Time                     | 14/03/2026;11:30
            Time;UTC offset (min)                 | 2026-03-14 11:30;120
            Time;gmt_offset                       | 2026-03-14 04:30;-18000
            Time;Time zone                        | 2026-03-14 15:00;5,5
            Time;Time zone                        | 2026-03-14 11:30;02:00
            Time;Time zone                        | 2026-03-14 11:30;+0200
            Time;Time zone                        | 2026-03-14 19:30;AEST
            Time;ZD                               | 2026-03-14 04:30;+5
            Date (YYMMDD);Time (hhmmss)           | 260314;093000
            Date (DDMMYY);Time                    | 140326;09:30
            Date (MM.DD.YYYY);Time                | 03.14.2026;09:30
            Date (AA/MM/JJ);Heure                 | 26/03/14;09:30
            Time (yyMMddHHmmss)                   | 260314093000
            Date;Time;                            | 03/13/2026;09:30;PM~03/14/2026;09:30;AM
            GPS time (s since 1980)               | 1457515818
            gps_time                              | 1773480600
            Departure time;Report time;ETA time   | 2026-03-01 00:00;2026-03-14 09:30;2026-03-20 00:00
            PositionTimestampUtc                  | 2026-03-14 09:30
            time;timestamp                        | 12.5;1773480600
            """)
    void aTimeIsReadInTheZoneAndOrderThatTheFileStates(String header, String cells) {
        assertThat(positions(table("lat;lon;" + header, "1;2;" + cells.replace("~", "~1;2;"), SHIP)))
                .last()
                .isEqualTo("2026-03-14T09:30:00Z 1.0 2.0");
    }

    @Test
    void aHeadingsPatternSettlesTheDayAndTheMonth() {
        assertThat(positions(table("Time (MM/DD/YYYY hh:mm);lat;lon", "03/04/2026 09:30;1;2", SHIP)))
                .containsExactly("2026-03-04T09:30:00Z 1.0 2.0");
    }

    @Test
    void aTitleMayGiveTheZone() {
        assertThat(positions(table("All times are in UTC+8\ntime;lat;lon", "2026-03-14 17:30;1;2", SHIP)))
                .containsExactly("2026-03-14T09:30:00Z 1.0 2.0");
    }

    @Test
    void timesOfDayFollowEachOtherThroughMidnight() {
        assertThat(positions(table("time;lat;lon", "23:59;1;2~00:01;1;2", SHIP.with("date", "2026-03-14"))))
                .containsExactly("2026-03-14T23:59:00Z 1.0 2.0", "2026-03-15T00:01:00Z 1.0 2.0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ;Lat;;Lon                                      | S;33.8;W;71.9
            Lat;Hem;Lon;Hem                                | 33.8;South;71.9;West
            Lat;Lon;NS;EW                                  | 33.8;71.9;S;W
            Lat;Lon;Quadrant                               | 33.8;71.9;SW
            latitude;lat_indicator;longitude;lon_indicator | 33.8;S;71.9;W
            Широта;;Долгота;                               | 33,8;ю.ш.;71,9;з.д.
            Lat;;;Lon;;                                    | 33;48;S;71;54;W
            Latitude;Latitude;Longitude;Longitude          | -33;48.0;-71;54.0
            lat_deg;lon_deg;lat_min;lon_min                | -33;-71;48;54
            Lat °;Lat ';Lat ";Lon °;Lon ';Lon "            | -33;48;0;-71;54;0
            LatDeg;LatMin;LatSec;LonDeg;LonMin;LonSec      | -33;48;0;-71;54;0
            Latitude;Minutes;Longitude;Minutes             | -33;48;-71;54
            lat;N/S;lon;E/W                                | 3348.000;S;07154.000;W
            Lat (ddmm.mm);Lon (dddmm.mm)                   | -3348.00;-7154.00
            latitudeE7;longitudeE7                         | -338000000;-719000000
            lat;lon                                        | -33.8;288.1
            sat_lon;ship_lat;ship_lon                      | -30;-33.8;-71.9
            dest_lat;dest_lon;lat;lon                      | 1;2;-33.8;-71.9
            Lat;Lon;Vessel latitude;Vessel longitude       | 1;2;-33.8;-71.9
            卫星经度;船舶纬度;船舶经度                        | -30;-33.8;-71.9
            Location;Position                              | Valparaíso;-33.8,-71.9
            geometry                                       | [-71.9, -33.8]
            Position (x, y)                                | -71.9 -33.8
            lnglat                                         | -71.9,-33.8
            coordinates                                    | 71.9 W 33.8 S
            """)
    void aPlaceIsReadFromAllOfItsColumns(String header, String cells) {
        assertThat(positions(table("time;" + header, "1773480600;" + cells, SHIP)))
                .containsExactly("2026-03-14T09:30:00Z -33.8 -71.9");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Altitude (hundreds of feet)          | 350           | 10668.0m
            Alt x100 ft                          | 350           | 10668.0m
            alt_100ft                            | 350           | 10668.0m
            Altitude (ft/100)                    | 350           | 10668.0m
            Alt (kft)                            | 35            | 10668.0m
            Altitude (1000 ft)                   | 35.0          | 10668.0m
            FL                                   | 350           | 10668.0m
            alt_mm                               | 10668000      | 10668.0m
            GPS altitude (ft);Baro altitude (ft) | 0;35000       | 10668.0m
            altitude_geo_m;altitude_baro_ft      | ;35000        | 10668.0m
            Cabin altitude (ft);Altitude (ft)    | 7000;35000    | 10668.0m
            nav_altitude_mcp;alt_ft              | 2000;35000    | 10668.0m
            meters                               | 10668         | 10668.0m
            rx_freq;tx_freq                      | 18500;28300   | 28300.0MHz
            Downlink frequency;Frequency         | 18500;28300   | 28300.0MHz
            Frequency (Rx)                       | 18500         | 2.5
            Rx power (dBm);Tx power (dBm)        | -70;40        | 10.0dBW
            Power (mW)                           | 10000         | 10.0dBW
            Engine power (kW)                    | 0             | 2.5
            Carrier                              | off           | OFF
            Carrier                              | LH            | 2.5
            Transmission                         | automatic     | 2.5
            """)
    void aValueIsTheTerminalsOwnAndInItsScale(String header, String cells, String value) {
        assertThat(positions(table("time;lat;lon;" + header, "1773480600;1.5;2.5;" + cells, AIRCRAFT)))
                .singleElement()
                .asString()
                .endsWith(" " + value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Ship time;lat;lon                      | 2026-03-14 09:30;1;2                      | zone
            Time (PGT);lat;lon                     | 2026-03-14 09:30;1;2                      | zone
            Time PGT;lat;lon                       | 2026-03-14 09:30;1;2                      | zone
            Local date;Time (UTC);lat;lon          | 2026-03-14;09:30;1;2                      | zone
            Date;Local time;UTC;lat;lon            | 2026-03-15;05:30;21:30;1;2                | column
            Time;Zone;lat;lon                      | 2026-03-14 09:30;3;1;2                    | column
            Time;Timestamp;lat;lon                 | 2026-03-14 09:30;2026-03-14 12:30;1;2     | column
            time;lat;lon                           | 26.03.14 09:30;1;2                        | yearPlace
            GPSTime;lat;lon                        | 1457515818;1;2                            | epoch
            time;position                          | 1773480600;[10.9, 57.7]                   | coordinateOrder
            time;coords                            | 1773480600;10.9,57.7                      | coordinateOrder
            time;lat;lon;Wind                      | 1773480600;1;2;W                          | column
            time;lat;lon;Longitude (F2)            | 1773480600;1;2;-30                        | column
            time;lat;lon;Frequency                 | 1773480600;1;2;18500                      | column
            time;lat;lon;Carrier                   | 1773480600;1;2;N                          | column
            time;lat;lon;alt_m;Altitude (GPS, m)   | 1773480600;1;2;10668;35000                | column
            time;lat;lon;Radar altitude (ft)       | 1773480600;1;2;35000                      | column
            """)
    void whereTwoReadingsArePlausibleItAsks(String header, String cells, String option) {
        assertThat(Refusals.of(() -> table(header, cells, AIRCRAFT))
                        .errors()
                        .get(0)
                        .field())
                .isEqualTo(option);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id            | 1~2~3~4                                | ''
            Name          | WP a~WP b~WP c~WP d                    | ''
            id;Call sign  | a1;OX1~b7;OX1~c3;OX1~d9;OX1            | OX1
            mmsi;Name     | 2.19E+08;Tern~2.19E+08;Tern~2.19E+08;Tern~2.19E+08;Tern | Tern
            """)
    void aLabelOfEachRowIsNoTerminal(String header, String cells, String terminal) {
        String[] rows = cells.split("~", -1);
        String text = IntStream.range(0, rows.length)
                .mapToObj(i -> "%s;%d;57.%d;10".formatted(rows[i], 1_773_480_600 + 600 * i, 10 + i))
                .collect(Collectors.joining("~"));

        assertThat(table(header + ";time;lat;lon", text, SHIP).tracks())
                .extracting(Track::id)
                .containsExactly(terminal);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fleet_member_name | ''
            Terminal;Vessel   | Ka-100;
            Fahrzeug          | ''
            """)
    void twoVesselsAreToldApartOrAskedAbout(String header, String before) {
        String text = IntStream.range(0, 8)
                .mapToObj(i -> "%s%s;%d;57.%d;10"
                        .formatted(before, i % 2 == 0 ? "Tern" : "Gull", 1_773_480_600 + 600 * i, 10 + i % 2 * 5))
                .collect(Collectors.joining("~"));
        ReadingOptions options = SHIP;
        if (header.equals("Fahrzeug")) {
            assertThat(Refusals.choices(() -> table(header + ";time;lat;lon", text, SHIP)))
                    .containsExactly("terminal=Fahrzeug", "unused=Fahrzeug");
            options = SHIP.with("column", "terminal=Fahrzeug");
        }

        assertThat(table(header + ";time;lat;lon", text, options).tracks())
                .extracting(Track::id)
                .containsExactly("Tern", "Gull");
    }

    @Test
    void aTableWithNoHeaderIsReadByItsColumnsNumbers() {
        ReadingOptions numbered =
                SHIP.with("column", "time=#1").with("column", "latitude=#2").with("column", "longitude=#3");

        assertThat(positions(read("2026-03-14 09:30,1.5,2.5\n2026-03-14 09:40,1.5,2.5", numbered)))
                .hasSize(2);
    }

    @Test
    void aLongitudeBeyond180IsAFaultWhereOthersAreNegative() {
        assertThat(setAside(table("time;lat;lon", "1773480600;1;-2~1773480660;1;200", SHIP)))
                .containsExactly("3 OUT_OF_RANGE");
    }

    @Test
    void aTableMaySayThatAFixWasSimulated() {
        assertThat(setAside(table(
                        "time;lat;lon;Fix quality", "1773480600;1;2;1~1773480660;1;2;8~1773480720;1;2;Manual", SHIP)))
                .containsExactly("3 SIMULATED", "4 SIMULATED");
    }

    @Test
    void aShipsParticularsAreKeptFromATable() {
        PositionLog log = read("MMSI,BaseDateTime,LAT,LON,VesselName,IMO,CallSign,VesselType,Length\n"
                + "999000101,2026-03-14T09:30:00,1,2,,IMO0000000,,,\n"
                + "999000101,2026-03-14T09:31:00,1,2,TERN,IMO9999993,ZZ1,70.0,94.0\n");

        assertThat(log.tracks().get(0).particulars())
                .isEqualTo(new ShipParticulars("TERN", "9999993", "ZZ1", "70", 94));
    }

    /** Whatever the order of the columns, the satellite's and the receiver's values are never the terminal's. */
    @Test
    void theOrderOfTheColumnsNeverMatters() {
        List<String> columns = new ArrayList<>(List.of(
                "Time (local)=2026-03-14 17:30",
                "Time (UTC)=2026-03-14 09:30",
                "Time zone=8",
                "Longitude (satellite)=-30",
                "Lat=57.7",
                "Lon=10.9",
                "Rx frequency=18500",
                "Frequency=28300",
                "Cabin altitude (ft)=7000",
                "Altitude (100 ft)=350",
                "Carrier=LH",
                "mmsi=999000101"));
        Random random = new Random(169);
        for (int round = 0; round < 50; round++) {
            Collections.shuffle(columns, random);
            IntFunction<String> row = part ->
                    columns.stream().map(column -> column.split("=", -1)[part]).collect(Collectors.joining(";"));

            assertThat(positions(table(row.apply(0), row.apply(1), AIRCRAFT)))
                    .as(row.apply(0))
                    .containsExactly("999000101 2026-03-14T09:30:00Z 57.7 10.9 10668.0m 28300.0MHz");
        }
    }
}
