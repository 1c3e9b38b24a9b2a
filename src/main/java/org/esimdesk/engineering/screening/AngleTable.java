package org.esimdesk.engineering.screening;

import java.util.function.DoubleUnaryOperator;

/** A function of an angle, tabulated and interpolated, because it is needed for millions of positions. */
final class AngleTable {
    private static final int PER_DEGREE = 50;

    private final float[] values;

    AngleTable(DoubleUnaryOperator function, int mostDeg) {
        values = new float[mostDeg * PER_DEGREE + 2];
        for (int step = 0; step < values.length; step++) {
            values[step] = (float) function.applyAsDouble(Math.min(mostDeg, step / (double) PER_DEGREE));
        }
    }

    float at(float degrees) {
        float place = degrees * PER_DEGREE;
        int step = (int) place;
        return values[step] + (values[step + 1] - values[step]) * (place - step);
    }
}
