package org.esimdesk.testing;

/** A few positions in each layout and format. */
public final class SampleLogs {
    public static final String DMA = """
            # Timestamp,Type of mobile,MMSI,Latitude,Longitude,IMO,Callsign,Name,ETA
            07/09/2021 10:00:00,Class A,219000001,57.1,10.9,Unknown,OX1,TERN,22/07/2023 11:00:00
            07/09/2021 10:00:10,Class A,219000001,91.0,0.0,Unknown,OX1,TERN,
            """;
    public static final String FLIGHTRADAR = """
            Timestamp,UTC,Callsign,Position,Altitude,Speed,Direction
            1773480600,2026-03-14T09:30:00Z,,"52.1,179.99",37000,450,90
            1773480610,2026-03-14T09:30:10Z,TST1,"52.1,-179.98",37000,450,90
            """;
    public static final String OPENSKY = """
            time,icao24,lat,lon,callsign,baroaltitude,geoaltitude,lastposupdate
            1773480600,4e1234,51.5,-0.4,TST1  ,10668.0,10843.26,1773480599.5
            1773480610,4e1234,51.51,-0.4,TST1  ,10668.0,,1773480609.5
            1773480640,4e1234,51.51,-0.4,TST1  ,,,1773480609.5
            """;
    public static final String GPX = """

            <?xml version="1.0" encoding="UTF-8"?>
            <gpx xmlns="http://www.topografix.com/GPX/1/1"><metadata><name>Trip</name><time>2020-01-01T00:00:00Z</time></metadata>
            <wpt lat="1" lon="1"><name>Home</name></wpt>
            <trk><name>Tern &amp; Co</name><trkseg>
            <trkpt lon="10.9" lat="57.1"><ele>2.5</ele><time>2026-03-14T10:30:00+01:00</time><name>A</name></trkpt>
            <trkpt lat="57.2" lon="10.9"/>
            <trkpt lat="57.1" lon="10.9"><time>2026-03-14T09:31:00Z</time><fix>none</fix></trkpt>
            </trkseg></trk></gpx>
            """;
    public static final String KML = """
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
    public static final String NMEA = String.join(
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

    public static final String AIS = String.join(
            "\n",
            AisSentences.baseStation(2_190_001, "2026-03-14T09:30:00"),
            AisSentences.position(1, 999_000_101, 57.7, 10.9, 5),
            String.join("\n", AisSentences.voyage(999_000_101, "TERN", 9_999_993, "ZZ1", "3")),
            AisSentences.tagBlock("s:r1,c:1773480610") + AisSentences.position(19, 999_000_102, 57.5, 10.7, 10),
            "2026-03-14 09:30:20 " + AisSentences.position(27, 999_000_103, 57.5, 10.7, 0),
            sentence("PGHP,1,2026,3,14,9,30,30,0,219,,1,1,00"),
            AisSentences.position(18, 999_000_104, 57.5, 10.7, 30),
            AisSentences.classB(999_000_104, "GULL", "ZZ4").get(1) + ",r1,1773480640");

    public static final String GEOJSON = """
            {"type":"FeatureCollection","name":"layer","features":[
            {"type":"Feature","geometry":{"type":"Point","coordinates":[10.9,57.7]},"properties":{"time":1773480600,"name":"Tern"}},
            {"type":"Feature","geometry":{"type":"Polygon","coordinates":[[[1,1],[1,2],[2,2],[1,1]]]},"properties":{"name":"Zone"}},
            {"type":"Feature","geometry":{"type":"LineString","coordinates":[[7,54.5,3],[7.01,54.5,4]]},
             "properties":{"coordTimes":["2026-03-14T09:30:00Z","2026-03-14T09:40:00Z"],"name":"Gull"}}]}""";

    public static final String TRACE = """
            {"icao":"f00001","r":"ZZ-TST","timestamp":1773480600.5,"trace":[
            [0,48.0,8.0,"ground",0,0,1,0,{"type":"adsb_icao","flight":"TST1  ","nav_modes":["vnav"]}],
            [600.25,48.1,8.1,10000,250,63,0,0,null,"adsb_icao",10100,null,240,0],
            [660,48.15,8.15,11000,250,63,8,0,null]]}""";

    public static String sentence(String body) {
        return "$%s*%02X".formatted(body, body.chars().reduce(0, (sum, c) -> sum ^ c));
    }

    private SampleLogs() {}
}
