package org.esimdesk.fuzz;

import java.io.IOException;
import java.nio.file.Path;

/** What Jazzer calls, by these names. */
public final class JazzerTarget {
    private static Target target;
    private static Path scratch;

    private JazzerTarget() {}

    /** @param args the target's name */
    public static void fuzzerInitialize(String[] args) throws IOException {
        target = Target.named(args[0]);
        scratch = Path.of(System.getProperty("java.io.tmpdir"), "input");
        // Loading and instrumenting classes would otherwise count as the first input's time.
        for (byte[] seed : target.seeds()) {
            target.accepts(seed, scratch);
        }
        target.accepts(new byte[] {'?'}, scratch);
    }

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        target.accepts(input, scratch);
    }
}
