package org.esimdesk.engineering.tracks.rows;

import java.util.stream.IntStream;

/** Parses a plain number with a decimal point or comma. It allocates nothing, since it runs for millions of cells. */
public final class Decimal {

    private static final double[] POWERS = IntStream.rangeClosed(0, 40)
            .mapToDouble(power -> Math.pow(10, power))
            .toArray();
    private static final int MOST_FIGURES = 18;

    /** The last number's decimal sign, or zero if it had none. */
    public char sign;

    /** Whether that sign could as well set off thousands, as in 35,000. */
    public boolean maybeThousands;

    public double parse(String text) {
        return parse(text.toCharArray(), 0, text.length());
    }

    /** NaN if it is anything else. */
    public double parse(char[] chars, int from, int to) {
        int start = from < to && (chars[from] == '-' || chars[from] == '+') ? from + 1 : from;
        int at = start;
        int signAt = -1;
        int last = Math.min(to, start + MOST_FIGURES);
        long figures = 0;
        for (; at < last; at++) {
            char digit = (char) (chars[at] - '0');
            if (digit <= 9) {
                figures = figures * 10 + digit;
            } else if (signAt < 0 && isSign(chars[at])) {
                signAt = at;
            } else {
                break;
            }
        }
        int power = signAt < 0 ? 0 : signAt + 1 - at;
        // Further decimals change nothing that a double can hold.
        while (signAt >= 0 && at < to && chars[at] >= '0' && chars[at] <= '9') {
            at++;
        }
        if (!hasDigits(chars, start, signAt, at)) {
            return Double.NaN;
        }
        double size = at == to ? scaled(figures, power) : withExponent(figures, power, chars, at, to);
        return chars[from] == '-' ? -size : size;
    }

    private boolean hasDigits(char[] chars, int start, int signAt, int end) {
        sign = signAt < 0 ? 0 : chars[signAt];
        maybeThousands = signAt > start && signAt - start <= 3 && end - signAt == 4 && chars[start] != '0';
        return end - start > (signAt < 0 ? 0 : 1);
    }

    private double withExponent(long figures, int power, char[] chars, int at, int to) {
        maybeThousands = false;
        if ((chars[at] != 'e' && chars[at] != 'E') || at + 1 == to || to - at > 5) {
            return Double.NaN;
        }
        int first = chars[at + 1] == '-' || chars[at + 1] == '+' ? at + 2 : at + 1;
        int exponent = 0;
        for (int i = first; i < to; i++) {
            if (chars[i] < '0' || chars[i] > '9') {
                return Double.NaN;
            }
            exponent = exponent * 10 + (chars[i] - '0');
        }
        return first == to ? Double.NaN : scaled(figures, power + (chars[at + 1] == '-' ? -exponent : exponent));
    }

    private static double scaled(long figures, int power) {
        if (Math.abs(power) >= POWERS.length) {
            return Double.NaN;
        }
        return power < 0 ? (double) figures / POWERS[-power] : (double) figures * POWERS[power];
    }

    private static boolean isSign(char c) {
        return c == '.' || c == ',';
    }
}
