package org.esimdesk.limits;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The quick form of the benchmark {@code limits}. It needs a JVM of its own, for the small heap. */
class LimitsTest {
    @TempDir
    Path folder;

    @Test
    void inputPastALimitIsRefusedInASmallHeap() throws IOException, InterruptedException {
        Path answers = folder.resolve("answers");
        Path errors = folder.resolve("errors");
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx256m",
                        "-XX:+ExitOnOutOfMemoryError",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-Djava.io.tmpdir=" + folder,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Child.class.getName(),
                        answers.toString())
                .redirectErrorStream(true)
                .redirectOutput(errors.toFile())
                .start();
        try {
            child.waitFor(5, TimeUnit.MINUTES);
        } finally {
            child.destroyForcibly().waitFor();
        }
        assertThat(Files.readAllLines(answers))
                .as(Files.readString(errors))
                .containsExactlyElementsOf(quick().map(excess -> excess.name() + ": " + excess.code())
                        .toList());
    }

    private static Stream<Excess> quick() {
        return Excess.all().stream().filter(excess -> !excess.slow());
    }

    static final class Child {
        public static void main(String[] args) {
            Path answers = Path.of(args[0]);
            try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(answers), true)) {
                for (Excess excess : quick().toList()) {
                    Path file = answers.resolveSibling("input");
                    out.println(excess.name() + ": " + excess.maker().make(file).call());
                    Files.deleteIfExists(file);
                }
            } catch (Exception | AssertionError failure) {
                failure.printStackTrace();
            } finally {
                // The portal's threads would keep the JVM alive, and its folder is deleted with the test's.
                Runtime.getRuntime().halt(0);
            }
        }
    }
}
