package org.esimdesk.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.esimdesk.shared.fields.Names;
import org.esimdesk.testing.ApiRecord;
import org.esimdesk.testing.Cast;
import org.esimdesk.testing.Eventually;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.Reply;

/** Pages at 10,000 and at 100,000 cases, pages while a log is screened, the H2 file's size, and the start. */
record PagesBenchmark(Engine engine) implements Benchmark {

    private static final int SMALL = 10_000;
    private static final int LARGE = 100_000;
    private static final int WARM_UP_SECONDS = 60;
    private static final int SECONDS = 20;

    @Override
    public String name() {
        return engine == Engine.H2 ? "pages" : "pages-postgresql";
    }

    @Override
    public int heapMegabytes() {
        return 512;
    }

    @Override
    public void run(Results results, Path scratch) throws Exception {
        engine.withStore(scratch, (folder, settings) -> {
            Portal portal = Portal.on(
                    folder,
                    Stream.concat(Stream.of(settings), Stream.of("--esim.requests-per-minute=1000000"))
                            .toArray(String[]::new));
            try {
                measure(portal, scratch, results);
                if (engine == Engine.H2) {
                    FileSize.measure(portal, folder, results);
                }
            } finally {
                portal.stop();
            }
            StartBenchmark.measure(engine + ", 100,000 cases", scratch, folder, List.of(settings), results);
        });
    }

    private void measure(Portal portal, Path scratch, Results results) throws Exception {
        CaseLoad load = new CaseLoad(portal);
        List<String> cases = new ArrayList<>(add(load, SMALL));
        Readers readers = new Readers(load.cast, cases);
        readers.warmUp(WARM_UP_SECONDS);
        readers.p95For(SECONDS);
        Map<Readers.PageKind, Double> small = readers.p95For(SECONDS);
        cases.addAll(add(load, LARGE - SMALL));
        readers.warmUp(SECONDS);
        readers.p95For(SECONDS);
        Map<Readers.PageKind, Double> large = readers.p95For(SECONDS);
        Map<Readers.PageKind, Double> screening = whileScreening(load.cast, readers, scratch, results);
        for (Readers.PageKind kind : Readers.PageKind.values()) {
            String page = engine + ", " + Names.kebab(kind) + ": p95 ";
            results.note(page + "at 10,000 cases", small.get(kind), "ms");
            results.atMost(page + "at 100,000 cases", large.get(kind), 100, "ms");
            results.atMost(page + "large to small", large.get(kind) / small.get(kind), 1.5, "x");
            results.atMost(page + "while screening, to idle", screening.get(kind) / large.get(kind), 3, "x");
        }
        System.gc();
        results.note(
                engine + ": heap in use afterwards",
                ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6,
                "MB");
    }

    /** This takes most of the run, and says so. */
    private static List<String> add(CaseLoad load, int count) {
        System.out.println("Adding " + count + " cases");
        List<String> added = load.addCases(count);
        System.out.println("Measuring pages");
        return added;
    }

    private Map<Readers.PageKind, Double> whileScreening(Cast cast, Readers readers, Path scratch, Results results)
            throws Exception {
        ApiRecord log =
                FleetBenchmark.upload(cast.operator, FleetBenchmark.write(scratch.resolve("million.csv"), 1_000_000));
        long start = System.nanoTime();
        CompletableFuture<Reply> screened = CompletableFuture.supplyAsync(
                () -> Eventually.settled(log, cast.operator), work -> new Thread(work).start());
        Map<Readers.PageKind, Double> p95 = readers.p95While(() -> !screened.isDone());
        assertThat(screened.join().text("/status")).isEqualTo("screened");
        results.note(engine + ": 1,000,000 positions screened under that load", (System.nanoTime() - start) / 1e9, "s");
        return p95;
    }
}
