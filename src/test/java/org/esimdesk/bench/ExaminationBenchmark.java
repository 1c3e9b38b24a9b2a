package org.esimdesk.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import org.esimdesk.engineering.annexes.AircraftExamination;
import org.esimdesk.engineering.annexes.Annex3;
import org.esimdesk.engineering.annexes.PlainExamination;
import org.esimdesk.engineering.annexes.Stations;
import org.esimdesk.engineering.stations.Emission;
import org.esimdesk.engineering.stations.Station;
import org.esimdesk.shared.values.EsimKind;

/** The product's aircraft examination against the plain one, on random stations. */
final class ExaminationBenchmark implements Benchmark {
    private static final int STATIONS = 8;

    @Override
    public String name() {
        return "examination";
    }

    @Override
    public int heapMegabytes() {
        return 256;
    }

    @Override
    public void run(Results results, Path scratch) throws Exception {
        Random random = new Random(169);
        double plainSeconds = 0;
        double ownSeconds = 0;
        double furthestDb = 0;
        for (int i = -1; i < STATIONS; i++) {
            Emission emission = Stations.anyEmission(random);
            Station station =
                    Stations.of(EsimKind.AERONAUTICAL, 40 * random.nextDouble(), Stations.anyAntenna(random), emission);
            List<Double> plain = new ArrayList<>();
            double plainTime = Stopwatch.seconds(() -> AircraftExamination.ALTITUDES_KM.forEach(
                    altitude -> plain.add(PlainExamination.maxPowerDbw(station, emission, altitude))));
            AtomicReference<Annex3> own = new AtomicReference<>();
            double ownTime = Stopwatch.medianSeconds(5, () -> own.set(new AircraftExamination(station).of(emission)));
            // The first station only warms the code up.
            plainSeconds += i < 0 ? 0 : plainTime;
            ownSeconds += i < 0 ? 0 : ownTime;
            for (int level = 0; level < plain.size(); level++) {
                furthestDb = Math.max(
                        furthestDb,
                        Math.abs(plain.get(level)
                                - own.get().altitudes().get(level).maxPowerDbw()));
            }
        }
        results.note("one aircraft examination", 1_000 * ownSeconds / STATIONS, "ms");
        results.atLeast("aircraft examination against the plain one", plainSeconds / ownSeconds, 20, "times");
        results.atMost("its greatest difference from the plain one", furthestDb, 0.05, "dB");
    }
}
