package org.esimdesk.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.esimdesk.testing.Jar;
import org.springframework.util.FileSystemUtils;

/** {@code mvn -Pbench}: runs the benchmarks and prints one table. It exits with 1 if a target is missed. */
public final class Bench {
    private static final List<Benchmark> ALL = List.of(
            new ExaminationBenchmark(),
            new ProofsBenchmark(),
            new AuditBenchmark(),
            new ReadingBenchmark(),
            new ReadersBenchmark(),
            new PositionsBenchmark(),
            new FleetBenchmark(),
            new TracingBenchmark(),
            new ImportBenchmark(),
            new CommandsBenchmark(),
            new ReleaseBenchmark(Engine.H2),
            new ReleaseBenchmark(Engine.POSTGRESQL),
            new StartBenchmark(),
            new PagesBenchmark(Engine.H2),
            new PagesBenchmark(Engine.POSTGRESQL),
            new FaultsBenchmark(Engine.H2),
            new FaultsBenchmark(Engine.POSTGRESQL),
            new FuzzBenchmark(),
            new LimitsBenchmark());

    private Bench() {}

    /** @param args {@code all}, or names with commas between them */
    public static void main(String[] args) throws Exception {
        List<Benchmark> chosen = args.length == 0 || args[0].equals("all")
                ? ALL
                : Arrays.stream(args[0].split(",")).map(Bench::named).toList();
        List<List<String>> table = new ArrayList<>(List.of(List.of("measure", "figure", "target", "result")));
        for (Benchmark benchmark : chosen) {
            table.addAll(inOwnJvm(benchmark));
        }
        System.out.printf(
                "%nJava %s, %s, %d cores%n%n",
                Runtime.version(),
                System.getProperty("os.name"),
                Runtime.getRuntime().availableProcessors());
        print(table);
        System.exit(table.stream().anyMatch(row -> row.get(3).equals(Results.MISSED)) ? 1 : 0);
    }

    private static Benchmark named(String name) {
        return ALL.stream()
                .filter(benchmark -> benchmark.name().equals(name.strip()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("No benchmark is called " + name + ". There are: "
                        + ALL.stream().map(Benchmark::name).toList()));
    }

    private static List<List<String>> inOwnJvm(Benchmark benchmark) throws IOException, InterruptedException {
        // Under target/, since the temporary folder is often in memory, where a sync costs nothing.
        Path folder = Files.createTempDirectory(Files.createDirectories(Path.of("target", "bench")), benchmark.name());
        try {
            Path file = Files.createFile(folder.resolve("results.tsv"));
            int status = new ProcessBuilder(
                            Jar.JAVA,
                            "-Xmx" + benchmark.heapMegabytes() + "m",
                            "-XX:+ExitOnOutOfMemoryError",
                            "-cp",
                            System.getProperty("java.class.path"),
                            Child.class.getName(),
                            benchmark.name(),
                            file.toString(),
                            Files.createDirectory(folder.resolve("scratch")).toString())
                    .inheritIO()
                    .start()
                    .waitFor();
            Results results = new Results(file);
            if (status != 0) {
                results.add(benchmark.name(), "ended with status " + status, "runs to its end", Results.MISSED);
            }
            return results.rows();
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }

    private static void print(List<List<String>> table) {
        String format = IntStream.range(0, 4)
                .map(column -> table.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElseThrow())
                .mapToObj(width -> "%-" + width + "s")
                .collect(Collectors.joining(" | ", "| ", " |%n"));
        table.forEach(row -> System.out.printf(format, row.toArray()));
    }

    /** What runs in a benchmark's own JVM. */
    public static final class Child {
        private Child() {}

        public static void main(String[] args) {
            int status = 1;
            try {
                named(args[0]).run(new Results(Path.of(args[1])), Path.of(args[2]));
                status = 0;
            } catch (Exception | AssertionError failure) {
                failure.printStackTrace();
            } finally {
                // A server's threads would otherwise keep the JVM alive.
                System.exit(status);
            }
        }
    }
}
