package org.esimdesk.engineering.annexes;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.esimdesk.engineering.stations.Gain;

/** Searches the angles off an antenna's axis. */
final class Angles {
    private static final int PER_DEGREE = 100;

    private Angles() {}

    /** The first angle at which the margin is least, among every hundredth of a degree and the given turns. */
    static double worst(int fromDeg, DoubleStream turns, DoubleUnaryOperator margin) {
        DoubleStream grid = IntStream.rangeClosed(fromDeg * PER_DEGREE, (int) (Gain.BACK_DEG * PER_DEGREE))
                .mapToDouble(step -> step / (double) PER_DEGREE);
        double worst = fromDeg;
        double least = Double.POSITIVE_INFINITY;
        for (double angle :
                DoubleStream.concat(grid, turns.filter(turn -> turn >= fromDeg)).toArray()) {
            double here = margin.applyAsDouble(angle);
            if (here < least - Comparison.ROUNDING) {
                least = here;
                worst = angle;
            }
        }
        return worst;
    }
}
