package org.esimdesk.engineering.tracks;

/** Positions by index, held as one array for each value. A column that the log does not fill takes no room. */
public final class Fixes {

    private static final double EARTH_M = 6_371_000;
    private static final double RADIANS_PER_UNIT = Math.toRadians(1 / Fix.PER_DEGREE);
    private static final double METRES_PER_UNIT = EARTH_M * RADIANS_PER_UNIT;
    private static final long FULL_CIRCLE = 3_600_000_000L;

    private final LongColumn times;
    private final LongColumn places;
    private final LongColumn altitudesAndFrequencies;
    private final LongColumn powersAndStates;
    private final LongColumn rows;

    public Fixes(ColumnMemory memory) {
        times = memory.column();
        places = memory.column();
        altitudesAndFrequencies = memory.column();
        powersAndStates = memory.column();
        rows = memory.column();
    }

    public void put(int index, Fix fix) {
        times.set(index, fix.time);
        places.set(index, pair(fix.latitude, fix.longitude));
        putValues(index, fix.altitude, fix.frequency, fix.power, fix.transmitter);
    }

    public void copy(int from, Fixes target, int to) {
        target.times.set(to, times.get(from));
        target.places.set(to, places.get(from));
        target.altitudesAndFrequencies.set(to, altitudesAndFrequencies.get(from));
        target.powersAndStates.set(to, powersAndStates.get(from));
        target.rows.set(to, rows.get(from));
    }

    /** Keeps the higher of each value, whichever row came first. Returns whether the two disagreed. */
    public boolean merge(int from, int into) {
        boolean differ = differ(altitude(from), altitude(into), Fix.ABSENT)
                || differ(frequency(from), frequency(into), Fix.ABSENT)
                || differ(power(from), power(into), Fix.ABSENT)
                || differ(transmitter(from), transmitter(into), Fix.UNKNOWN);
        putValues(
                into,
                Math.max(altitude(from), altitude(into)),
                Math.max(frequency(from), frequency(into)),
                Math.max(power(from), power(into)),
                Math.max(transmitter(from), transmitter(into)));
        return differ;
    }

    public long time(int index) {
        return times.get(index);
    }

    public void setTime(int index, long time) {
        times.set(index, time);
    }

    /** Latitude and longitude in one number, which is zero at 0° 0°. */
    public long place(int index) {
        return places.get(index);
    }

    public static int latitude(long place) {
        return (int) (place >> 32);
    }

    public static int longitude(long place) {
        return (int) place;
    }

    public int altitude(int index) {
        return (int) (altitudesAndFrequencies.get(index) >> 32) ^ Fix.ABSENT;
    }

    public void setAltitude(int index, int altitude) {
        putValues(index, altitude, frequency(index), power(index), transmitter(index));
    }

    int frequency(int index) {
        return (int) altitudesAndFrequencies.get(index) ^ Fix.ABSENT;
    }

    public int power(int index) {
        return (int) (powersAndStates.get(index) >> 32) ^ Fix.ABSENT;
    }

    public int transmitter(int index) {
        return (int) powersAndStates.get(index);
    }

    /** The number of the log's row that it came from. */
    public int row(int index) {
        return (int) rows.get(index);
    }

    public void setRow(int index, int row) {
        rows.set(index, row);
    }

    public static long pair(int high, int low) {
        return ((long) high << 32) | Integer.toUnsignedLong(low);
    }

    /** Between two places, on a sphere. */
    public static double metres(long one, long other) {
        double north = Math.sin(metresNorth(one, other) / EARTH_M / 2);
        double east = Math.sin(metresEastAtMost(one, other) / EARTH_M / 2);
        double shrink = Math.cos(latitude(one) * RADIANS_PER_UNIT) * Math.cos(latitude(other) * RADIANS_PER_UNIT);
        return 2 * EARTH_M * Math.asin(Math.min(1, Math.sqrt(north * north + shrink * east * east)));
    }

    public static double metresNorth(long one, long other) {
        return (double) Math.abs((long) latitude(one) - latitude(other)) * METRES_PER_UNIT;
    }

    /** As if on the equator, and the short way round, so that crossing 180° is no jump. */
    public static double metresEastAtMost(long one, long other) {
        long apart = Math.abs((long) longitude(one) - longitude(other));
        return (double) Math.min(apart, FULL_CIRCLE - apart) * METRES_PER_UNIT;
    }

    /** An absent value is stored as zero. */
    private void putValues(int index, int altitude, int frequency, int power, int transmitter) {
        altitudesAndFrequencies.set(index, pair(altitude ^ Fix.ABSENT, frequency ^ Fix.ABSENT));
        powersAndStates.set(index, pair(power ^ Fix.ABSENT, transmitter));
    }

    private static boolean differ(int one, int other, int absent) {
        return one != other && one != absent && other != absent;
    }
}
