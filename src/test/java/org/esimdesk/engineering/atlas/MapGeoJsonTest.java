package org.esimdesk.engineering.atlas;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.esimdesk.eventstore.events.Json;
import org.esimdesk.testing.Refusals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import tools.jackson.databind.JsonNode;

class MapGeoJsonTest {
    private static final Atlas ATLAS = Atlas.builtIn();

    private static Stream<JsonNode> features(String geoJson) {
        return Json.MAPPER.readTree(geoJson).path("features").valueStream();
    }

    private static List<GeoJsonFile.Figure> figures(String geoJson) {
        return GeoJsonFile.read(new ByteArrayInputStream(geoJson.getBytes(UTF_8)), 10, 1_000_000);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 12})
    void theWholeWorldIsOfBoundedSizeAtAnyZoom(int zoom) {
        String world = MapGeoJson.outlines(ATLAS, new Box(-180, -85, 180, 85), zoom);

        assertThat(world.length()).isBetween(100_000, 1_300_000);
        assertThat(world).contains("\"BRA\"", "\"NZL\"", "OpenStreetMap");
    }

    @Test
    void insideTheBoxTheLandIsWhereTheMapHasIt() {
        String oresund = MapGeoJson.outlines(ATLAS, new Box(12, 55.3, 13.5, 56.2), 11);
        List<GeoJsonFile.Figure> sweden = features(oresund)
                .filter(feature -> feature.path("properties").toString().matches(".*SWE.*land.*"))
                .flatMap(feature -> figures(feature.toString()).stream())
                .toList();
        Random random = new Random(1);

        for (int i = 0; i < 300; i++) {
            Coordinate at = new Coordinate(12 + 1.5 * random.nextDouble(), 55.3 + 0.9 * random.nextDouble());
            Layer land = ATLAS.area("SWE").orElseThrow().land();
            if (land.shore().nearestKm(Wgs84.point(at.y, at.x), 0.1) > 0.1) {
                assertThat(sweden.stream()
                                .anyMatch(figure -> SimplePointInAreaLocator.isContained(at, figure.geometry())))
                        .isEqualTo(land.partAt(at.y, at.x) != PolygonIndex.OUTSIDE);
            }
        }
        assertThat(oresund.length()).isLessThan(100_000);
    }

    @Test
    void aBoxAcross180HasBothSidesNextToEachOther() {
        assertThat(features(MapGeoJson.outlines(ATLAS, new Box(178, -18, 182, -16), 8))
                        .filter(feature -> feature.path("properties")
                                .path("layer")
                                .asString()
                                .equals("land"))
                        .map(feature ->
                                feature.at("/geometry/coordinates/0/0/0/0").asDouble()))
                .hasSize(2)
                .allMatch(longitude -> longitude > 170 && longitude < 190);
    }

    @Test
    void aTerritoryIsGivenWholeAndValid() {
        List<GeoJsonFile.Figure> figures = figures(MapGeoJson.territories(ATLAS, List.of("DNK", "FJI")));

        assertThat(figures).allMatch(figure -> figure.geometry().isValid());
        assertThat(figures.stream()
                        .mapToInt(figure -> figure.geometry().getNumPoints())
                        .sum())
                .isEqualTo(Stream.of("DNK", "FJI")
                        .mapToInt(code ->
                                ATLAS.area(code).orElseThrow().limits().shape().vertices())
                        .sum());
    }

    @Test
    void aBoxThatIsInsideOutIsRefused() {
        assertThat(Refusals.code(() -> MapGeoJson.outlines(ATLAS, new Box(10, 50, 5, 60), 5)))
                .isEqualTo("bad-box");
    }
}
