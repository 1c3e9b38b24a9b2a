package org.esimdesk.engineering.screening;

import java.time.Instant;
import java.util.List;
import org.esimdesk.engineering.tracks.Track;

/**
 * A track for the question "may it transmit here?", which supposes that it does.
 *
 * @param heightM NaN if it is not known
 */
public record OnePosition(String id, Instant time, double latitudeDeg, double longitudeDeg, double heightM)
        implements Track {
    @Override
    public List<String> aliases() {
        return List.of();
    }

    @Override
    public int size() {
        return 1;
    }

    @Override
    public long epochMillis(int index) {
        return time.toEpochMilli();
    }

    @Override
    public double latitude(int index) {
        return latitudeDeg;
    }

    @Override
    public double longitude(int index) {
        return longitudeDeg;
    }

    @Override
    public double altitudeM(int index) {
        return heightM;
    }

    @Override
    public Transmitter transmitter(int index) {
        return Transmitter.ON;
    }

    @Override
    public double frequencyMhz(int index) {
        return Double.NaN;
    }

    @Override
    public double powerDbw(int index) {
        return Double.NaN;
    }
}
