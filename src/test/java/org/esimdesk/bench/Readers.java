package org.esimdesk.bench;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.esimdesk.testing.Cast;
import org.esimdesk.testing.Member;
import org.esimdesk.testing.Visitor;

/** Eight signed-in clients that ask for pages without pause. They do not parse them, which would cost the same cores. */
final class Readers {

    enum PageKind {
        HOME,
        LIST,
        SEARCH,
        CASE
    }

    private static final int CLIENTS = 8;
    private static final List<String> LISTS =
            List.of("", "?state=reported", "?state=closed", "?waiting=on-others", "?sort=due");

    private record Timing(PageKind kind, double millis) {}

    private final List<Visitor> browsers;
    private final List<String> cases;

    Readers(Cast cast, List<String> cases) {
        List<Member> members = List.of(cast.affected, cast.authorizing, cast.notifying);
        this.browsers = IntStream.range(0, CLIENTS)
                .mapToObj(client -> members.get(client % members.size()).signIn())
                .toList();
        this.cases = cases;
    }

    /** In milliseconds. */
    Map<PageKind, Double> p95While(BooleanSupplier going) {
        ExecutorService threads = Executors.newFixedThreadPool(CLIENTS);
        try {
            List<CompletableFuture<List<Timing>>> clients = browsers.stream()
                    .map(browser -> CompletableFuture.supplyAsync(() -> read(browser, going), threads))
                    .toList();
            List<Timing> all =
                    clients.stream().flatMap(client -> client.join().stream()).toList();
            Map<PageKind, Double> p95 = new EnumMap<>(PageKind.class);
            for (PageKind kind : PageKind.values()) {
                double[] times = all.stream()
                        .filter(timing -> timing.kind == kind)
                        .mapToDouble(Timing::millis)
                        .sorted()
                        .toArray();
                p95.put(kind, times[times.length * 95 / 100]);
            }
            return p95;
        } finally {
            threads.shutdown();
        }
    }

    /** With one client, so that the compiler has a core, as it does in a portal's first minutes of service. */
    void warmUp(int seconds) {
        long end = System.nanoTime() + Duration.ofSeconds(seconds).toNanos();
        read(browsers.get(0), () -> System.nanoTime() < end);
    }

    Map<PageKind, Double> p95For(int seconds) {
        long end = System.nanoTime() + Duration.ofSeconds(seconds).toNanos();
        return p95While(() -> System.nanoTime() < end);
    }

    private List<Timing> read(Visitor browser, BooleanSupplier going) {
        Random random = new Random();
        List<Timing> timings = new ArrayList<>();
        while (going.getAsBoolean()) {
            PageKind kind = PageKind.values()[random.nextInt(PageKind.values().length)];
            String path = path(kind, random);
            long start = System.nanoTime();
            browser.download(path);
            timings.add(new Timing(kind, (System.nanoTime() - start) / 1e6));
        }
        return timings;
    }

    /** A search is for a word in every case, one in a twentieth of them, or a place that a few have. */
    private String path(PageKind kind, Random random) {
        return switch (kind) {
            case HOME -> "/";
            case LIST -> "/cases" + LISTS.get(random.nextInt(LISTS.size()));
            case SEARCH ->
                "/search?q="
                        + List.of("ferry", CaseLoad.link(random), CaseLoad.place(random))
                                .get(random.nextInt(3));
            case CASE -> "/cases/" + cases.get(random.nextInt(cases.size()));
        };
    }
}
