package org.esimdesk.engineering.screening;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.esimdesk.engineering.tracks.Track;

/** A track that a test writes position by position. */
public final class Voyage implements Track {
    public static final Instant START = Instant.parse("2026-03-14T00:00:00Z");

    private record Fix(
            long millis,
            double latitude,
            double longitude,
            double altitudeM,
            Transmitter transmitter,
            double frequencyMhz,
            double powerDbw) {}

    private final String id;
    private final List<Fix> fixes = new ArrayList<>();
    private double altitudeM = Double.NaN;
    private Transmitter transmitter = Transmitter.UNKNOWN;
    private double frequencyMhz = Double.NaN;
    private double powerDbw = Double.NaN;

    public Voyage(String id) {
        this.id = id;
    }

    public static Instant minute(double minute) {
        return START.plusMillis(Math.round(minute * 60_000));
    }

    public Voyage at(double minute, double latitude, double longitude) {
        fixes.add(new Fix(
                minute(minute).toEpochMilli(), latitude, longitude, altitudeM, transmitter, frequencyMhz, powerDbw));
        return this;
    }

    /** For the positions that follow. */
    public Voyage flying(double metres) {
        altitudeM = metres;
        return this;
    }

    /** For the positions that follow. */
    public Voyage sending(Transmitter state, double megahertz, double dbw) {
        transmitter = state;
        frequencyMhz = megahertz;
        powerDbw = dbw;
        return this;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public List<String> aliases() {
        return List.of();
    }

    @Override
    public int size() {
        return fixes.size();
    }

    @Override
    public long epochMillis(int index) {
        return fixes.get(index).millis;
    }

    @Override
    public double latitude(int index) {
        return fixes.get(index).latitude;
    }

    @Override
    public double longitude(int index) {
        return fixes.get(index).longitude;
    }

    @Override
    public double altitudeM(int index) {
        return fixes.get(index).altitudeM;
    }

    @Override
    public Transmitter transmitter(int index) {
        return fixes.get(index).transmitter;
    }

    @Override
    public double frequencyMhz(int index) {
        return fixes.get(index).frequencyMhz;
    }

    @Override
    public double powerDbw(int index) {
        return fixes.get(index).powerDbw;
    }
}
