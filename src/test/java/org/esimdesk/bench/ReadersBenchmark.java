package org.esimdesk.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.esimdesk.engineering.tracks.reading.PositionLog;
import org.esimdesk.engineering.tracks.report.ReadingOptions;
import org.esimdesk.shared.values.EsimKind;
import org.esimdesk.testing.AisSentences;

/** The readers beside their yardsticks, in turns: CSV beside the first release's, and raw AIS beside gpsdecode. */
final class ReadersBenchmark implements Benchmark {

    private static final String RELEASED_PACKAGE = "org.esimdesk.tracks.";
    private static final int ROUNDS = 7;
    private static final int SHIPS = 500;
    private static final int SENTENCES = 500_000;
    private static final Path GPSDECODE = Path.of("/usr/bin/gpsdecode");

    @Override
    public String name() {
        return "readers";
    }

    @Override
    public int heapMegabytes() {
        return 256;
    }

    @Override
    public void run(Results results, Path scratch) throws Exception {
        String released = System.getenv("ESIM_DESK_RELEASE");
        if (released != null) {
            csv(results, scratch, Path.of(released));
        }
        ais(results, scratch.resolve("receiver.nmea"));
        json(results, scratch.resolve("fleet.json"));
    }

    private static void csv(Results results, Path scratch, Path releasedJar) throws Exception {
        Path file = scratch.resolve("fleet.csv");
        ReadingBenchmark.write(file, 1_000_000, 1);
        try (URLClassLoader release = unpacked(releasedJar, scratch.resolve("release"))) {
            Class<?> options = release.loadClass(RELEASED_PACKAGE + "ReadingOptions");
            Object ship = options.getMethod("with", String.class, String.class)
                    .invoke(options.getField("NONE").get(null), "kind", "maritime");
            Method read = release.loadClass(RELEASED_PACKAGE + "PositionLog").getMethod("read", Path.class, options);
            double[] before = new double[2 * ROUNDS];
            double[] now = new double[2 * ROUNDS];
            for (int round = 0; round < 2 * ROUNDS; round++) {
                before[round] = Stopwatch.seconds(() -> ((AutoCloseable) read.invoke(null, file, ship)).close());
                now[round] = Stopwatch.seconds(() -> read(file, 1_000_000));
            }
            results.note("1,000,000 rows of CSV, first release", median(before), "s");
            results.note("1,000,000 rows of CSV", median(now), "s");
            results.atMost("its time, against the first release's", median(now) / median(before), 1.1, "times");
        }
    }

    private static void ais(Results results, Path file) throws Exception {
        long reports = writeAis(file, SENTENCES);
        double[] ours = new double[ROUNDS];
        double[] theirs = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            ours[round] = Stopwatch.seconds(() -> read(file, reports));
            theirs[round] = Files.isExecutable(GPSDECODE) ? Stopwatch.seconds(() -> gpsdecode(file)) : 0;
        }
        results.note("AIS sentences read", SENTENCES / median(ours), "/s");
        if (Files.isExecutable(GPSDECODE)) {
            results.note("AIS sentences decoded by gpsdecode", SENTENCES / median(theirs), "/s");
            results.atLeast("AIS sentences a second, against gpsdecode's", median(theirs) / median(ours), 1, "times");
        }
        Path larger = file.resolveSibling("larger.nmea");
        long more = writeAis(larger, 10 * SENTENCES);
        double[] longer = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            ours[round] = Stopwatch.seconds(() -> read(file, reports));
            longer[round] = Stopwatch.seconds(() -> read(larger, more));
        }
        results.atMost("the time of ten times the AIS", median(longer) / median(ours), 11, "times");
    }

    private static void json(Results results, Path file) throws Exception {
        try (Writer out = Files.newBufferedWriter(file)) {
            for (int row = 0; row < 1_000_000; row++) {
                out.write("{\"mmsi\":" + (219_000_000 + row % SHIPS) + ",\"time\":" + (1_773_480_600 + row / SHIPS * 10)
                        + ",\"lat\":56.5,\"lon\":3." + (100_000 + row / SHIPS) + "}\n");
            }
        }
        results.note("1,000,000 JSON lines read", Stopwatch.medianSeconds(3, () -> read(file, 1_000_000)), "s");
    }

    /** Ships that report every ten seconds under a tag block, with static data in one line of 25. Returns the reports. */
    private static long writeAis(Path file, int sentences) throws IOException {
        long reports = 0;
        try (Writer out = Files.newBufferedWriter(file)) {
            for (int line = 0; line < sentences; line++) {
                int ship = (int) (reports % SHIPS);
                long step = reports / SHIPS;
                String tag = AisSentences.tagBlock("s:r1,c:" + (1_773_480_600 + 10 * step));
                if (line % 50 == 0) {
                    int which = line / 50 % SHIPS;
                    out.write(tag
                            + String.join(
                                    "\n",
                                    AisSentences.voyage(
                                            219_000_000 + which, "SHIP " + which, 9_000_000 + which, "OX" + which, "1"))
                            + "\n");
                    line++;
                } else {
                    out.write(tag
                            + AisSentences.position(
                                    ship % 5 == 0 ? 18 : 1, 219_000_000 + ship, 55 + ship / 250.0, 3 + step * 1e-4, 0)
                            + "\n");
                    reports++;
                }
            }
        }
        return reports;
    }

    private static void read(Path file, long rows) {
        try (PositionLog log = PositionLog.read(file, ReadingOptions.NONE.withKind(EsimKind.MARITIME))) {
            assertThat(log.report().rows()).isEqualTo(rows);
        }
    }

    private static void gpsdecode(Path file) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(GPSDECODE.toString())
                .redirectInput(file.toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertThat(process.waitFor()).isZero();
    }

    /** A jar's own classes and libraries, apart from this build's. */
    private static URLClassLoader unpacked(Path jar, Path folder) throws IOException {
        List<URL> places = new ArrayList<>();
        try (FileSystem content = FileSystems.newFileSystem(jar);
                Stream<Path> files = Files.walk(content.getPath("BOOT-INF"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = folder.resolve(file.toString());
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
                if (file.toString().endsWith(".jar")) {
                    places.add(copy.toUri().toURL());
                }
            }
        }
        places.add(folder.resolve("BOOT-INF/classes").toUri().toURL());
        return new URLClassLoader(places.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
