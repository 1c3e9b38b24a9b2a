package org.esimdesk.bench;

import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.stream.IntStream;
import org.esimdesk.shared.merkle.Checkpoint;
import org.esimdesk.shared.merkle.Frontier;
import org.esimdesk.shared.merkle.Hash;
import org.esimdesk.shared.merkle.SigningKey;

/** Hashing and signing alone, with no database: the least that the log can cost an event and a command. */
final class ProofsBenchmark implements Benchmark {
    private static final int LEAVES = 1_000_000;
    private static final int SIGNATURES = 5_000;

    @Override
    public String name() {
        return "proofs";
    }

    @Override
    public int heapMegabytes() {
        return 64;
    }

    @Override
    public void run(Results results, Path scratch) throws Exception {
        byte[] leaf = new byte[700];
        Frontier tree = new Frontier();
        double hashing =
                Stopwatch.medianSeconds(3, () -> IntStream.range(0, LEAVES).forEach(i -> tree.add(Hash.ofLeaf(leaf))));
        results.note("leaves of 700 bytes added to a tree", LEAVES / hashing, "/s");

        SigningKey key = SigningKey.generate(new SecureRandom());
        String checkpoint = new Checkpoint(key.verifier().name(), tree.size(), tree.root()).text();
        double signing =
                Stopwatch.medianSeconds(3, () -> IntStream.range(0, SIGNATURES).forEach(i -> key.sign(checkpoint)));
        results.note("checkpoints signed", SIGNATURES / signing, "/s");
    }
}
