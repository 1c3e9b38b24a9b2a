package org.esimdesk.app.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.esimdesk.engineering.annexes.Comparison;
import org.esimdesk.engineering.atlas.Atlas;
import org.esimdesk.engineering.screening.OrderedExecutor;
import org.esimdesk.engineering.screening.PositionCalculator;
import org.esimdesk.engineering.screening.PositionValues;
import org.esimdesk.engineering.stations.Station;
import org.esimdesk.engineering.tracks.Track;
import org.esimdesk.shared.values.EsimKind;
import tools.jackson.core.JsonGenerator;

/** Prints a line of JSON for each position, with its values. */
final class ScreenPositions {
    private static final int SLICE = 2_048;

    private final PositionCalculator calculator;
    private final EsimKind kind;

    ScreenPositions(Atlas atlas, Station station) {
        this.calculator = new PositionCalculator(atlas, station);
        this.kind = station.kind();
    }

    /** Stops early if nobody reads the output any more. */
    void print(List<Track> tracks, int threads, PrintStream out) {
        try (OrderedExecutor<byte[]> workers = new OrderedExecutor<>(threads, out::writeBytes)) {
            for (Track track : tracks) {
                for (int start = 0; start < track.size() && !out.checkError(); start += SLICE) {
                    int from = start;
                    workers.submit(() -> lines(track, from, Math.min(track.size(), from + SLICE)));
                }
            }
            workers.finish();
        }
    }

    private byte[] lines(Track track, int from, int to) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator json = Screen.JSON.withRootValueSeparator("").createGenerator(bytes)) {
            for (int index = from; index < to; index++) {
                line(json, track, index);
                json.writeRaw('\n');
            }
        }
        return bytes.toByteArray();
    }

    private void line(JsonGenerator json, Track track, int index) {
        PositionValues values = calculator.at(track, index);
        json.writeStartObject().writeStringProperty("id", track.id());
        json.writeStringProperty(
                "time", Instant.ofEpochMilli(track.epochMillis(index)).toString());
        json.writeNumberProperty("lat", track.latitude(index)).writeNumberProperty("lon", track.longitude(index));
        hundredths(json, "altitudeM", track.altitudeM(index));
        json.writePOJOProperty("territories", values.territories());
        if (kind == EsimKind.MARITIME) {
            json.writePOJOProperty("coastKm", values.coastKm())
                    .writePOJOProperty("unmappedCoasts", values.unmappedCoasts());
        } else if (kind == EsimKind.AERONAUTICAL) {
            json.writePOJOProperty("pfdMarginDb", requireNonNullElse(values.pfdMarginDb(), Map.of()));
            json.writeBooleanProperty("pfdChecked", values.pfdMarginDb() != null);
        }
        hundredths(json, "elevationDeg", requireNonNullElse(values.elevationDeg(), Double.NaN));
        json.writeBooleanProperty("inView", values.inView()).writeEndObject();
    }

    private static void hundredths(JsonGenerator json, String name, double value) {
        if (Double.isNaN(value)) {
            json.writeNullProperty(name);
        } else {
            json.writeNumberProperty(name, Comparison.hundredths(value));
        }
    }
}
