package org.esimdesk.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;

/**
 * What Jazzer calls, by these names. An input's first byte picks the target, so that one JVM serves them all: starting
 * one with its instrumentation takes longer than a target's turn.
 */
public final class JazzerTarget {
    /** In the temporary folder: the number of runs of each target, a line each. */
    public static final String RUNS = "runs";

    private static final Path FOLDER = Path.of(System.getProperty("java.io.tmpdir"));
    private static final Path SCRATCH = FOLDER.resolve("input");

    private static List<Target> targets;
    private static long[] runs;
    private static long[] nanosLeft;

    private JazzerTarget() {}

    /** @param args the seconds for each target, and then the targets' names */
    public static void fuzzerInitialize(String[] args) throws IOException {
        targets = Target.all().stream()
                .filter(target -> List.of(args).contains(target.name()))
                .toList();
        runs = new long[targets.size()];
        nanosLeft = new long[targets.size()];
        Arrays.fill(nanosLeft, TimeUnit.SECONDS.toNanos(Long.parseLong(args[0])));
        // Loading and instrumenting classes would otherwise look like a hang.
        for (Target target : targets) {
            for (byte[] seed : target.seeds()) {
                target.accepts(seed, SCRATCH);
            }
            target.accepts(new byte[] {'?'}, SCRATCH);
        }
    }

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        int picked = input.length == 0 ? Integer.MAX_VALUE : Byte.toUnsignedInt(input[0]);
        if (picked < targets.size() && nanosLeft[picked] > 0) {
            long start = System.nanoTime();
            try {
                targets.get(picked).accepts(Arrays.copyOfRange(input, 1, input.length), SCRATCH);
            } finally {
                runs[picked]++;
                nanosLeft[picked] -= System.nanoTime() - start;
            }
        }
    }

    public static void fuzzerTearDown() throws IOException {
        Files.write(
                FOLDER.resolve(RUNS),
                LongStream.of(runs).mapToObj(String::valueOf).toList());
    }
}
