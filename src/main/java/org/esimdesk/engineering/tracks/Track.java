package org.esimdesk.engineering.tracks;

import java.util.List;

/** One terminal's accepted positions, by index, in order of time. It holds no object for each, since there are millions. */
public interface Track {
    /** What a log says of the transmitter. */
    enum Transmitter {
        UNKNOWN,
        ON,
        OFF
    }

    /** What the log calls the terminal: a name, an MMSI, an ICAO address. Empty if it does not say. */
    String id();

    /** Other names that the log gives it, such as a call sign or a registration. */
    List<String> aliases();

    default ShipParticulars particulars() {
        return ShipParticulars.NONE;
    }

    /** The rows of the log that may have been positions of this terminal, but could not be used. */
    default int unusableRows() {
        return 0;
    }

    int size();

    long epochMillis(int index);

    double latitude(int index);

    double longitude(int index);

    /** NaN where the log does not say. */
    double altitudeM(int index);

    Transmitter transmitter(int index);

    /** NaN where the log does not say. */
    double frequencyMhz(int index);

    /** At the antenna's input, over the whole emission. NaN where the log does not say. */
    double powerDbw(int index);
}
