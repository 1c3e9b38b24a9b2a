package org.esimdesk.engineering.tracks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.esimdesk.engineering.tracks.reading.PositionLog;
import org.esimdesk.engineering.tracks.report.FileReading;
import org.esimdesk.engineering.tracks.report.ReadingOptions;
import org.esimdesk.engineering.tracks.report.ReadingReport;
import org.esimdesk.shared.values.EsimKind;
import org.junit.jupiter.api.io.TempDir;

/** Reads logs that tests write, and spells their positions out. */
abstract class Logs {

    static final String HEADER = "id,time,lat,lon\n";
    static final ReadingOptions SHIP = ReadingOptions.NONE.withKind(EsimKind.MARITIME);

    static final ReadingOptions AIRCRAFT = ReadingOptions.NONE.withKind(EsimKind.AERONAUTICAL);
    static final Instant NOW = Instant.parse("2026-12-01T00:00:00Z");

    @TempDir
    Path folder;

    /** The name says nothing of the format. */
    Path file(byte[] content) {
        try {
            return Files.write(folder.resolve("log.dat"), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    PositionLog read(byte[] content, ReadingOptions options) {
        PositionLog log = PositionLog.read(file(content), options);
        ReadingReport report = log.report();
        assertThat(report.accepted() + report.merged() + report.setAside()).isEqualTo(report.rows());
        assertThat(log.tracks().stream().mapToLong(Track::size).sum()).isEqualTo(report.accepted());
        return log;
    }

    PositionLog read(byte[] content) {
        return read(content, ReadingOptions.NONE);
    }

    PositionLog read(String text, ReadingOptions options) {
        return read(text.getBytes(UTF_8), options);
    }

    PositionLog read(String text) {
        return read(text, ReadingOptions.NONE);
    }

    static List<String> positions(PositionLog log) {
        return log.tracks().stream()
                .sorted(Comparator.comparing(Track::id))
                .flatMap(track -> positions(track).stream())
                .toList();
    }

    static List<String> positions(Track track) {
        return IntStream.range(0, track.size())
                .mapToObj(i -> Stream.of(
                                track.id(),
                                Instant.ofEpochMilli(track.epochMillis(i)),
                                track.latitude(i),
                                track.longitude(i),
                                track.altitudeM(i) + "m",
                                track.transmitter(i),
                                track.frequencyMhz(i) + "MHz",
                                track.powerDbw(i) + "dBW")
                        .map(String::valueOf)
                        .filter(part -> !part.matches("|NaN.*|UNKNOWN"))
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    static List<String> setAside(PositionLog log) {
        List<String> rows = new ArrayList<>();
        log.setAside(row -> rows.add(row.line() + " " + row.reason()));
        return rows;
    }

    static FileReading reading(PositionLog log) {
        return log.report().files().get(0);
    }
}
