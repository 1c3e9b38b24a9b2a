package org.esimdesk.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.esimdesk.app.cli.Main;
import org.esimdesk.testing.Eventually;
import org.esimdesk.testing.Jar;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.Visitor;

/** From launching Java to the first page, against an empty Spring Boot and Axon application. */
final class StartBenchmark implements Benchmark {

    private static final int RUNS = 3;

    /** What the empty application does without, since each would configure itself and slow it down. */
    private static final Pattern EXTRAS = Pattern.compile(
            "security|flyway|actuator|micrometer-(metrics|registry|core|jakarta)|boot-micrometer|boot-health|springdoc|swagger|mail|session|validat");

    @Override
    public String name() {
        return "start";
    }

    @Override
    public int heapMegabytes() {
        return 512;
    }

    @Override
    public void run(Results results, Path scratch) throws Exception {
        for (Engine engine : Engine.values()) {
            engine.withStore(scratch, (folder, settings) -> {
                Portal.on(folder, settings).stop();
                measure(engine + ", no cases", scratch, folder, List.of(settings), results);
            });
        }
    }

    /** Both start from the build's class path, in turns. */
    static void measure(String store, Path scratch, Path folder, List<String> settings, Results results)
            throws Exception {
        List<String> classPath = List.of(System.getProperty("java.class.path").split(File.pathSeparator));
        List<String> emptyPath = classPath.stream()
                .filter(entry -> !entry.endsWith(File.separator + "classes")
                        && !(entry.endsWith(".jar")
                                && EXTRAS.matcher(Path.of(entry).getFileName().toString())
                                        .find()))
                .toList();
        List<String> own = Stream.concat(Stream.of("--data-dir=" + folder), settings.stream())
                .toList();
        double[] ours = new double[RUNS];
        double[] empty = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            empty[run] = secondsToFirstPage(
                    emptyPath,
                    EmptyApplication.class,
                    List.of("--spring.datasource.url=jdbc:h2:"
                            + scratch.toAbsolutePath().resolve("empty")));
            ours[run] = secondsToFirstPage(classPath, Main.class, own);
        }
        results.note(store + ": start to first page", Stopwatch.median(ours), "s");
        results.atMost(
                store + ": that, to an empty application's", Stopwatch.median(ours) / Stopwatch.median(empty), 2, "x");
    }

    private static double secondsToFirstPage(List<String> classPath, Class<?> main, List<String> arguments)
            throws Exception {
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        List<String> command = new ArrayList<>(List.of(
                Jar.JAVA,
                "-Xmx512m",
                "-cp",
                String.join(File.pathSeparator, classPath),
                main.getName(),
                "--server.address=127.0.0.1",
                "--server.port=" + port));
        command.addAll(arguments);
        Visitor browser = new Visitor("http://127.0.0.1:" + port);
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            Eventually.seen(() -> !process.isAlive() || answers(browser), done -> done);
            assertThat(process.isAlive()).as(main + " is running").isTrue();
            return (System.nanoTime() - start) / 1e9;
        } finally {
            process.destroy();
            process.waitFor();
        }
    }

    private static boolean answers(Visitor browser) {
        try {
            return browser.open("/login").status() == 200;
        } catch (UncheckedIOException notYet) {
            return false;
        }
    }
}
