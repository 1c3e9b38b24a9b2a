package org.esimdesk.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.esimdesk.fuzz.JazzerTarget;
import org.esimdesk.fuzz.Mutator;
import org.esimdesk.fuzz.Target;
import org.springframework.util.FileSystemUtils;

/** Coverage-guided fuzzing of each parser, with Jazzer. It is one target to a JVM, since libFuzzer ends the process. */
final class FuzzBenchmark implements Benchmark {
    private static final int SECONDS = Integer.parseInt(System.getenv().getOrDefault("FUZZ_SECONDS", "10"));
    private static final String ONLY = System.getenv().getOrDefault("FUZZ_TARGETS", ".*");
    private static final int HANG_SECONDS = 10;
    private static final Pattern RUNS = Pattern.compile("stat::number_of_executed_units: (\\d+)");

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
        Path dictionary = Files.write(scratch.resolve("dictionary"), Mutator.PIECES.stream()
                .map(piece -> '"' + HexFormat.of().withPrefix("\\x").formatHex(piece.getBytes(UTF_8)) + '"').toList());
        long allRuns = 0;
        for (Target target : Target.all().stream().filter(any -> any.name().matches(ONLY)).toList()) {
            Path kept = Path.of("target", "fuzz", target.name());
            FileSystemUtils.deleteRecursively(kept);
            Path log = Files.createDirectories(kept).resolve("jazzer.log");
            int status = jazzer(target, Files.createDirectory(scratch.resolve(target.name())), dictionary, log);
            Matcher counted = RUNS.matcher(Files.readString(log, ISO_8859_1));
            long runs = counted.find() ? Long.parseLong(counted.group(1)) : 0;
            // A fuzzer that broke down, or never ran, must not pass for one that found nothing.
            long findings = Math.max(findings(kept), status == 0 && runs > 0 ? 0 : 1);
            results.atMost("%s, %,d runs".formatted(target.name(), runs), findings, 0, "findings");
            allRuns += runs;
        }
        results.atLeast("runs in all, at " + SECONDS + " s for each target", allRuns, 1, "");
    }

    private int jazzer(Target target, Path folder, Path dictionary, Path log) throws IOException, InterruptedException {
        Process fuzzer = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + heapMegabytes() + "m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-XX:-OmitStackTraceInFastThrow",
                "-Djava.io.tmpdir=" + folder.toAbsolutePath(),
                "-cp", System.getProperty("java.class.path"),
                "com.code_intelligence.jazzer.Jazzer",
                "--target_class=" + JazzerTarget.class.getName(),
                "--target_args=" + target.name(),
                "--instrumentation_includes=org.esimdesk.**",
                "--custom_hook_includes=org.esimdesk.**",
                "--keep_going=10",
                "--reproducer_path=" + folder,
                "-artifact_prefix=" + log.resolveSibling("found-"),
                "-max_total_time=" + SECONDS,
                "-timeout=" + HANG_SECONDS,
                "-dict=" + dictionary,
                "-print_final_stats=1",
                corpus(target, folder).toString())
                .redirectErrorStream(true).redirectOutput(log.toFile()).start();
        if (!fuzzer.waitFor(SECONDS + 120L, TimeUnit.SECONDS)) {
            fuzzer.destroyForcibly();
        }
        return fuzzer.waitFor();
    }

    private static Path corpus(Target target, Path folder) throws IOException {
        Path corpus = Files.createDirectory(folder.resolve("corpus"));
        List<byte[]> inputs = new ArrayList<>(target.seeds());
        inputs.addAll(target.found());
        for (int i = 0; i < inputs.size(); i++) {
            Files.write(corpus.resolve("seed-" + i), inputs.get(i));
        }
        return corpus;
    }

    private static long findings(Path kept) throws IOException {
        try (Stream<Path> files = Files.list(kept)) {
            return files.filter(file -> file.getFileName().toString().startsWith("found-")).count();
        }
    }
}
