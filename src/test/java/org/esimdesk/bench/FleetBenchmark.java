package org.esimdesk.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.esimdesk.engineering.annexes.Stations;
import org.esimdesk.engineering.atlas.Atlas;
import org.esimdesk.engineering.atlas.PlainMap;
import org.esimdesk.engineering.screening.Permissions;
import org.esimdesk.engineering.screening.ScreenedLog;
import org.esimdesk.engineering.screening.ScreenedTrack;
import org.esimdesk.engineering.screening.Screening;
import org.esimdesk.engineering.screening.TerminalTrack;
import org.esimdesk.engineering.screening.Voyage;
import org.esimdesk.engineering.stations.Station;
import org.esimdesk.engineering.tracks.reading.PositionLog;
import org.esimdesk.engineering.tracks.report.ReadingOptions;
import org.esimdesk.shared.values.EsimKind;
import org.esimdesk.testing.ApiRecord;
import org.esimdesk.testing.Member;

/** A fleet's log from a file to its episodes, on all cores, in a heap of 1 GB. */
final class FleetBenchmark implements Benchmark {
    private static final int SHIPS = 500;

    /** @param processor the seconds of all threads together, which other work on the machine hardly moves */
    private record Cost(double wall, double processor) {}

    @Override
    public String name() {
        return "fleet";
    }

    @Override
    public int heapMegabytes() {
        return 1_024;
    }

    @Override
    public void run(Results results, Path scratch) throws Exception {
        Path million = write(scratch.resolve("million.csv"), 1_000_000);
        Path tenMillion = write(scratch.resolve("ten-million.csv"), 10_000_000);
        // The first run compiles the code and builds the indexes, which would flatter the ratio.
        screen(million, 1_000_000);
        Cost before = screen(million, 1_000_000);
        Cost large = screen(tenMillion, 10_000_000);
        Cost after = screen(million, 1_000_000);
        results.note("1,000,000 positions from a file", (before.wall + after.wall) / 2, "s");
        results.note("10,000,000 positions from a file", large.wall, "s");
        results.note("processor time of the 10,000,000", large.processor, "s");
        results.atMost(
                "ten times the positions, by the clock", 2 * large.wall / (before.wall + after.wall), 11, "times");
        results.atMost(
                "ten times the positions, in processor time",
                2 * large.processor / (before.processor + after.processor),
                11,
                "times");
    }

    /** Has the portal screen it. It is packed, or the client's copies would fill the heap that is being measured. */
    static ApiRecord upload(Member operator, Path log) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream gzip = new GZIPOutputStream(packed)) {
            Files.copy(log, gzip);
        }
        return ApiRecord.of(operator.signIn()
                .form("/position-logs/new")
                .attach("file", "fleet.csv.gz", packed.toByteArray())
                .fill("screenAtOnce", "true")
                .submit());
    }

    private static Cost screen(Path file, int positions) throws Exception {
        Station station =
                Stations.of(EsimKind.MARITIME, 5, Stations.dish(47.5), Stations.emission("10M0G7W", 28_300, -75, -66));
        Duration before = ProcessHandle.current().info().totalCpuDuration().orElseThrow();
        double wall = Stopwatch.seconds(() -> {
            try (PositionLog log = PositionLog.read(file, ReadingOptions.NONE.withKind(EsimKind.MARITIME))) {
                List<TerminalTrack> subjects = log.tracks().stream()
                        .map(track -> TerminalTrack.of(track, station, Permissions.NONE))
                        .toList();
                ScreenedLog screened = Screening.of(
                        Atlas.builtIn(), subjects, Runtime.getRuntime().availableProcessors(), Screening.Watcher.NONE);
                assertThat(screened.tracks().stream()
                                .mapToInt(ScreenedTrack::positions)
                                .sum())
                        .isEqualTo(positions);
            }
        });
        return new Cost(
                wall,
                ProcessHandle.current()
                                .info()
                                .totalCpuDuration()
                                .orElseThrow()
                                .minus(before)
                                .toMillis()
                        / 1e3);
    }

    /** Ships that circle near coasts in view of their satellite, so that both files cost the same for a position. */
    static Path write(Path file, int positions) throws IOException {
        Random random = new Random(169);
        List<double[]> homes = Stream.generate(() -> PlainMap.nearCoast(Atlas.builtIn(), random, 0.4))
                .filter(at -> Math.abs(at[0]) < 62 && Math.abs(at[1]) < 60)
                .limit(SHIPS)
                .toList();
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("MMSI,BaseDateTime,LAT,LON\n");
            for (int minute = 0; minute < positions / SHIPS; minute++) {
                String time = Voyage.minute(minute).toString();
                double turn = 2 * Math.PI * minute / 500;
                for (int ship = 0; ship < SHIPS; ship++) {
                    double latitude = Math.round(1e5 * (homes.get(ship)[0] + 0.4 * Math.sin(turn))) / 1e5;
                    double longitude = Math.round(1e5 * (homes.get(ship)[1] + 0.4 * Math.cos(turn))) / 1e5;
                    out.write((219_000_000 + ship) + "," + time + "," + latitude + "," + longitude + "\n");
                }
            }
        }
        return file;
    }
}
