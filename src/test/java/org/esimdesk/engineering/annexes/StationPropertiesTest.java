package org.esimdesk.engineering.annexes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.esimdesk.engineering.stations.Antenna;
import org.esimdesk.engineering.stations.Emission;
import org.esimdesk.engineering.stations.Station;
import org.esimdesk.shared.parsing.Curves;
import org.esimdesk.shared.values.EsimKind;
import org.esimdesk.shared.values.Longitude;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each seed makes one random station. */
class StationPropertiesTest {
    static IntStream seeds() {
        return IntStream.range(0, 18);
    }

    private static StationCheck.EmissionCheck check(int seed, double elevation, Antenna antenna, Emission emission) {
        return StationCheck.of(Stations.of(EsimKind.values()[seed % 3], elevation, antenna, emission))
                .emissions()
                .get(0);
    }

    private static Emission between(Emission emission, double minDensity, double maxDensity) {
        return new Emission(emission.designator(), emission.centreMhz(), minDensity, maxDensity, null);
    }

    private static double[] margins(StationCheck.EmissionCheck check) {
        return Stream.of(
                        Stream.of(
                                check.annex1().mask(),
                                check.annex1().onAxis(),
                                check.annex3().horizon()),
                        check.annex2().conditions().stream().limit(4),
                        check.annex3().altitudes().stream().map(Annex3.Altitude::pfd))
                .flatMap(Function.identity())
                .filter(Objects::nonNull)
                .mapToDouble(Comparison::margin)
                .toArray();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void morePowerNeverRaisesAMargin(int seed) {
        Random random = new Random(seed);
        Antenna antenna = Stations.anyAntenna(random);
        Emission weaker = Stations.anyEmission(random);
        Emission stronger =
                between(weaker, weaker.minDensityDbwHz(), weaker.maxDensityDbwHz() + 5 * random.nextDouble());

        double[] before = margins(check(seed, 10, antenna, weaker));
        double[] after = margins(check(seed, 10, antenna, stronger));

        assertThat(after).hasSameSizeAs(before);
        IntStream.range(0, before.length).forEach(i -> assertThat(after[i]).isLessThanOrEqualTo(before[i]));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theOrderOfEmissionsChangesNoResult(int seed) {
        Random random = new Random(seed);
        Antenna antenna = Stations.anyAntenna(random);
        List<Emission> emissions = new ArrayList<>(
                Stream.generate(() -> Stations.anyEmission(random)).limit(3).toList());
        EsimKind kind = EsimKind.values()[seed % 3];
        StationCheck inOrder = StationCheck.of(Stations.of(kind, 15, antenna, emissions.toArray(Emission[]::new)));

        Collections.rotate(emissions, 1);
        StationCheck rotated = StationCheck.of(Stations.of(kind, 15, antenna, emissions.toArray(Emission[]::new)));

        List<StationCheck.EmissionCheck> expected = new ArrayList<>(inOrder.emissions());
        Collections.rotate(expected, 1);
        assertThat(rotated).isEqualTo(new StationCheck(inOrder.method(), expected, inOrder.caveats()));
    }

    @ParameterizedTest
    @CsvSource({"0, -57, 5", "1, -52, 10", "1, -56, 10"})
    void whatIsSaidToPassPassesAndALittleMoreFails(int kind, double density, double elevation) {
        Antenna antenna = Stations.dish(40);
        Emission failing = Stations.emission("20M0G7W--", 28_800, density, density);
        Remedy remedy = check(kind, elevation, antenna, failing).annex3().remedy();
        double highest = remedy.highestDensityDbwHz();

        assertThat(check(kind, elevation, antenna, between(failing, highest, highest))
                        .passes())
                .isTrue();
        assertThat(check(kind, elevation, antenna, between(failing, highest + 0.02, highest + 0.02))
                        .passes())
                .isFalse();
        assertThat(check(kind, remedy.lowestElevationDeg(), antenna, failing).passes())
                .isTrue();
        assertThat(check(kind, remedy.lowestElevationDeg() - 0.1, antenna, failing)
                        .passes())
                .isFalse();
    }

    @Test
    void theDensityThatPassesAnnex1IsTheHigherOfItsTwoWays() {
        Emission failing = Stations.emission("50M0G7W--", 28_000, -60, -45);
        double highest =
                check(2, 10, Stations.dish(43), failing).annex1().remedy().highestDensityDbwHz();

        assertThat(check(2, 10, Stations.dish(43), between(failing, -70, highest))
                        .passes())
                .isTrue();
        assertThat(check(2, 10, Stations.dish(43), between(failing, -70, highest + 0.02))
                        .passes())
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void theAircraftExaminationAgreesWithThePlainOne(int seed) {
        Random random = new Random(seed * 7_919L);
        Emission emission = Stations.anyEmission(random);
        Station station =
                Stations.of(EsimKind.AERONAUTICAL, 40 * random.nextDouble(), Stations.anyAntenna(random), emission);
        Annex3.Altitude altitude =
                new AircraftExamination(station).of(emission).altitudes().get(3 * (seed - 1));

        assertThat(altitude.maxPowerDbw())
                .isCloseTo(PlainExamination.maxPowerDbw(station, emission, altitude.altitudeKm()), Offset.offset(0.02));
    }

    @Test
    void aMeasuredFuselageTableReplacesTheModel() {
        Emission emission = Stations.emission("6M00G7W--", 28_800, -70, -60);
        List<Double> caps = Stream.of("0 10\n90 10", "0 13\n90 13")
                .map(table -> new Station(
                        EsimKind.AERONAUTICAL,
                        new Longitude(0),
                        10,
                        Stations.dish(40),
                        List.of(emission),
                        null,
                        null,
                        List.of(),
                        Curves.read(table)))
                .map(station -> new AircraftExamination(station)
                        .of(emission)
                        .altitudes()
                        .get(8)
                        .maxPowerDbw())
                .toList();

        assertThat(caps.get(1) - caps.get(0)).isCloseTo(3, Offset.offset(0.011));
    }
}
