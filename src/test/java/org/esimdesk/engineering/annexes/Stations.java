package org.esimdesk.engineering.annexes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.esimdesk.engineering.stations.Antenna;
import org.esimdesk.engineering.stations.Emission;
import org.esimdesk.engineering.stations.Station;
import org.esimdesk.eventstore.events.Json;
import org.esimdesk.shared.fields.Binder;
import org.esimdesk.shared.fields.InputFormat;
import org.esimdesk.shared.values.Curve;
import org.esimdesk.shared.values.EsimKind;
import org.esimdesk.shared.values.Frequency;
import org.esimdesk.shared.values.Longitude;
import org.esimdesk.web.forms.RequestReader;
import tools.jackson.databind.JsonNode;

/** Stations for the tests of the calculations. */
public final class Stations {
    private Stations() {}

    public static Station read(String json) {
        try {
            return Binder.bind(
                    Station.class,
                    RequestReader.jsonFile(new ByteArrayInputStream(json.getBytes(UTF_8))),
                    InputFormat.PROGRAM);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static List<JsonNode> vectors() throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/vectors/stations.jsonl")).stream()
                .map(Json.MAPPER::readTree)
                .toList();
    }

    public static Emission emission(String designator, long centreMhz, double minDensity, double maxDensity) {
        return new Emission(designator, Frequency.ofMhz(centreMhz), minDensity, maxDensity, null);
    }

    public static Station of(EsimKind kind, double elevationDeg, Antenna antenna, Emission... emissions) {
        return new Station(kind, new Longitude(-1), elevationDeg, antenna, List.of(emissions), 8.0, 4, List.of(), null);
    }

    public static Antenna dish(double peakGainDbi) {
        return new Antenna(peakGainDbi, 0.7, null);
    }

    /** Half have a measured pattern with lobes at odd angles. */
    public static Antenna anyAntenna(Random random) {
        double peak = 30 + 25 * random.nextDouble();
        if (random.nextBoolean()) {
            return new Antenna(peak, 0.4 + 0.4 * random.nextDouble(), null);
        }
        List<Curve.Point> points = new ArrayList<>(List.of(new Curve.Point(0, peak)));
        for (double angle = 2; angle < 180; angle += 0.3 + angle * 0.3 * random.nextDouble()) {
            points.add(new Curve.Point(angle, 30 - 22 * Math.log10(angle) + 6 * random.nextGaussian()));
        }
        points.add(new Curve.Point(180, -15));
        return new Antenna(peak, null, new Curve(points));
    }

    public static Emission anyEmission(Random random) {
        double density = -75 + 35 * random.nextDouble();
        String designator = List.of("16K0", "500K", "6M00", "36M0", "250M").get(random.nextInt(5)) + "G7W--";
        return emission(designator, 27_700 + random.nextInt(1_600), density - 10 * random.nextDouble(), density);
    }
}
