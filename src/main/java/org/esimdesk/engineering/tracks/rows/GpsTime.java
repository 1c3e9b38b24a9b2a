package org.esimdesk.engineering.tracks.rows;

import java.time.Instant;
import java.time.LocalDate;
import java.util.stream.Stream;

/** GPS counts weeks and seconds from 6 January 1980, and takes no notice of leap seconds. */
public final class GpsTime {

    /** A receiver's week counter has ten bits, so an old one falls back by this much when the counter overflows. */
    public static final long ROLLOVER_MILLIS = 1_024 * 7 * TimeScanner.DAY;

    private static final long EPOCH_MILLIS =
            Instant.parse("1980-01-06T00:00:00Z").toEpochMilli();
    private static final int LEAP_SECONDS_BY_2005 = 13;
    /** The days that followed each later leap second. Before 1999, a time is a few seconds off. */
    private static final long[] LATER_LEAPS = Stream.of(
                    "2006-01-01", "2009-01-01", "2012-07-01", "2015-07-01", "2017-01-01")
            .mapToLong(day -> LocalDate.parse(day).toEpochDay() * TimeScanner.DAY)
            .toArray();

    private GpsTime() {}

    /** Milliseconds since 1970 in UTC. */
    static long utc(long gpsMillis) {
        long time = EPOCH_MILLIS + gpsMillis - LEAP_SECONDS_BY_2005 * 1_000L;
        for (long leap : LATER_LEAPS) {
            time -= time > leap ? 1_000 : 0;
        }
        return time;
    }
}
