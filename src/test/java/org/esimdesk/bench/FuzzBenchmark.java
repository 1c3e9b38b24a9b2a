package org.esimdesk.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.esimdesk.fuzz.JazzerTarget;
import org.esimdesk.fuzz.Mutator;
import org.esimdesk.fuzz.Target;
import org.springframework.util.FileSystemUtils;

/** Coverage-guided fuzzing of every parser, with Jazzer. It gets a JVM of its own, since libFuzzer ends the process. */
final class FuzzBenchmark implements Benchmark {
    private static final int SECONDS = Integer.parseInt(System.getenv().getOrDefault("FUZZ_SECONDS", "15"));
    private static final String ONLY = System.getenv().getOrDefault("FUZZ_TARGETS", ".*");
    private static final int HANG_SECONDS = 10;
    private static final int START_SECONDS = 300;
    private static final Path KEPT = Path.of("target", "fuzz");

    @Override
    public String name() {
        return "fuzz";
    }

    @Override
    public int heapMegabytes() {
        return 256;
    }

    @Override
    public void run(Results results, Path scratch) throws Exception {
        List<Target> targets =
                Target.all().stream().filter(any -> any.name().matches(ONLY)).toList();
        FileSystemUtils.deleteRecursively(KEPT);
        Files.createDirectories(KEPT);
        Path crashes = Files.createDirectory(scratch.resolve("crashes"));
        int status = jazzer(targets, scratch, crashes);
        int[] findings = keep(targets, crashes);
        Path counted = scratch.resolve(JazzerTarget.RUNS);
        // A hang ends the process before the runs are written.
        long[] runs = Files.exists(counted)
                ? Files.readAllLines(counted).stream()
                        .mapToLong(Long::parseLong)
                        .toArray()
                : new long[targets.size()];
        for (int i = 0; i < runs.length; i++) {
            results.atMost(
                    String.format(Locale.ROOT, "%s, %,d runs", targets.get(i), runs[i]), findings[i], 0, "findings");
        }
        results.note("runs in all", LongStream.of(runs).sum(), "");
        // A fuzzer that broke down must not pass for one that found nothing.
        results.atLeast(
                "runs of the least tried target", LongStream.of(runs).min().orElse(0), 100, "");
        results.atMost("Jazzer's exit status", status, 0, "");
    }

    private int jazzer(List<Target> targets, Path scratch, Path crashes) throws IOException, InterruptedException {
        Path dictionary = Files.write(
                scratch.resolve("dictionary"),
                Mutator.PIECES.stream()
                        .map(piece -> '"' + HexFormat.of().withPrefix("\\x").formatHex(piece.getBytes(UTF_8)) + '"')
                        .toList());
        long seconds = (long) SECONDS * targets.size();
        Process fuzzer = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx" + heapMegabytes() + "m",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:-OmitStackTraceInFastThrow",
                        "-Djava.io.tmpdir=" + scratch.toAbsolutePath(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        "com.code_intelligence.jazzer.Jazzer",
                        "--target_class=" + JazzerTarget.class.getName(),
                        "--target_args=" + SECONDS + " "
                                + targets.stream().map(Target::name).collect(Collectors.joining(" ")),
                        "--instrumentation_includes=org.esimdesk.**",
                        "--custom_hook_includes=org.esimdesk.**",
                        "--keep_going=50",
                        "--reproducer_path=" + scratch,
                        "-artifact_prefix=" + crashes.resolve("found-"),
                        "-max_total_time=" + seconds,
                        "-timeout=" + HANG_SECONDS,
                        "-dict=" + dictionary,
                        corpus(targets, scratch).toString())
                .redirectErrorStream(true)
                .redirectOutput(KEPT.resolve("jazzer.log").toFile())
                .start();
        if (!fuzzer.waitFor(seconds + START_SECONDS, TimeUnit.SECONDS)) {
            fuzzer.destroyForcibly();
        }
        return fuzzer.waitFor();
    }

    private static Path corpus(List<Target> targets, Path scratch) throws IOException {
        Path corpus = Files.createDirectory(scratch.resolve("corpus"));
        for (int i = 0; i < targets.size(); i++) {
            Target target = targets.get(i);
            for (byte[] input : Stream.concat(target.seeds().stream(), target.found().stream())
                    .toList()) {
                Files.write(
                        Files.createTempFile(corpus, "seed", ""),
                        ByteBuffer.allocate(1 + input.length)
                                .put((byte) i)
                                .put(input)
                                .array());
            }
        }
        return corpus;
    }

    /** Saves each finding under its target's name, as the quick form reads it, and counts them. */
    private static int[] keep(List<Target> targets, Path crashes) throws IOException {
        int[] findings = new int[targets.size()];
        try (Stream<Path> files = Files.list(crashes)) {
            for (Path file : files.toList()) {
                byte[] input = Files.readAllBytes(file);
                Path folder = Files.createDirectories(
                        KEPT.resolve(targets.get(input[0]).name()));
                Files.write(folder.resolve(file.getFileName()), Arrays.copyOfRange(input, 1, input.length));
                findings[input[0]]++;
            }
        }
        return findings;
    }
}
