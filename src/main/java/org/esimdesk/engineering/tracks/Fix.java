package org.esimdesk.engineering.tracks;

/** One position as a reader has parsed it, in whole numbers. Readers fill the same object again for each row. */
public final class Fix {

    public static final int ABSENT = Integer.MIN_VALUE;

    /** A ten-millionth of a degree is a centimetre. */
    public static final double PER_DEGREE = 1e7;

    /** Altitude, frequency and power are in thousandths of a metre, a megahertz and a decibel. */
    public static final double PER_UNIT = 1e3;

    // In this order, so that of two rows for one position the one that transmits prevails.
    public static final int UNKNOWN = 0;
    public static final int OFF = 1;
    public static final int ON = 2;

    public long time;
    public int latitude;
    public int longitude;
    public int altitude = ABSENT;
    /** What a second column gives, where that is far from {@link #altitude}. One of the two is wrong. */
    public int otherAltitude = ABSENT;

    public int frequency = ABSENT;
    public int power = ABSENT;
    public int transmitter = UNKNOWN;
    /** Whether the longitude was beyond 180°, and has been taken round. */
    public boolean wrapped;

    public static boolean isAltitude(double metres) {
        return metres >= -1_000 && metres <= 50_000;
    }

    public static int degrees(double degrees) {
        int size = (int) Math.round(Math.abs(degrees) * PER_DEGREE);
        return degrees < 0 ? -size : size;
    }

    public static int thousandths(double value) {
        return Double.isNaN(value) ? ABSENT : (int) Math.round(value * PER_UNIT);
    }

    static double value(int thousandths) {
        return thousandths == ABSENT ? Double.NaN : thousandths / PER_UNIT;
    }
}
