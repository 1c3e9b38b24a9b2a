package org.esimdesk.bench;

import java.nio.file.Path;

/** One subject to measure. It runs in a JVM of its own; list a new one in {@link Bench}. */
interface Benchmark {
    /** What {@code -Dbench=} calls it. */
    String name();

    int heapMegabytes();

    /** @param scratch an empty folder, which is deleted afterwards */
    void run(Results results, Path scratch) throws Exception;
}
