package org.esimdesk.limits;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.testing.Refusals;

/**
 * An input past one limit.
 *
 * @param code of the refusal or the finding that it must get
 * @param slow too slow to make or to read for the quick form
 */
public record Excess(String name, String code, boolean slow, Maker maker) {
    /** Makes the input, which is not timed. */
    @FunctionalInterface
    public interface Maker {
        /** Calling the result hands the input over, and gives the code of the answer. */
        Callable<String> make(Path file) throws Exception;
    }

    static final String ACCEPTED = "accepted";

    /** The portal starts only when the first request is made, so that the files have the heap to themselves. */
    public static List<Excess> all() {
        return Stream.of(FileExcesses.all(), ArchiveExcesses.all(), RequestExcesses.all())
                .flatMap(List::stream)
                .toList();
    }

    static Excess of(String name, String code, Maker maker) {
        return new Excess(name, code, false, maker);
    }

    Excess slowly() {
        return new Excess(name, code, true, maker);
    }

    /** For a reader that throws its refusal. */
    static Callable<String> refusal(Callable<String> read) {
        return () -> {
            try {
                return read.call();
            } catch (Refusal refusal) {
                assertThat(Refusals.said(refusal)).isNotBlank();
                return Refusals.code(refusal);
            }
        };
    }
}
