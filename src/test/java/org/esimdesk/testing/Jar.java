package org.esimdesk.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One run of the packaged jar, for the {@code *IT} tests. Closing it kills the process, as {@code kill -9} does. */
public final class Jar implements AutoCloseable {
    public static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    public static final Path BUILT = Path.of("target", "esim-desk.jar");

    private static final List<String> SHORT_LIVED =
            List.of("-XX:TieredStopAtLevel=1", "-XX:ReservedCodeCacheSize=240m", "-XX:+UseSerialGC");
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private final Path output;
    private final Path errors;
    private final Process process;

    /** @param folder where it runs, and so where its usual data folder is */
    public Jar(Path folder, String... arguments) throws IOException {
        this(BUILT, SHORT_LIVED, folder, arguments);
    }

    public Jar(Path jar, List<String> javaOptions, Path folder, String... arguments) throws IOException {
        output = Files.createTempFile(folder, "output", ".txt");
        errors = Files.createTempFile(folder, "errors", ".txt");
        List<String> command = new ArrayList<>(List.of(JAVA, "-Xmx512m", "-Xms256m"));
        command.addAll(javaOptions);
        command.addAll(List.of("-jar", jar.toAbsolutePath().toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(output.toFile())
                .redirectError(errors.toFile());
        builder.environment()
                .putAll(Map.of("SERVER_ADDRESS", "127.0.0.1", "SERVER_PORT", "0", "LOGGING_LEVEL_REQUESTS", "warn"));
        process = builder.start();
    }

    public String output() throws IOException {
        return Files.readString(output);
    }

    /** Without the lines in which Java itself says that it picked up options. */
    public List<String> errors() throws IOException {
        return Files.readAllLines(errors).stream()
                .filter(line -> !line.contains("Picked up "))
                .toList();
    }

    /** Waits until the portal is ready, and gives its address with no slash at the end. */
    public String url() throws IOException, InterruptedException {
        return await("ready at (\\S+)/\\R");
    }

    /** Waits for standard output to match, and gives the first group. */
    public String await(String regex) throws IOException, InterruptedException {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (true) {
            boolean ended = process.waitFor(100, TimeUnit.MILLISECONDS);
            Matcher line = Pattern.compile(regex).matcher(output());
            if (line.find()) {
                return line.group(1);
            }
            if (ended || Instant.now().isAfter(deadline)) {
                throw new AssertionError("Never printed " + regex + ": " + output() + errors());
            }
        }
    }

    public long pid() {
        return process.pid();
    }

    public void askToStop() {
        process.destroy();
    }

    public int exitStatus() throws InterruptedException {
        assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
                .as("the program ended")
                .isTrue();
        return process.exitValue();
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
