package org.esimdesk.engineering.screening;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.esimdesk.engineering.annexes.Gas;
import org.esimdesk.engineering.annexes.GroundLimit;
import org.esimdesk.engineering.annexes.PfdMask;
import org.esimdesk.engineering.annexes.SlantPath;
import org.esimdesk.engineering.annexes.Stations;
import org.esimdesk.engineering.atlas.Area;
import org.esimdesk.engineering.atlas.Atlas;
import org.esimdesk.engineering.atlas.PlainMap;
import org.esimdesk.engineering.atlas.Wgs84;
import org.esimdesk.engineering.stations.Emission;
import org.esimdesk.engineering.stations.Station;
import org.esimdesk.shared.values.Curve;
import org.esimdesk.shared.values.EsimKind;
import org.esimdesk.shared.values.Longitude;
import org.junit.jupiter.api.Test;

/** The search against the plain method: every polygon's distances, at every hundredth of a degree of arrival angle. */
class GroundPfdTest {
    private static final Atlas ATLAS = Atlas.builtIn();

    private static final double TOLERANCE_DB = 0.15;

    private static Map<String, Double> plainMargins(
            Station station, double latitude, double longitude, double altitudeKm, double elevationDeg) {
        Emission emission = station.emissions().get(0);
        GroundLimit limit = GroundLimit.of(station);
        Gas gas = new Gas(emission.centreMhz());
        PfdMask mask = PfdMask.at(altitudeKm);
        double power = emission.powerDbw(mask.referenceHz());
        DoubleUnaryOperator margin =
                angle -> limit.allowedDbw(mask, SlantPath.of(altitudeKm, angle), gas, elevationDeg) - power;
        double[] grid = IntStream.rangeClosed(0, 9_000)
                .mapToDouble(step ->
                        step % 10 == 0 || step < 1_500 ? margin.applyAsDouble(step / 100.0) : Double.POSITIVE_INFINITY)
                .toArray();
        PlainMap map = new PlainMap(ATLAS, latitude, longitude);
        Map<String, Double> margins = new TreeMap<>();
        for (Area area : ATLAS.areas()) {
            for (PlainMap.Reach reach :
                    map.land(area, SlantPath.of(altitudeKm, 0).groundKm())) {
                double low = arrivalDeg(altitudeKm, reach.toKm());
                double high = arrivalDeg(altitudeKm, reach.fromKm());
                double between = Arrays.stream(grid, (int) Math.ceil(low * 100), (int) (high * 100) + 1)
                        .min()
                        .orElse(Double.POSITIVE_INFINITY);
                margins.merge(
                        area.code(),
                        Math.min(between, Math.min(margin.applyAsDouble(low), margin.applyAsDouble(high))),
                        Math::min);
            }
        }
        return margins;
    }

    private static double arrivalDeg(double altitudeKm, double groundKm) {
        double angle = groundKm / SlantPath.EARTH_RADIUS_KM;
        double nearest = SlantPath.EARTH_RADIUS_KM / (SlantPath.EARTH_RADIUS_KM + altitudeKm);
        return Math.max(0, Math.toDegrees(Math.atan2(Math.cos(angle) - nearest, Math.sin(angle))));
    }

    private static Station station(Random random, double longitude) {
        Curve fuselage =
                random.nextInt(4) > 0 ? null : Curve.ofPairs(new double[][] {{0, 9}, {7.3, 2}, {41, 30}, {90, 5}});
        Longitude satellite = new Longitude(Wgs84.eastward(0, longitude + 100 * random.nextDouble() - 50));
        return new Station(
                EsimKind.AERONAUTICAL,
                satellite,
                5,
                Stations.anyAntenna(random),
                List.of(Stations.anyEmission(random)),
                null,
                null,
                List.of(),
                fuselage);
    }

    @Test
    void itAgreesWithThePlainMethodAtSeededPositions() {
        Random random = new Random(169);
        List<double[]> points = new ArrayList<>(List.of(
                new double[] {-16.8, 180},
                new double[] {66, -179.9},
                new double[] {-29.5, 28.2},
                new double[] {43.94, 12.45},
                new double[] {42, 50.5}));
        IntStream.range(0, Integer.getInteger("points", 55))
                .forEach(i -> points.add(PlainMap.nearCoast(ATLAS, random, i % 2 == 0 ? 1.5 : 0.05)));
        int compared = 0;
        for (double[] at : points) {
            Station station = station(random, at[1]);
            double altitudeKm =
                    random.nextBoolean() ? 3 + 11 * random.nextDouble() : 0.01 * Math.pow(300, random.nextDouble());
            PositionValues fast = new PositionCalculator(ATLAS, station).at(at[0], at[1], 1_000 * altitudeKm);
            Map<String, Double> plain =
                    fast.inView() ? plainMargins(station, at[0], at[1], altitudeKm, fast.elevationDeg()) : Map.of();
            for (String code : Stream.concat(plain.keySet().stream(), fast.pfdMarginDb().keySet().stream())
                    .distinct()
                    .toList()) {
                compared++;
                assertThat(fast.pfdMarginDb().getOrDefault(code, PositionCalculator.LISTED_BELOW_DB))
                        .as("%s from %s at %s km", code, Arrays.toString(at), altitudeKm)
                        .isCloseTo(
                                Math.min(PositionCalculator.LISTED_BELOW_DB, plain.getOrDefault(code, 99.0)),
                                within(TOLERANCE_DB));
            }
        }
        assertThat(compared).isGreaterThan(points.size());
    }

    @Test
    void theLeastMarginOfSeveralEmissionsCounts() {
        Emission weak = Stations.emission("6M00G7W", 28_400, -80, -58);
        Emission strong = Stations.emission("12M0G7W", 28_400, -80, -58);
        ToDoubleFunction<Emission[]> overParis = emissions -> new PositionCalculator(
                        ATLAS, Stations.of(EsimKind.AERONAUTICAL, 5, Stations.dish(37.5), emissions))
                .at(48.85, 2.35, 11_000)
                .pfdMarginDb()
                .get("FRA");

        assertThat(overParis.applyAsDouble(new Emission[] {weak, strong}))
                .isCloseTo(overParis.applyAsDouble(new Emission[] {weak}) - 3.01, within(0.02));
    }
}
