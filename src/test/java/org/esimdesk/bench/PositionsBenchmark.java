package org.esimdesk.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.esimdesk.engineering.annexes.Stations;
import org.esimdesk.engineering.atlas.Atlas;
import org.esimdesk.engineering.atlas.PlainMap;
import org.esimdesk.engineering.screening.PositionCalculator;
import org.esimdesk.engineering.screening.PositionValues;
import org.esimdesk.engineering.screening.PublicLogs;
import org.esimdesk.engineering.stations.Emission;
import org.esimdesk.engineering.stations.Station;
import org.esimdesk.shared.values.EsimKind;
import org.esimdesk.shared.values.Longitude;

/** The values of ship and aircraft positions on one thread, and the ships' against PostGIS. Times are processor time. */
final class PositionsBenchmark implements Benchmark {
    private static final int SCATTERED = 200_000;
    private static final int FOR_POSTGIS = 4_000;
    private static final int TIMED = 600_000;
    private static final int SATELLITES = 12;

    private final Map<EsimKind, List<PositionCalculator>> surveyors = new EnumMap<>(EsimKind.class);

    @Override
    public String name() {
        return "positions";
    }

    @Override
    public int heapMegabytes() {
        return 512;
    }

    @Override
    public void run(Results results, Path scratch) throws Exception {
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        Atlas atlas = Atlas.builtIn();
        results.atMost("loading the map", secondsSince(start), 1.5, "s");
        results.note("heap with the map loaded", usedMegabytes(), "MB");
        for (EsimKind kind : List.of(EsimKind.MARITIME, EsimKind.AERONAUTICAL)) {
            surveyors.put(
                    kind,
                    IntStream.range(0, SATELLITES)
                            .mapToObj(i -> new PositionCalculator(atlas, station(kind, i * 360.0 / SATELLITES - 165)))
                            .toList());
        }
        Map<String, List<double[]>> ships = new LinkedHashMap<>();
        Map<String, List<double[]>> aircraft = new LinkedHashMap<>();
        ships.put("scattered", scattered(atlas));
        aircraft.put("scattered", ships.get("scattered"));
        if (PublicLogs.present()) {
            ships.put("real", real("ship"));
            aircraft.put("real", real("flight"));
        } else {
            results.add("real tracks", "not measured: no logs in " + PublicLogs.FOLDER, "", "");
        }
        Map<String, Double> shipRates = new HashMap<>();
        for (String set : ships.keySet()) {
            shipRates.put(set, rate(EsimKind.MARITIME, ships.get(set)));
            double flying = rate(EsimKind.AERONAUTICAL, aircraft.get(set));
            results.note("ship positions, " + set, shipRates.get(set), "/s");
            results.note("aircraft positions, " + set, flying, "/s");
            results.atLeast("aircraft against ships, " + set, flying / shipRates.get(set), 0.2, "");
        }
        results.note("heap after positions all over the world", usedMegabytes(), "MB");
        if (!PostGis.installed()) {
            results.add("against PostGIS", "not measured: postgresql-15-postgis-3 is not installed", "", "");
            return;
        }
        try (PostGis postGis = new PostGis()) {
            postGis.start(atlas);
            for (String set : ships.keySet()) {
                compare(results, postGis, set, ships.get(set), shipRates.get(set));
            }
        }
    }

    /** PostGIS gets an even sample, a run to warm up, and the faster of two queries. */
    private void compare(Results results, PostGis postGis, String set, List<double[]> all, double ownRate)
            throws IOException {
        List<double[]> sample = IntStream.range(0, FOR_POSTGIS)
                .mapToObj(i -> all.get((int) ((long) i * all.size() / FOR_POSTGIS)))
                .toList();
        postGis.setPositions(sample);
        postGis.ask("nearest");
        PostGis.Answer nearest = postGis.ask("nearest");
        PostGis.Answer within = postGis.ask("within");
        results.note("PostGIS, nearest first, " + set, FOR_POSTGIS / nearest.seconds(), "/s");
        results.note("PostGIS, all within 70 km, " + set, FOR_POSTGIS / within.seconds(), "/s");
        results.atLeast(
                "ships against PostGIS, " + set,
                ownRate * Math.min(nearest.seconds(), within.seconds()) / FOR_POSTGIS,
                50,
                "times");
        int otherTerritories = 0;
        double furthestKm = 0;
        for (int i = 0; i < FOR_POSTGIS; i++) {
            String[] row = within.rows().get(i).split("\\|", -1);
            PositionValues own = values(EsimKind.MARITIME, sample.get(i));
            otherTerritories += String.join(" ", own.territories()).equals(row[1]) ? 0 : 1;
            Map<String, Double> theirs = Arrays.stream(row[2].split(" "))
                    .filter(pair -> !pair.isEmpty())
                    .collect(Collectors.toMap(pair -> pair.substring(0, 3), pair -> Double.valueOf(pair.substring(4))));
            for (String code : Stream.concat(theirs.keySet().stream(), own.coastKm().keySet().stream())
                    .toList()) {
                furthestKm = Math.max(
                        furthestKm,
                        Math.abs(theirs.getOrDefault(code, 70.0) - own.coastKm().getOrDefault(code, 70.0)));
            }
        }
        results.atMost("territories that differ from PostGIS, " + set, otherTerritories, 0, "");
        results.atMost("greatest difference from PostGIS, " + set, furthestKm, 0.2, "km");
    }

    /** The middle of five runs, after one that builds the indexes. */
    private double rate(EsimKind kind, List<double[]> positions) {
        double[] rates = new double[6];
        long found = 0;
        for (int run = 0; run < rates.length; run++) {
            long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            for (int i = 0; i < TIMED; i++) {
                PositionValues values = values(kind, positions.get(i % positions.size()));
                found += values.coastKm().size() + values.pfdMarginDb().size();
            }
            rates[run] = TIMED / secondsSince(start);
        }
        System.err.printf("%s: %.1f States listed at a position%n", kind, found / (double) TIMED / rates.length);
        Arrays.sort(rates, 1, rates.length);
        return rates[3];
    }

    /** With the nearest of a ring of satellites, so that hardly any position is spared its pfd. */
    private PositionValues values(EsimKind kind, double[] at) {
        return surveyors
                .get(kind)
                .get(Math.min(SATELLITES - 1, (int) ((at[1] + 180) / 360 * SATELLITES)))
                .at(at[0], at[1], at[2]);
    }

    private static Station station(EsimKind kind, double satelliteDeg) {
        List<Emission> emissions = List.of(Stations.emission("6M00G7W", 28_400, -80, -58));
        return new Station(
                kind, new Longitude(satelliteDeg), 5, Stations.dish(37.5), emissions, null, null, List.of(), null);
    }

    /** Two in three altitudes are a cruise's, where most land is in sight. */
    private static List<double[]> scattered(Atlas atlas) {
        Random random = new Random(169);
        return Stream.generate(() -> PlainMap.nearCoast(atlas, random, 0.4))
                .limit(SCATTERED)
                .map(at -> new double[] {
                    at[0],
                    at[1],
                    random.nextInt(3) == 0 ? 9_000 * random.nextDouble() : 9_000 + 3_500 * random.nextDouble()
                })
                .toList();
    }

    private static List<double[]> real(String prefix) throws IOException {
        return PublicLogs.tracks(prefix).stream()
                .flatMap(track -> IntStream.range(0, track.size())
                        .mapToObj(i -> new double[] {track.latitude(i), track.longitude(i), track.altitudeM(i)}))
                .filter(at -> prefix.equals("ship") || !Double.isNaN(at[2]))
                .toList();
    }

    private static double secondsSince(long processorNanos) {
        return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - processorNanos) / 1e9;
    }

    private static double usedMegabytes() {
        System.gc();
        return (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) / 1e6;
    }
}
