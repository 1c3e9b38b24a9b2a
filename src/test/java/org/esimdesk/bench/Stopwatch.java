package org.esimdesk.bench;

import java.util.Arrays;

/** Times work by the wall clock. */
final class Stopwatch {
    @FunctionalInterface
    interface Work {
        void run() throws Exception;
    }

    private Stopwatch() {}

    static double seconds(Work work) throws Exception {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    /** The middle of several runs, which a cold start or a pause in one of them does not move. */
    static double medianSeconds(int runs, Work work) throws Exception {
        double[] times = new double[runs];
        for (int run = 0; run < runs; run++) {
            times[run] = seconds(work);
        }
        return median(times);
    }

    static double median(double[] figures) {
        return Arrays.stream(figures).sorted().toArray()[figures.length / 2];
    }
}
