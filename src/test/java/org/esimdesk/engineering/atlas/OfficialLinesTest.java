package org.esimdesk.engineering.atlas;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esimdesk.engineering.atlas.OfficialLines.LineKind;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.testing.Refusals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class OfficialLinesTest {
    private static final Party DENMARK = new Party("DNK");
    private static final String SQUARE =
            "{\"type\": \"Polygon\", \"coordinates\": [[[6,56],[7,56],[7,57],[6,57],[6,56]]]}";
    private static final String LINE = "{\"coordinates\": [[7,56,0],[7,57,0]], \"type\": \"LineString\"}";

    private static OfficialLines read(String json, LineKind polygonsAre) {
        return OfficialLines.read("lines-1", DENMARK, new ByteArrayInputStream(json.getBytes(UTF_8)), polygonsAre);
    }

    private static String feature(String properties, String geometry) {
        return "{\"type\": \"Feature\", \"geometry\": " + geometry + ", \"properties\": {" + properties + "}}";
    }

    private static Atlas with(String json, LineKind polygonsAre) {
        return Atlas.builtIn().with(List.of(read(json, polygonsAre)));
    }

    private static String territories(Atlas atlas, double latitude, double longitude) {
        return atlas.at(latitude, longitude).territories().stream()
                .map(Area::code)
                .collect(Collectors.joining(" "));
    }

    @Test
    void limitsReplaceThatAdministrationsAlone() {
        Atlas atlas = with(feature("\"kind\": \"Limits\"", SQUARE), null);

        assertThat(territories(atlas, 56.5, 6.5)).isEqualTo("DNK");
        assertThat(territories(atlas, 55.68, 12.57)).isEmpty();
        assertThat(territories(atlas, 55.6, 13.0)).isEqualTo("SWE");
        assertThat(territories(Atlas.builtIn(), 55.68, 12.57)).isEqualTo("DNK");
        assertThat(atlas.identity())
                .isEqualTo(new MapIdentity(Atlas.builtIn().identity().edition(), List.of("lines-1")));
    }

    @Test
    void aLowWaterLineReplacesTheCoastAndLeavesNoneUnmapped() {
        Atlas atlas = with("\uFEFF" + LINE, null);

        assertThat(atlas.at(56.5, 6.5).coasts())
                .singleElement()
                .satisfies(coast -> assertThat(coast.km()).isCloseTo(30.79, within(0.02)));
        assertThat(atlas.at(55.6, 12.8).coasts())
                .extracting(coast -> coast.area().code())
                .containsExactly("SWE");
        assertThat(MapGeoJson.outlines(atlas, new Box(5, 55, 9, 58), 7)).contains("low-water", "lines-1");
    }

    @Test
    void aLowWaterPolygonIsAlsoLandAndIsRepaired() {
        Atlas atlas = with(
                "{\"type\": \"Polygon\", \"coordinates\": [[[6,56],[7,57],[7,56],[6,57],[6,56]]]}", LineKind.LOW_WATER);

        assertThat(atlas.at(56.5, 6.1).coasts().get(0).km()).isZero();
        assertThat(atlas.at(56.9, 6.5).coasts().get(0).km()).isPositive();
    }

    @Test
    void anEmptyGeometryIsPassedOver() {
        String empty = "{\"type\": \"Polygon\", \"coordinates\": []}";

        assertThat(read("{\"type\": \"GeometryCollection\", \"geometries\": [" + empty + "," + LINE + "]}", null)
                        .replaced())
                .containsExactly(new OfficialLines.Replaced("DNK", LineKind.LOW_WATER, 1, 2));
    }

    @Test
    void aFeatureMayNameAnotherOfItsAreas() {
        String faroes =
                feature("\"A3\": \"FRO\"", "{\"type\": \"MultiLineString\", \"coordinates\": [[[-7,61],[-7,62]]]}");
        String both =
                "{\"type\": \"FeatureCollection\", \"crs\": {\"type\": \"name\", \"properties\": {\"name\": \"urn:ogc:def:crs:OGC:1.3:CRS84\"}},"
                        + " \"features\": [" + faroes + "," + feature("", SQUARE) + "," + feature("", "null") + "]}";

        assertThat(read(both, LineKind.LIMITS).replaced())
                .containsExactly(
                        new OfficialLines.Replaced("FRO", LineKind.LOW_WATER, 1, 2),
                        new OfficialLines.Replaced("DNK", LineKind.LIMITS, 1, 5));
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1252, Læsø",
        "windows-1256, نزوى",
        "windows-1251, Волга",
        "GBK, 东方之星",
        "UTF-16, Læsø",
        "UTF-16LE, Læsø"
    })
    void aFileMayBeInAnyEncodingAndEditedByHand(String encoding, String name) throws IOException {
        String json =
                "// Survey\n" + feature("\"name\": \"" + name + "\", \"depth\": NaN, \"kind\": \"limits\",", SQUARE);
        OfficialLines lines = OfficialLines.read("x", DENMARK, new ByteArrayInputStream(json.getBytes(encoding)), null);
        assertThat(lines.replaced()).containsExactly(new OfficialLines.Replaced("DNK", LineKind.LIMITS, 1, 5));
    }

    static Stream<Arguments> badFiles() {
        Random random = new Random(1);
        String scribble = Stream.generate(
                        () -> "[" + (8 + random.nextInt(100) / 1e3) + "," + (56 + random.nextInt(100) / 1e3) + "],")
                .limit(1_000)
                .collect(Collectors.joining());
        String line = "{\"type\": \"LineString\", \"coordinates\": [%s]}";
        return Stream.of(
                Arguments.of("file-empty", ""),
                Arguments.of("not-geojson", "{\"type\": [}"),
                Arguments.of("not-geojson", "<kml/>"),
                Arguments.of("not-geojson", LINE.substring(0, 30)),
                Arguments.of("not-geojson", LINE + LINE),
                Arguments.of("geojson-not-numbers", line.formatted("[7,56],[7,NaN]")),
                Arguments.of("geojson-not-numbers", line.formatted("[7,56],[7]")),
                Arguments.of("geojson-not-numbers", line.formatted("[7,56],[\"7\",57]")),
                Arguments.of("lines-empty", "{\"type\": \"FeatureCollection\", \"features\": []}"),
                Arguments.of("lines-kind-unsaid", SQUARE),
                Arguments.of("lines-limits-open", feature("\"kind\": \"limits\"", LINE)),
                Arguments.of("lines-foreign-area", feature("\"A3\": \"SWE\"", LINE)),
                Arguments.of("lines-elsewhere", line.formatted("[56,7],[57,7]")),
                Arguments.of("lines-too-long", line.formatted("[7,56],[8,56],".repeat(11_000) + "[7,56]")),
                Arguments.of(
                        "lines-tangled",
                        feature(
                                "\"kind\": \"limits\"",
                                "{\"type\": \"Polygon\", \"coordinates\": [[[8,56]," + scribble + "[8,56]]]}")),
                Arguments.of("geojson-not-degrees", line.formatted("[500000,6200000],[500001,6200000]")),
                Arguments.of("geojson-not-degrees", "{\"crs\": {\"properties\": {\"name\": \"EPSG:4230\"}}}"),
                Arguments.of("geojson-across-180", line.formatted("[179,56],[-179,56]")),
                Arguments.of("geojson-open-ring", SQUARE.replace(",[6,56]]", "]")),
                Arguments.of("geojson-points", "{\"type\": \"Point\", \"coordinates\": [7,56]}"),
                Arguments.of("geojson-too-large", "{\"coordinates\": " + "[".repeat(100)),
                Arguments.of(
                        "geojson-too-many", line.formatted("[7,56],".repeat(OfficialLines.MOST_VERTICES) + "[7,56]")));
    }

    @ParameterizedTest(name = "{index} {0}")
    @MethodSource("badFiles")
    void aBadFileIsRefusedWithItsReason(String code, String json) {
        assertThat(Refusals.code(() -> read(json, null))).isEqualTo(code);
    }

    @Test
    void noClaimantRedrawsADisputedArea() {
        byte[] json = feature("\"A3\": \"GIB\"", LINE).getBytes(UTF_8);

        assertThat(Refusals.code(() -> OfficialLines.read("x", new Party("G"), new ByteArrayInputStream(json), null)))
                .isEqualTo("lines-foreign-area");
    }
}
