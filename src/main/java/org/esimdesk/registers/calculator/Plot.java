package org.esimdesk.registers.calculator;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.esimdesk.engineering.annexes.Comparison;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.shared.values.Curve;

/**
 * A limit and what is held against it, ready to be drawn as SVG, with its numbers as a table.
 *
 * @param lines the limit first
 */
record Plot(Phrase title, Axis x, Axis y, List<PlotLine> lines, List<PlotRow> rows) {
    private static final int LEFT = 62;
    private static final int WIDTH = 404;
    private static final int BOTTOM = 252;
    private static final int HEIGHT = 240;

    record Series(Phrase name, DoubleUnaryOperator value) {}

    record PlotLine(Phrase name, List<Curve.Point> points) {}

    record PlotRow(double x, List<Double> values, boolean worst) {}

    /** @param listed the places that the table has a row for, besides the worst */
    static Plot of(
            Phrase title,
            Axis x,
            String unit,
            List<Series> series,
            DoubleStream drawn,
            List<Double> listed,
            double worst) {
        double[] places = DoubleStream.concat(drawn, DoubleStream.of(worst))
                .sorted()
                .distinct()
                .toArray();
        List<PlotLine> lines = series.stream()
                .map(one -> new PlotLine(
                        one.name,
                        Arrays.stream(places)
                                .mapToObj(place -> new Curve.Point(place, one.value.applyAsDouble(place)))
                                .toList()))
                .toList();
        List<PlotRow> rows = Stream.concat(listed.stream(), Stream.of(worst))
                .sorted()
                .distinct()
                .map(place -> new PlotRow(
                        place,
                        series.stream()
                                .map(one -> Comparison.hundredths(one.value.applyAsDouble(place)))
                                .toList(),
                        place == worst))
                .toList();
        DoubleSummaryStatistics values = lines.stream()
                .flatMap(line -> line.points.stream())
                .mapToDouble(Curve.Point::y)
                .summaryStatistics();
        return new Plot(title, x, Axis.around(unit, values), lines, rows);
    }

    public PlotRow worst() {
        return rows.stream().filter(PlotRow::worst).findFirst().orElseThrow();
    }

    public double across(double value) {
        return tenths(LEFT + WIDTH * x.place(value));
    }

    public double down(double value) {
        return tenths(BOTTOM - HEIGHT * y.place(value));
    }

    public String path(PlotLine line) {
        return line.points.stream()
                .map(point -> across(point.x()) + "," + down(point.y()))
                .distinct()
                .collect(Collectors.joining(" "));
    }

    private static double tenths(double value) {
        return Math.round(value * 10) / 10.0;
    }
}
