package org.esimdesk.bench;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.esimdesk.engineering.screening.Scene;
import org.esimdesk.engineering.screening.SourceRanking;
import org.esimdesk.engineering.screening.Suspect;

/** How often the planted source of a synthetic scene is found, on other seeds than the test's. */
final class TracingBenchmark implements Benchmark {
    private static final int SCENES = 1_000;

    @Override
    public String name() {
        return "tracing";
    }

    @Override
    public int heapMegabytes() {
        return 256;
    }

    @Override
    public void run(Results results, Path scratch) {
        for (int unknownPercent : new int[] {5, 20}) {
            int[] places = IntStream.range(5_000, 5_000 + SCENES)
                    .mapToObj(seed -> Scene.of(seed, unknownPercent / 100.0))
                    .mapToInt(scene -> SourceRanking.of(scene.sighting(), scene.terminals()).suspects().stream()
                            .map(Suspect::candidate)
                            .toList()
                            .indexOf(scene.source()))
                    .toArray();
            for (int among : new int[] {1, 3}) {
                long found = Arrays.stream(places)
                        .filter(place -> place >= 0 && place < among)
                        .count();
                results.note(
                        "source among the first %d, %d %% of stations unknown".formatted(among, unknownPercent),
                        100.0 * found / SCENES,
                        "%");
            }
        }
    }
}
