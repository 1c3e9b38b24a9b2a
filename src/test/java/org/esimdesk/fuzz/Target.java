package org.esimdesk.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.testing.Refusals;

/**
 * One parser to be fuzzed.
 *
 * @param rounds how many mutations the quick form tries
 * @param seeds small inputs, each of which it accepts
 */
public record Target(String name, int rounds, List<byte[]> seeds, Parser parser) {
    private static final Path FOUND = Path.of("src", "test", "resources", "fuzz");

    /** Reads an input, and asserts what must hold of the result. */
    @FunctionalInterface
    interface Parser {
        /** @param scratch a file that it may write */
        void read(byte[] input, Path scratch) throws IOException;
    }

    public static List<Target> all() {
        return Stream.of(ValueTargets.all(), FileTargets.all(), SignedTargets.all())
                .flatMap(List::stream)
                .toList();
    }

    /** Each input that has ever found a fault. */
    public List<byte[]> found() throws IOException {
        List<byte[]> inputs = new ArrayList<>();
        if (Files.isDirectory(FOUND.resolve(name))) {
            try (Stream<Path> files = Files.list(FOUND.resolve(name))) {
                for (Path file : files.sorted().toList()) {
                    inputs.add(Files.readAllBytes(file));
                }
            }
        }
        return inputs;
    }

    /** False if it is refused in words. Whatever is thrown is a fault. */
    boolean accepts(byte[] input, Path scratch) throws IOException {
        try {
            parser.read(input, scratch);
            return true;
        } catch (Refusal refusal) {
            assertThat(Refusals.said(refusal)).isNotBlank();
            return false;
        }
    }

    @Override
    public String toString() {
        return name;
    }
}
