package org.esimdesk.shared.values;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Arrays;
import java.util.List;

/** A measured table of two columns, in the order of the first and linear between its points. Its JSON form is a list of pairs. */
public record Curve(List<Point> points) {
    public static final int MOST_POINTS = 20_000;

    public record Point(double x, double y) {}

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Curve ofPairs(double[][] pairs) {
        return new Curve(
                Arrays.stream(pairs).map(pair -> new Point(pair[0], pair[1])).toList());
    }

    @JsonValue
    public double[][] pairs() {
        return points.stream().map(point -> new double[] {point.x, point.y}).toArray(double[][]::new);
    }

    public double start() {
        return points.get(0).x;
    }

    public double end() {
        return points.get(points.size() - 1).x;
    }

    public double highest() {
        return points.stream().mapToDouble(Point::y).max().orElseThrow();
    }

    public double lowest() {
        return points.stream().mapToDouble(Point::y).min().orElseThrow();
    }

    /** Beyond its ends it keeps their values. */
    public double at(double x) {
        int low = 0;
        int high = points.size() - 1;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (points.get(middle).x <= x) {
                low = middle;
            } else {
                high = middle;
            }
        }
        Point from = points.get(low);
        Point to = points.get(high);
        return from.y + (to.y - from.y) * Math.max(0, Math.min(1, (x - from.x) / (to.x - from.x)));
    }
}
