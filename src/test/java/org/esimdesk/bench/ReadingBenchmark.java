package org.esimdesk.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import org.esimdesk.engineering.tracks.PackedTracks;
import org.esimdesk.engineering.tracks.Track;
import org.esimdesk.engineering.tracks.reading.PositionLog;
import org.esimdesk.engineering.tracks.report.ReadingOptions;
import org.esimdesk.shared.values.EsimKind;

/** Reading position logs in a small heap. */
final class ReadingBenchmark implements Benchmark {

    private static final int SHIPS = 200;
    private static final Instant START = Instant.parse("2026-03-01T00:00:00Z");
    private static final ReadingOptions OPTIONS = ReadingOptions.NONE.withKind(EsimKind.MARITIME);

    @Override
    public String name() {
        return "reading";
    }

    @Override
    public int heapMegabytes() {
        return 256;
    }

    @Override
    public void run(Results results, Path scratch) throws Exception {
        Path file = scratch.resolve("fleet.csv");
        write(file, 1_000_000, 1);
        double million = Stopwatch.medianSeconds(5, () -> read(file, 1_000_000));
        results.note("1,000,000 positions read", million, "s");
        results.note(
                "their preview", 1_000 * Stopwatch.medianSeconds(5, () -> PositionLog.preview(file, OPTIONS)), "ms");
        packed(results, file, scratch.resolve("fleet.tracks"));

        write(file, 1_000_000, 7_919);
        results.note(
                "1,000,000 positions read, in no order", Stopwatch.medianSeconds(3, () -> read(file, 1_000_000)), "s");

        write(file, 10_000_000, 1);
        results.note("10,000,000 positions read", Stopwatch.medianSeconds(3, () -> read(file, 10_000_000)), "s");

        write(file, 42_000_000, 1);
        results.atLeast("a log read in a 256 MB heap", Files.size(file) / (double) (1 << 30), 2, "GB");
        results.note("its 42,000,000 positions read", Stopwatch.seconds(() -> read(file, 42_000_000)), "s");
    }

    private static void packed(Results results, Path file, Path packed) throws Exception {
        try (PositionLog log = PositionLog.read(file, OPTIONS);
                OutputStream out = Files.newOutputStream(packed)) {
            PackedTracks.write(log.tracks(), out);
        }
        results.note("packed, for each position", Files.size(packed) / 1e6, "bytes");
        double seconds = Stopwatch.medianSeconds(5, () -> {
            try (InputStream in = Files.newInputStream(packed)) {
                PackedTracks.read(in, Track::size);
            }
        });
        results.note("packed, read back", 1_000 * seconds, "ms");
    }

    private static void read(Path file, long rows) {
        try (PositionLog log = PositionLog.read(file, OPTIONS)) {
            assertThat(log.report().rows()).isEqualTo(rows);
            assertThat(log.report().setAside()).isEqualTo(rows / 100_000);
        }
    }

    /**
     * A fleet that reports every ten seconds, with one wild fix in 100,000.
     *
     * @param stride 1 for the order of time, or a prime to scatter the rows
     */
    static void write(Path file, long rows, long stride) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("mmsi,time,lat,lon\n");
            StringBuilder line = new StringBuilder();
            long lastStep = -1;
            String time = "";
            for (long row = 0; row < rows; row++) {
                long i = row * stride % rows;
                long ship = i % SHIPS;
                long step = i / SHIPS;
                time = step == lastStep ? time : START.plusSeconds(10 * step).toString();
                lastStep = step;
                long north = i % 100_000 == 50_000 + i / 100_000 ? -40 : 30 + ship % 30;
                line.setLength(0);
                line.append(219_000_000 + ship).append(',').append(time).append(',');
                line.append(north).append('.').append(100_000 + step * 4).append(',');
                line.append(ship / 2 - 120)
                        .append('.')
                        .append(999_999 - step * 3)
                        .append('\n');
                out.append(line);
            }
        }
    }
}
