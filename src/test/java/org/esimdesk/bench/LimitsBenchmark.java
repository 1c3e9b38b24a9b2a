package org.esimdesk.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import org.esimdesk.limits.Excess;

/** How long it takes to refuse input past each limit, in a small heap. */
final class LimitsBenchmark implements Benchmark {
    @Override
    public String name() {
        return "limits";
    }

    @Override
    public int heapMegabytes() {
        return 256;
    }

    @Override
    public void run(Results results, Path scratch) throws Exception {
        Path file = scratch.resolve("input");
        for (Excess excess : Excess.all()) {
            Callable<String> attempt = excess.maker().make(file);
            AtomicReference<String> code = new AtomicReference<>();
            double seconds = Stopwatch.seconds(() -> code.set(attempt.call()));
            results.add(
                    excess.name(),
                    String.format(Locale.ROOT, "%s in %,.0f ms", code, 1_000 * seconds),
                    excess.code(),
                    excess.code().equals(code.get()) ? Results.MET : Results.MISSED);
            Files.deleteIfExists(file);
        }
    }
}
