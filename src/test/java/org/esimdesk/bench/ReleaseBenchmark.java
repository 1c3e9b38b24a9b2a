package org.esimdesk.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.esimdesk.testing.Api;
import org.esimdesk.testing.Jar;
import org.esimdesk.testing.Samples;
import org.esimdesk.testing.Visitor;

/** The everyday jobs over HTTP with one client, on this build and on the jar of the first release, in turns. */
record ReleaseBenchmark(Engine engine) implements Benchmark {
    private static final String RELEASED_JAR = "ESIM_DESK_RELEASE";
    private static final int CASES = 1_000;
    private static final int WARM_UP_ROUNDS = 25;
    private static final int ROUNDS = 15;
    private static final int REQUESTS_A_ROUND = 30;

    private record EverydayJob(String name, double target, Consumer<Officer> request) {}

    private static final List<EverydayJob> JOBS = List.of(
            new EverydayJob("a report", 1.3, Officer::report),
            new EverydayJob("a note", 1.3, Officer::note),
            new EverydayJob("50 whole cases by API", 3, officer -> officer.api.download("/cases")),
            new EverydayJob("the case list", 1.5, officer -> officer.browser.download("/cases")),
            new EverydayJob("Home", 1.5, officer -> officer.browser.download("/")));

    /** Denmark's, in the demo, which both jars have. */
    private static final class Officer {
        private final Random random = new Random(169);
        private final List<String> cases = new ArrayList<>();
        private final Api api;
        private final Visitor browser;

        Officer(String url) {
            api = new Api(url, "demo-officer.dnk");
            browser = new Visitor(url);
            browser.pick("officer.dnk");
            IntStream.range(0, CASES).forEach(number -> report());
        }

        void report() {
            String title = "Errors on " + CaseLoad.link(random) + " at " + CaseLoad.place(random);
            cases.add(api.post(
                            "/cases",
                            Samples.with(
                                    Samples.report(title),
                                    "terminal",
                                    "DEMO-SHIP-1",
                                    "observedFrom",
                                    Instant.now().minusSeconds(3_600).toString()))
                    .expect(201)
                    .id());
        }

        void note() {
            api.post(
                            "/cases/" + cases.get(random.nextInt(cases.size())) + "/note",
                            Samples.fields("text", "Called the harbour office at " + CaseLoad.place(random)))
                    .expect(200);
        }
    }

    @Override
    public String name() {
        return engine == Engine.H2 ? "release" : "release-postgresql";
    }

    @Override
    public int heapMegabytes() {
        return 256;
    }

    @Override
    public void run(Results results, Path scratch) throws Exception {
        String released = System.getenv(RELEASED_JAR);
        if (released == null) {
            results.add(name(), "not run: " + RELEASED_JAR + " names no jar", "", "");
            return;
        }
        engine.withStore(
                scratch.resolve("released"),
                (oldFolder, oldSettings) -> engine.withStore(scratch.resolve("built"), (folder, settings) -> {
                    try (Jar before = serve(Path.of(released), oldFolder, oldSettings);
                            Jar now = serve(Jar.BUILT, folder, settings)) {
                        compare(new Officer(before.url()), new Officer(now.url()), results);
                    }
                }));
    }

    private void compare(Officer before, Officer now, Results results) throws Exception {
        double[][][] millis = new double[JOBS.size()][2][ROUNDS];
        for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
            for (int job = 0; job < JOBS.size(); job++) {
                // Each goes first in every other round, since the second finds the first one's clean-up still running.
                for (int side : round % 2 == 0 ? List.of(0, 1) : List.of(1, 0)) {
                    Officer officer = side == 0 ? before : now;
                    EverydayJob timed = JOBS.get(job);
                    millis[job][side][Math.max(0, round)] =
                            1e3 * Stopwatch.medianSeconds(REQUESTS_A_ROUND, () -> timed.request.accept(officer));
                }
            }
        }
        for (int job = 0; job < JOBS.size(); job++) {
            String measure = engine + ", " + JOBS.get(job).name;
            double released = Stopwatch.median(millis[job][0]);
            double built = Stopwatch.median(millis[job][1]);
            results.note(measure + ": the release", released, "ms");
            results.note(measure + ": this build", built, "ms");
            results.atLeast(measure + ": times as fast", released / built, JOBS.get(job).target, "x");
        }
    }

    private static Jar serve(Path jar, Path folder, String[] settings) throws IOException {
        Stream<String> own = Stream.of(
                "serve",
                "--demo",
                "--data-dir=" + folder.toAbsolutePath().resolve("data"),
                "--esim.requests-per-minute=1000000");
        return new Jar(
                jar, List.of(), folder, Stream.concat(own, Stream.of(settings)).toArray(String[]::new));
    }
}
