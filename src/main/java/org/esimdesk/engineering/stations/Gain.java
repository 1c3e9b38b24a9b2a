package org.esimdesk.engineering.stations;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** An antenna's gain in dBi, by degrees off its axis. */
public final class Gain {
    public static final double BACK_DEG = 180;

    private final DoubleUnaryOperator pattern;
    /** Between two of these the gain only rises or only falls, so its peaks are among them. */
    private final double[] turns;

    private final double[] highestFromTurn;

    Gain(DoubleUnaryOperator pattern, DoubleStream breaks) {
        this.pattern = pattern;
        this.turns = DoubleStream.concat(
                        bothSides(breaks).filter(angle -> angle >= 0 && angle < BACK_DEG), DoubleStream.of(BACK_DEG))
                .sorted()
                .toArray();
        this.highestFromTurn = new double[turns.length];
        double highest = Double.NEGATIVE_INFINITY;
        for (int i = turns.length - 1; i >= 0; i--) {
            highest = Math.max(highest, pattern.applyAsDouble(turns[i]));
            highestFromTurn[i] = highest;
        }
    }

    /** Each angle with its nearest neighbours, since a pattern or a mask may step there. */
    public static DoubleStream bothSides(DoubleStream angles) {
        return angles.flatMap(angle -> DoubleStream.of(Math.nextDown(angle), angle, Math.nextUp(angle)));
    }

    public double at(double offAxisDeg) {
        return pattern.applyAsDouble(offAxisDeg);
    }

    /** G*: the highest gain at this angle or beyond, which stands for the worst azimuth. */
    public double highestFrom(double offAxisDeg) {
        int found = Arrays.binarySearch(turns, offAxisDeg);
        int next = Math.min(turns.length - 1, found < 0 ? -found - 1 : found);
        return Math.max(at(offAxisDeg), highestFromTurn[next]);
    }

    public DoubleStream turns() {
        return Arrays.stream(turns);
    }
}
