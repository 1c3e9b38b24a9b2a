package org.esimdesk.engineering.atlas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.esimdesk.shared.parties.Administrations;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.testing.Refusals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AtlasTest {
    private static final Atlas ATLAS = Atlas.builtIn();
    private static final double ISLET_KM = 47.776;

    private static Map<String, Double> coasts(double latitude, double longitude, boolean mapped) {
        return ATLAS.at(latitude, longitude).coasts().stream()
                .filter(coast -> coast.mapped() == mapped)
                .collect(Collectors.toMap(coast -> coast.area().code(), Place.Coast::km));
    }

    private static List<String> territories(double latitude, double longitude) {
        return ATLAS.at(latitude, longitude).territories().stream()
                .map(Area::code)
                .sorted()
                .toList();
    }

    private static List<double[]> seededPoints() {
        Random random = new Random(169);
        List<double[]> points = new ArrayList<>();
        for (int i = 0; i < 70; i++) {
            points.add(PlainMap.nearCoast(ATLAS, random, i % 2 == 0 ? 0.5 : 0.03));
        }
        for (double latitude : new double[] {71.2, 68.9, 65.5, 51.8, -16.6, -17.0, -78, -84.5}) {
            for (double longitude :
                    new double[] {180, -180, 179.9 - 0.4 * random.nextDouble(), -179.9 + 0.4 * random.nextDouble()}) {
                points.add(new double[] {latitude + 0.1 * random.nextGaussian(), longitude});
            }
        }
        for (double latitude : new double[] {90, 89.5, 83.9, 83.4, -85.03, -85.4, -90}) {
            points.add(new double[] {latitude, -33 + random.nextDouble()});
            points.add(new double[] {latitude, 360 * random.nextDouble() - 180});
        }
        return points;
    }

    /** What is beyond the reach counts as at it, so that a distance just at the limit may fall either way. */
    private static void assertNear(Map<String, Double> fast, Map<String, Double> plain, double reachKm, String where) {
        Stream.concat(fast.keySet().stream(), plain.keySet().stream())
                .forEach(code -> assertThat(fast.getOrDefault(code, reachKm))
                        .as("%s from %s", code, where)
                        .isCloseTo(plain.getOrDefault(code, reachKm), within(0.05)));
    }

    @Test
    void theIndexesAgreeWithASearchOfEveryEdge() {
        for (double[] at : seededPoints()) {
            PlainMap plain = new PlainMap(ATLAS, at[0], at[1]);
            String where = Arrays.toString(at);
            Map<String, Double> mapped = coasts(at[0], at[1], true);
            Map<String, Double> unmapped = plain.territoryKm(ISLET_KM);
            unmapped.keySet().removeAll(mapped.keySet());

            assertThat(territories(at[0], at[1])).as(where).isEqualTo(plain.territories());
            assertNear(mapped, plain.coastKm(70), 70, where);
            assertNear(coasts(at[0], at[1], false), unmapped, ISLET_KM, where);
        }
    }

    @Test
    void aChordGivesTheGeodesicAtAnyLatitude() {
        Random random = new Random(1);
        for (int i = 0; i < 2_000; i++) {
            double km = i % 2 == 0 ? 500 : 1_500;
            GeodesicData way =
                    Geodesic.WGS84.Direct(180 * random.nextDouble() - 90, 179.5, 360 * random.nextDouble(), 1_000 * km);

            assertThat(Wgs84.point(way.lat1, way.lon1).kmTo(Wgs84.point(way.lat2, way.lon2)))
                    .isCloseTo(km, within(km == 500 ? 0.002 : 0.05));
        }
    }

    @Test
    void aLandBorderIsNoCoast() {
        assertThat(ATLAS.areas().stream().filter(area -> !area.coastal()).map(Area::code))
                .hasSize(45)
                .contains("SMR", "CHE", "SRB", "XKX", "BOL", "ETH", "SSD", "MDA");
        // Maastricht is 3 km from Belgium's frontier, and Geneva's lake is far from any sea.
        assertThat(coasts(50.85, 5.70, true)).containsOnly(Map.entry("NLD", 0.0));
        assertThat(coasts(46.48, 6.6, true)).isEmpty();
        // The map's cuts at 180° and in the south of Antarctica.
        assertThat(coasts(-85.3, 20, true)).isEmpty();
        assertThat(coasts(67.2, 180, true)).containsOnly(Map.entry("RUS", 0.0));
    }

    @Test
    void theCaspianIsASea() {
        assertThat(coasts(40.2, 50.8, true).get("AZE")).isBetween(1.0, 70.0);
    }

    @Test
    void everyTerritoryThatOverlapsIsListed() {
        assertThat(territories(18.2, -66.5)).containsExactly("PRI", "USA");
        assertThat(territories(78.2, 15.6)).containsExactly("NOR", "SJM");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            Lesotho, -29.5, 28.2, LSO
            Oecusse, -9.3, 124.3, TLS
            San Marino, 43.943, 12.461, SMR
            Vatican, 41.903, 12.453, VAT
            Llívia, 42.471, 1.974, ESP
            Büsingen, 47.7, 8.694, DEU
            Campione, 45.973, 8.969, ITA
            Madha, 25.28, 56.33, OMN
            Nahwa, 25.273, 56.281, ARE
            Likoma, -12.065, 34.735, MWI
            Sokh, 40.035, 71.071, UZB
            Akrotiri, 34.6, 32.97, XAD
            Dhekelia, 35.0, 33.73, XAD
            off Ceuta, 35.91, -5.31, XCM
            Senkaku/Diaoyu, 25.7, 123.48, XSD
            Taishō/Chiwei, 25.92, 124.56, XSD
            Thitu, 11.053, 114.285, XSN
            Swallow Reef, 7.374, 113.83, XSS
            Ilemi, 4.816, 35.101, XIL
            Bir Tawil, 21.852, 33.708, XUN
            Pulau Jarak, 3.978, 100.1, XUI
            """)
    void anEnclaveAndLandThatTheSourceLeftOutHaveOneTerritoryEach(
            String name, double latitude, double longitude, String code) {
        assertThat(territories(latitude, longitude)).as(name).containsExactly(code);
    }

    @Test
    void aShipOffAnEnclaveIsNearItsCoastAlone() {
        assertThat(coasts(-9.3, 124.3, true).get("IDN")).isGreaterThan(5);
        assertThat(ATLAS.at(-29.5, 28.2).coasts()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"30, -40", "90, 0", "-25, 180", "56, 3"})
    void theNearestCoastIsFoundAtAnyDistance(double latitude, double longitude) {
        Place.Coast nearest = ATLAS.at(latitude, longitude).nearestCoast().orElseThrow();
        Map<String, Double> plain = new PlainMap(ATLAS, latitude, longitude).coastKm(nearest.km() + 1);

        assertThat(plain.get(nearest.area().code()))
                .isCloseTo(nearest.km(), within(0.2))
                .isEqualTo(Collections.min(plain.values()));
    }

    @Test
    void everyAdministrationHasAHomeAndEveryAreaThatIsNotUndeterminedAnAdministration() {
        assertThat(Administrations.all())
                .allSatisfy(party ->
                        assertThat(AreaAdministrations.by(party).get(0).home()).isTrue());
        assertThat(ATLAS.areas())
                .allSatisfy(area -> assertThat(Administrations.all())
                        .containsAll(area.answerable().administrations()));
        assertThat(ATLAS.areas().stream()
                        .filter(area -> area.answerable().administrations().isEmpty())
                        .map(Area::code))
                .containsExactly("ATA", "XUI", "XUN");
        assertThat(AreaAdministrations.of("FLK"))
                .isEqualTo(new AreaAdministrations("FLK", List.of(new Party("ARG"), new Party("G")), true, false));
        assertThat(AreaAdministrations.by(new Party("DNK")))
                .extracting(AreaAdministrations::area)
                .containsExactly("DNK", "FRO", "GRL");
    }

    @Test
    void theMapIsSmallEnoughAndHasItsLicenceBesideIt() throws IOException {
        Path folder = Path.of("src/main/resources/map");

        assertThat(Files.size(folder.resolve("world.bin"))).isLessThanOrEqualTo(15_000_000);
        assertThat(folder.resolve("NOTICE.txt"))
                .content(StandardCharsets.UTF_8)
                .contains("OpenStreetMap", "ODbL-1.0.txt");
        assertThat(folder.resolve("ODbL-1.0.txt")).isNotEmptyFile();
    }

    @Test
    void aPositionThatIsNotOnEarthIsRefused() {
        assertThat(Refusals.code(() -> ATLAS.at(91, 0))).isEqualTo("out-of-range");
        assertThat(Refusals.code(() -> ATLAS.at(0, Double.NaN))).isEqualTo("out-of-range");
    }
}
