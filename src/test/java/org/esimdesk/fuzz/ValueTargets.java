package org.esimdesk.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.esimdesk.cases.report.InterferenceReport;
import org.esimdesk.engineering.stations.Emission;
import org.esimdesk.engineering.stations.Station;
import org.esimdesk.shared.fields.Binder;
import org.esimdesk.shared.fields.FormData;
import org.esimdesk.shared.fields.InputFormat;
import org.esimdesk.shared.parsing.Coordinates;
import org.esimdesk.shared.parsing.Curves;
import org.esimdesk.shared.parsing.Dates;
import org.esimdesk.shared.parsing.Frequencies;
import org.esimdesk.shared.parsing.Numbers;
import org.esimdesk.shared.parsing.Times;
import org.esimdesk.shared.parsing.Zones;
import org.esimdesk.shared.parties.Administrations;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.values.Curve;
import org.esimdesk.shared.values.Frequency;
import org.esimdesk.testing.Refusals;
import org.esimdesk.web.forms.RequestReader;
import org.esimdesk.web.search.SearchQuery;

/** What people type and programs send. A value that is accepted must be in its range, or read back as it is written. */
final class ValueTargets {
    private static final ZoneId OSLO = ZoneId.of("Europe/Oslo");

    private static final String STATION = """
            {"kind": "aeronautical", "satelliteLongitudeDeg": -1.0, "minElevationDeg": 5, "stationsPerBeam": 3,
             "antenna": {"peakGainDbi": 37.5, "efficiency": 0.7, "pattern": [[0, 37.5], [10, 4], [180, -10]]},
             "receiveBands": [{"fromMhz": 17700, "toMhz": "18,2 GHz"}], "fuselageLoss": "0; 3.5\\n90; 35",
             "emissions": [{"designator": "6M00G7W--", "centreMhz": 28400, "minDensityDbwHz": -80,
              "maxDensityDbwHz": -5.8e1, "spectrum": [[28400, 0], [28406, -30]]}]}""";

    private static final String REPORT = """
            {"title": "Errors on a link", "description": "Bursts\\nat dawn", "frequencyMhz": "28,3 GHz",
             "observedFrom": "14 Mar 2026 9:30", "victim": {"service": "fixed", "latitude": "57°26.4' N", "longitude": 10.54}}""";

    private ValueTargets() {}

    static List<Target> all() {
        return List.of(
                text(
                        "coordinates",
                        600,
                        ValueTargets::coordinate,
                        "57°26.4′ N",
                        "-57,44",
                        "57N2624",
                        "٥٧٫٤٤ شمال",
                        "010E32",
                        "10 32 24 з.д."),
                text(
                        "times",
                        300,
                        ValueTargets::time,
                        "2026-03-14T09:30:00.5+01:00",
                        "14/03/2026 9:30 pm",
                        "14 mars 2026 09h30 CET"),
                text("dates", 300, ValueTargets::date, "2026-03-14", "14.03.2026", "March 14, 2026", "14 марта 2026"),
                text("zones", 60, ValueTargets::zone, "UTC+5:30", "(GMT-4)", "Asia/Muscat", "msk"),
                text("frequencies", 400, ValueTargets::frequency, "28,3 GHz", "28 300.5", "28300000 кГц", "6 MHz"),
                text("numbers", 400, ValueTargets::number, "1 234 567,5", "-0.25", "١٢٫٥", "1'000"),
                text(
                        "curves",
                        300,
                        ValueTargets::curve,
                        "Angle;Gain\n0;37,5\n1e1;4 dBi\n180;-10",
                        "\"0\",\"1.5\"\n\"2\",\"3\""),
                text("parties", 60, ValueTargets::party, "NOR", "Denmark", "Égypte"),
                text("designators", 400, ValueTargets::designator, "6M00G7W--", "500K", "1g00 d7wet", "H100"),
                text(
                        "search",
                        300,
                        ValueTargets::search,
                        "AB-12/x ferry Læsø",
                        "والسفينة 东方之星 Волга",
                        "a b c d e f g h i j k l m n o p q r s t u v w x y z 1 2 3 4 5 6"),
                json("station", Station.class, InputFormat.PROGRAM, STATION),
                json("report", InterferenceReport.class, InputFormat.person(OSLO), REPORT));
    }

    static List<byte[]> bytes(String... texts) {
        return Stream.of(texts).map(text -> text.getBytes(UTF_8)).toList();
    }

    private static Target text(String name, int rounds, Consumer<String> read, String... seeds) {
        return new Target(name, rounds, bytes(seeds), (input, scratch) -> read.accept(new String(input, UTF_8)));
    }

    private static <R extends Record> Target json(String name, Class<R> type, InputFormat format, String seed) {
        return new Target(name, 300, bytes(seed), (input, scratch) -> {
            R read = Binder.bind(type, RequestReader.jsonFile(new ByteArrayInputStream(input)), format);
            assertThat(again(() -> Binder.bind(type, FormData.of(read, format), format)))
                    .isEqualTo(read);
        });
    }

    /** A refusal of what we wrote ourselves is a fault. */
    private static <T> T again(Supplier<T> read) {
        return assertDoesNotThrow(read::get);
    }

    private static void coordinate(String text) {
        try {
            assertThat(Coordinates.latitude(text).degrees()).isBetween(-90.0, 90.0);
        } catch (Refusal noLatitude) {
            assertThat(Refusals.said(noLatitude)).isNotBlank();
            assertThat(Coordinates.longitude(text).degrees()).isBetween(-180.0, 180.0);
        }
    }

    private static void time(String text) {
        Instant time = Times.read(text, OSLO);
        assertThat(time).isBetween("1949-12-31T00:00:00Z", "2201-01-02T00:00:00Z");
    }

    private static void date(String text) {
        LocalDate date = Dates.read(text);
        assertThat(date.getYear()).isBetween(1950, 2200);
    }

    private static void zone(String text) {
        ZoneId zone = Zones.read(text);
        assertThat(again(() -> Zones.meanings(zone.getId()))).contains(zone);
    }

    private static void frequency(String text) {
        Frequency frequency = Frequencies.frequency(text);
        assertThat(again(() -> Frequencies.bandwidth(Frequencies.write(frequency.mhz())))
                        .hertz())
                .isEqualTo(frequency.hertz());
    }

    private static void number(String text) {
        BigDecimal number = Numbers.read(text, -1e9, 1e9);
        assertThat(again(() -> Numbers.read(Numbers.write(number), -1e9, 1e9))).isEqualByComparingTo(number);
    }

    private static void curve(String text) {
        Curve curve = Curves.read(text);
        assertThat(again(() -> Curves.read(Curves.write(curve)))).isEqualTo(curve);
    }

    private static void party(String text) {
        assertThat(Administrations.read("", text).id()).isNotBlank();
    }

    private static void designator(String text) {
        Emission emission = new Emission(text, Frequency.ofMhz(28_500), -80, -60, null);
        emission.check();
        assertThat(emission.bandwidthHz()).isPositive().isLessThanOrEqualTo(2e9);
    }

    /** Terms go into a LIKE unescaped. */
    private static void search(String text) {
        assertThat(SearchQuery.of(text).terms()).noneMatch(term -> term.isEmpty() || term.matches("(?s).*[%_\\\\ ].*"));
    }
}
