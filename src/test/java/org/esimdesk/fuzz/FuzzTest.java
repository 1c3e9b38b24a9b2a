package org.esimdesk.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The quick form of the benchmark {@code fuzz}. The time-out only turns a hang into a failure. */
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FuzzTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("org.esimdesk.fuzz.Target#all")
    void anyInputGivesAResultOrARefusalInWords(Target target) throws IOException {
        Path scratch = folder.resolve("input");
        for (byte[] seed : target.seeds()) {
            assertDoesNotThrow(() -> target.parser().read(seed, scratch), () -> shown(seed));
        }
        List<byte[]> inputs = new ArrayList<>(target.found());
        Mutator mutator = new Mutator();
        for (int round = 0; round < target.rounds(); round++) {
            inputs.add(mutator.damage(target.seeds().get(round % target.seeds().size())));
        }
        List<Boolean> accepted = inputs.stream()
                .map(input -> assertDoesNotThrow(() -> target.accepts(input, scratch), () -> shown(input)))
                .toList();
        assertThat(accepted).as("the damage reaches the parser").contains(false);
    }

    private static String shown(byte[] input) {
        return "the input, in base64: " + Base64.getEncoder().encodeToString(input);
    }
}
