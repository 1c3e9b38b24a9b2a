package org.esimdesk.engineering.tracks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.esimdesk.engineering.tracks.reading.PositionLog;
import org.esimdesk.engineering.tracks.reading.ReadingProgress;
import org.junit.jupiter.api.Test;

class LongLogTest extends Logs {

    private static final int ROWS = 100_000;
    private static final long START = 1_773_480_600;

    /** Two terminals, in no order. */
    private Path longLog() {
        StringBuilder text = new StringBuilder("id,name,time,lat,lon,alt_m,tx,freq,power_dbw\n");
        for (long row = 0; row < ROWS; row++) {
            long i = row * 7_919 % ROWS;
            text.append(i % 2 == 0 ? "A,Ane," : "B,,")
                    .append(START + i)
                    .append(",-")
                    .append(1 + i / 1e5)
                    .append(",179.5,");
            text.append(i % 3 == 0 ? ",,," : i % 900 + ",on,28.3,-3.25").append('\n');
        }
        return file(text.toString().getBytes(UTF_8));
    }

    private static int digest(Track track) {
        return IntStream.range(0, track.size())
                .map(i -> Objects.hash(
                        track.id(),
                        track.aliases(),
                        track.epochMillis(i),
                        track.latitude(i),
                        track.longitude(i),
                        track.altitudeM(i),
                        track.transmitter(i),
                        track.frequencyMhz(i),
                        track.powerDbw(i)))
                .reduce(0, (sum, one) -> 31 * sum + one);
    }

    @Test
    void isSortedWithProgressAndPackedWithoutLoss() throws IOException {
        List<Double> shares = new ArrayList<>();
        PositionLog log = PositionLog.read(longLog(), SHIP, (share, rows) -> shares.add(share));
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        PackedTracks.write(log.tracks(), packed);
        List<Integer> digests = new ArrayList<>();
        List<String> period = new ArrayList<>();

        PackedTracks.read(new ByteArrayInputStream(packed.toByteArray()), track -> digests.add(digest(track)));
        Instant instant = Instant.ofEpochSecond(START + 50_000);
        PackedTracks.read(
                new ByteArrayInputStream(packed.toByteArray()),
                instant,
                instant,
                track -> period.addAll(positions(track)));

        Track ane = log.tracks().get(0);
        assertThat(IntStream.range(0, ROWS / 2).allMatch(i -> ane.epochMillis(i) == (START + 2 * i) * 1_000))
                .isTrue();
        assertThat(shares).isSorted().hasSizeGreaterThan(10).endsWith(1.0);
        assertThat(digests)
                .isEqualTo(log.tracks().stream().map(LongLogTest::digest).toList());
        assertThat(period).containsExactly("A " + instant + " -1.5 179.5 500.0m ON 28300.0MHz -3.25dBW");
        assertThatThrownBy(
                        () -> PackedTracks.read(new ByteArrayInputStream(packed.toByteArray(), 0, 5_000), track -> {}))
                .isInstanceOf(IOException.class);
    }

    @Test
    void canBeCancelled() {
        ReadingProgress untilAQuarter = new ReadingProgress() {
            private double share;

            @Override
            public void reached(double now, long rows) {
                assertThat(rows).isLessThan(ROWS / 2);
                share = now;
            }

            @Override
            public boolean cancelled() {
                return share > 0.25;
            }
        };

        assertThatThrownBy(() -> PositionLog.read(longLog(), SHIP, untilAQuarter))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void aColumnGoesOnInAFileAndEndsWithItsLog() {
        ColumnMemory memory = new ColumnMemory();
        LongColumn column = memory.column();
        int[] indexes = IntStream.range(0, 200)
                .map(page -> page * (ColumnMemory.PAGE_LONGS + 1))
                .toArray();

        IntStream.of(indexes).forEach(index -> column.set(index, -1L - index));

        assertThat(IntStream.of(indexes))
                .allMatch(index -> column.get(index) == -1L - index && column.get(index + 1) == 0);
        memory.close();
        assertThatThrownBy(() -> column.get(0)).isInstanceOf(IllegalStateException.class);
    }
}
