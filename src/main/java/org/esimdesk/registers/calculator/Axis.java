package org.esimdesk.registers.calculator;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** One axis of a plot. */
record Axis(Object label, boolean logarithmic, List<Double> ticks) {
    private static final List<Double> STEPS = List.of(1.0, 2.0, 5.0, 10.0, 20.0, 50.0, 100.0);
    private static final int MOST_STEPS = 7;

    /** With round ticks that take in every value. */
    static Axis around(Object label, DoubleSummaryStatistics values) {
        double step = STEPS.stream()
                .filter(any -> (values.getMax() - values.getMin()) / any <= MOST_STEPS)
                .findFirst()
                .orElse(200.0);
        int first = (int) Math.floor(values.getMin() / step);
        int last = (int) Math.floor(values.getMax() / step) + 1;
        return new Axis(
                label,
                false,
                IntStream.rangeClosed(first, last).mapToObj(tick -> tick * step).toList());
    }

    /** Where a value is, from 0 at the first tick to 1 at the last. */
    double place(double value) {
        double first = scaled(ticks.get(0));
        return Math.max(0, (scaled(value) - first) / (scaled(ticks.get(ticks.size() - 1)) - first));
    }

    /** Values that are evenly spread along a logarithmic axis. */
    DoubleStream spread(int count) {
        double first = ticks.get(0);
        double ratio = ticks.get(ticks.size() - 1) / first;
        return IntStream.rangeClosed(0, count).mapToDouble(i -> first * Math.pow(ratio, i / (double) count));
    }

    private double scaled(double value) {
        return logarithmic ? Math.log10(value) : value;
    }
}
