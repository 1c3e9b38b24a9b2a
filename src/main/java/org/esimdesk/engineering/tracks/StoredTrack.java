package org.esimdesk.engineering.tracks;

import java.util.List;
import java.util.Objects;

/** A track that is a range of {@link Fixes}. Any number of threads may read it. */
public record StoredTrack(
        String id,
        List<String> aliases,
        ShipParticulars particulars,
        int unusableRows,
        Fixes fixes,
        int first,
        int size)
        implements Track {

    @Override
    public long epochMillis(int index) {
        return fixes.time(at(index));
    }

    @Override
    public double latitude(int index) {
        return Fixes.latitude(fixes.place(at(index))) / Fix.PER_DEGREE;
    }

    @Override
    public double longitude(int index) {
        return Fixes.longitude(fixes.place(at(index))) / Fix.PER_DEGREE;
    }

    @Override
    public double altitudeM(int index) {
        return Fix.value(fixes.altitude(at(index)));
    }

    @Override
    public Transmitter transmitter(int index) {
        return switch (fixes.transmitter(at(index))) {
            case Fix.ON -> Transmitter.ON;
            case Fix.OFF -> Transmitter.OFF;
            default -> Transmitter.UNKNOWN;
        };
    }

    @Override
    public double frequencyMhz(int index) {
        return Fix.value(fixes.frequency(at(index)));
    }

    @Override
    public double powerDbw(int index) {
        return Fix.value(fixes.power(at(index)));
    }

    private int at(int index) {
        return first + Objects.checkIndex(index, size);
    }
}
