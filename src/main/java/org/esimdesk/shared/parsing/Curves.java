package org.esimdesk.shared.parsing;

import java.math.BigDecimal;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.values.Curve;

/** Two columns of numbers, as they are pasted from a spreadsheet or saved by a measuring instrument. */
public final class Curves {
    public static final int MOST_CHARACTERS = 600_000;

    private static final Pattern NUMBER =
            Pattern.compile("[+-]?(\\d{1,12}([.,٫]\\d{0,20})?|[.,٫]\\d{1,20})([eE][+-]?\\d{1,2})?");
    private static final Pattern DECORATION = Pattern.compile("(?i)[\"'°\\[\\]]|dB[a-z]*");
    /** In this order, since a comma is a decimal sign wherever something else parts the columns. */
    private static final List<Pattern> SEPARATORS =
            Stream.of("[\\t;؛|]", ", ", " ", ",").map(Pattern::compile).toList();

    private Curves() {}

    /** Titles above the numbers are passed over, and the rows may be in any order. */
    public static Curve read(String text) {
        SortedMap<Double, Double> values = new TreeMap<>();
        int number = 0;
        for (String line : text.lines().toList()) {
            number++;
            List<String> cells = cells(line);
            if (cells.isEmpty() || (values.isEmpty() && !isNumber(cells.get(0)))) {
                continue;
            }
            if (cells.size() != 2 || !cells.stream().allMatch(Curves::isNumber)) {
                throw Refusal.unreadable("table-row", number);
            }
            Double earlier = values.put(value(cells.get(0)), value(cells.get(1)));
            if (earlier != null && earlier != value(cells.get(1))) {
                throw Refusal.unreadable("table-repeats", number);
            }
        }
        if (values.size() < 2 || values.size() > Curve.MOST_POINTS) {
            throw Refusal.unreadable("table-size", Curve.MOST_POINTS);
        }
        return new Curve(values.entrySet().stream()
                .map(row -> new Curve.Point(row.getKey(), row.getValue()))
                .toList());
    }

    public static String write(Curve curve) {
        return curve.points().stream()
                .map(point -> plain(point.x()) + "; " + plain(point.y()))
                .collect(Collectors.joining("\n"));
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    private static List<String> cells(String line) {
        String plain = TypedText.plain(DECORATION
                .matcher(line.replace('\t', ';').replace("\",\"", ";"))
                .replaceAll(""));
        Pattern separator = SEPARATORS.stream()
                .filter(any -> any.matcher(plain).find())
                .findFirst()
                .orElse(SEPARATORS.get(0));
        return separator
                .splitAsStream(plain)
                .map(cell -> cell.strip().replaceFirst(",$", ""))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    private static boolean isNumber(String cell) {
        return NUMBER.matcher(cell).matches();
    }

    private static double value(String cell) {
        // Adding zero turns minus zero into zero, which a sorted map would otherwise keep apart.
        return Double.parseDouble(cell.replace(',', '.').replace('٫', '.')) + 0.0;
    }
}
