package org.esimdesk.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.esimdesk.faults.Aftermath;
import org.esimdesk.faults.Faults;
import org.esimdesk.faults.Installed;
import org.esimdesk.faults.Traffic;
import org.esimdesk.testing.ApiRecord;
import org.esimdesk.testing.Eventually;
import org.esimdesk.testing.Jar;
import org.esimdesk.testing.Member;
import org.esimdesk.testing.PostgresServer;

/** The faults of the tests, many times over, on the packaged jar. Any loss ends the run. */
record FaultsBenchmark(Engine engine) implements Benchmark {

    private static final int KILLS = 50;
    private static final int TIMES = 5;

    @Override
    public String name() {
        return engine == Engine.H2 ? "faults" : "faults-postgresql";
    }

    @Override
    public int heapMegabytes() {
        return 1_024;
    }

    @Override
    public void run(Results results, Path scratch) throws Exception {
        if (engine == Engine.H2) {
            oneNode(results, scratch);
        } else {
            try (PostgresServer server = new PostgresServer(Files.createTempDirectory("esim-desk-postgres"), true)) {
                twoNodes(server, results, scratch);
            }
        }
    }

    private void oneNode(Results results, Path scratch) throws Exception {
        Installed installed = Installed.in(scratch.toAbsolutePath().resolve("store"));
        List<String> acknowledged = new ArrayList<>();
        Random random = new Random();
        Jar node = installed.startNode(scratch);
        try (Traffic traffic = new Traffic(installed.cast(), Faults.CLIENTS, node.url())) {
            for (int kill = 0; kill < KILLS; kill++) {
                node = Faults.killAndRestart(node, installed, scratch, traffic, random);
            }
            for (int time = 0; time < TIMES; time++) {
                Faults.fillDisk(node, traffic);
                Faults.dropUpload(node.url(), installed.cast());
                acknowledged.addAll(Faults.race(installed.cast(), List.of(node.url())));
            }
            acknowledged.addAll(traffic.finish());
        } finally {
            node.close();
        }
        report(installed, acknowledged, "full disks, dropped uploads and races", results);
    }

    private void twoNodes(PostgresServer server, Results results, Path scratch) throws Exception {
        Installed installed = Installed.in(scratch.toAbsolutePath().resolve("store"), server.newDatabase());
        List<String> acknowledged = new ArrayList<>();
        Random random = new Random();
        Jar node = installed.startNode(scratch);
        try (Jar survivor = takeOverAJob(node, installed, scratch, results)) {
            node = installed.startNode(scratch);
            try (Traffic traffic = new Traffic(installed.cast(), Faults.CLIENTS, node.url(), survivor.url())) {

                for (int kill = 0; kill < KILLS; kill++) {
                    node = Faults.killAndRestart(node, installed, scratch, traffic, random);
                }
                for (int time = 0; time < TIMES; time++) {
                    Faults.crashPostgres(server, traffic);
                    Faults.dropUpload(node.url(), installed.cast());
                    acknowledged.addAll(Faults.race(installed.cast(), List.of(node.url(), survivor.url())));
                }
                acknowledged.addAll(traffic.finish());
            }
        } finally {
            node.close();
        }
        report(installed, acknowledged, "crashes of PostgreSQL, dropped uploads and races", results);
    }

    /** Kills a node that is reading a log, and gives the node that finishes it. */
    private static Jar takeOverAJob(Jar doomed, Installed installed, Path scratch, Results results) throws Exception {
        Member operator = installed.cast().operator.at(doomed.url());
        ApiRecord log =
                FleetBenchmark.upload(operator, FleetBenchmark.write(scratch.resolve("million.csv"), 1_000_000));
        Thread.sleep(1_500);
        assertThat(log.seenBy(operator).text("/status")).isIn("reading", "screening");
        doomed.close();
        Jar survivor = installed.startNode(scratch);
        try {
            double seconds = Stopwatch.seconds(() -> assertThat(
                            Eventually.settled(log, operator.at(survivor.url())).text("/status"))
                    .isEqualTo("screened"));
            results.note("PostgreSQL: a dead node's log screened by another after", seconds, "s");
            return survivor;
        } catch (Exception | AssertionError failure) {
            survivor.close();
            throw failure;
        }
    }

    private void report(Installed installed, List<String> acknowledged, String others, Results results) {
        Aftermath.check(installed, acknowledged);
        results.note(engine + ": kills under load", KILLS, "");
        results.note(engine + ": " + others + ", of each", TIMES, "");
        results.note(engine + ": acknowledged commands, each found once and whole", acknowledged.size(), "");
    }
}
