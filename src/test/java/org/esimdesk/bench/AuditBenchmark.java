package org.esimdesk.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import javax.sql.DataSource;
import org.esimdesk.eventstore.database.DatabaseSnapshot;
import org.esimdesk.eventstore.lifecycle.ViewRebuild;
import org.esimdesk.eventstore.log.MerkleLog;
import org.esimdesk.eventstore.log.SigningKeys;
import org.esimdesk.eventstore.log.StoreAudit;
import org.esimdesk.shared.merkle.Checkpoint;
import org.esimdesk.shared.merkle.Hash;
import org.esimdesk.shared.merkle.Proofs;
import org.esimdesk.testing.Portal;

/** {@code rebuild}, {@code audit} and proofs on a store of two sizes, against the rate of single durable commands. */
final class AuditBenchmark implements Benchmark {
    private static final long SMALL = 100_000;
    private static final long LARGE = 1_000_000;
    private static final int RUNS = 3;
    private static final int CASES_TIMED = 200;
    private static final int PROOFS_TIMED = 1_000;

    /** Ten times the events may cost this much more for each, for deeper indexes and colder caches. */
    private static final double ALLOWED_GROWTH = 1.5;

    private record Costs(double rebuildPerEvent, double auditPerEvent, double proof) {}

    @Override
    public String name() {
        return "audit";
    }

    @Override
    public int heapMegabytes() {
        return 512;
    }

    @Override
    public void run(Results results, Path scratch) throws Exception {
        try (Portal portal = Portal.on(scratch)) {
            CaseLoad load = new CaseLoad(portal);
            Costs small = measure(portal, load, SMALL, results);
            Costs large = measure(portal, load, LARGE, results);
            results.atMost(
                    "rebuild: time for an event, large store to small",
                    large.rebuildPerEvent / small.rebuildPerEvent,
                    ALLOWED_GROWTH,
                    "x");
            results.atMost(
                    "audit: time for an event, large store to small",
                    large.auditPerEvent / small.auditPerEvent,
                    ALLOWED_GROWTH,
                    "x");
            results.atMost(
                    "proof: time, large store to small",
                    large.proof / small.proof,
                    ALLOWED_GROWTH * Math.log(LARGE) / Math.log(SMALL),
                    "x");
            results.note("database file", Files.size(scratch.resolve("esim-desk.mv.db")) / 1e6, "MB");
        }
    }

    private static Costs measure(Portal portal, CaseLoad load, long size, Results results) throws Exception {
        String at = String.format(Locale.ROOT, "%,d events: ", size);
        load.fillTo(size);

        long before = load.events();
        double writing = Stopwatch.medianSeconds(RUNS, () -> load.play(CASES_TIMED));
        long events = load.events();
        double written = (events - before) / (double) RUNS / writing;
        results.note(at + "single durable commands", CASES_TIMED * load.commandsPerCase() / writing, "/s");
        results.note(at + "events that they write", written, "/s");

        double rebuild = Stopwatch.medianSeconds(
                RUNS,
                () -> assertThat(portal.bean(ViewRebuild.class).run(done -> {})).isEqualTo(events));
        results.note(at + "rebuild", events / rebuild, "/s");
        results.atLeast(at + "rebuild to writing", events / rebuild / written, 10, "x");

        double audit = Stopwatch.medianSeconds(RUNS, () -> audit(portal, events));
        results.note(at + "audit", events / audit, "/s");
        results.atLeast(at + "audit to writing", events / audit / written, 25, "x");

        Random random = new Random(size);
        double proof = Stopwatch.medianSeconds(5, () -> prove(portal.bean(MerkleLog.class), random)) / PROOFS_TIMED;
        results.note(at + "an inclusion proof, made and checked", proof * 1e3, "ms");
        return new Costs(rebuild / events, audit / events, proof);
    }

    private static void audit(Portal portal, long events) {
        try (DatabaseSnapshot snapshot = new DatabaseSnapshot(portal.bean(DataSource.class))) {
            StoreAudit.AuditResult result =
                    StoreAudit.of(snapshot, portal.bean(SigningKeys.class).verifier(), null, done -> {});
            assertThat(result.findings().all()).isEmpty();
            assertThat(result.events()).isEqualTo(events);
        }
    }

    private static void prove(MerkleLog merkleLog, Random random) {
        Checkpoint head = Checkpoint.in(merkleLog.checkpoint());
        for (int made = 0; made < PROOFS_TIMED; made++) {
            long leaf = random.nextLong(head.size());
            List<Hash> path = merkleLog.tree().inclusion(leaf, head.size());
            assertThat(Proofs.includes(
                            head, leaf, merkleLog.leafHashes(leaf, leaf + 1).get(0), path))
                    .isTrue();
        }
    }
}
