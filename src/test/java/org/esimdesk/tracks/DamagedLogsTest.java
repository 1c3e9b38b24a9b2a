package org.esimdesk.tracks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.esimdesk.refusal.Refusal;
import org.esimdesk.testing.SavedAs;
import org.esimdesk.words.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Whatever is done to a file, the answer is a reading that adds up, or a refusal that has words. */
@Timeout(value = 10, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DamagedLogsTest extends Logs {

    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 150);
    private static final String OWN = """
            Name;Date;Time (UTC+1);Position;Alt (ft);Freq;Power (W);TX
            Læsø;14 Mar 2026;9:30 pm;57°26,4' N 10°32,4' E;1.000;28,3 GHz;12,5;on
            Læsø;14/03/26;21:31:00;"57,44; 10,55";FL10;28300;0;off
            """;
    private static final List<String> PIECES = List.of(
            "\"",
            ",",
            ";",
            "\n",
            "\r",
            "<",
            ">",
            "&",
            "$",
            "*",
            "-",
            ".",
            ":",
            " ",
            "e9",
            "E-999",
            "99999999999999999999",
            "0",
            "\0",
            "\\",
            "٫",
            "İ",
            "𐐀",
            "<!DOCTYPE a [",
            "<![CDATA[",
            "&#0;",
            "NaN",
            "(",
            "Z",
            "+18",
            "年",
            "/");

    private final Random random = new Random(169);
    private int refused;

    private void assertSurvives(byte[] content) {
        try (PositionLog log = read(content)) {
            assertThat(Words.ENGLISH.show(log.report().sentences())).isNotEmpty();
            for (Track track : log.tracks()) {
                for (int i = 0; i < track.size(); i++) {
                    assertThat(Math.abs(track.latitude(i)) <= 90 && Math.abs(track.longitude(i)) <= 180)
                            .isTrue();
                    assertThat(Instant.ofEpochMilli(track.epochMillis(i)))
                            .isBetween("1980-01-01T00:00:00Z", "2201-01-03T00:00:00Z");
                }
            }
        } catch (Refusal refusal) {
            refused++;
            assertThat(Words.ENGLISH.say(
                            refusal.errors().isEmpty()
                                    ? refusal.phrase()
                                    : refusal.errors().get(0).phrase()))
                    .isNotEmpty();
        }
    }

    private byte[] damaged(byte[] content) {
        byte[] bytes = content;
        for (int left = 1 + random.nextInt(3); left > 0 && bytes.length > 0; left--) {
            int at = random.nextInt(bytes.length);
            int from = random.nextInt(bytes.length);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            out.write(bytes, 0, at);
            int resume = at + 1;
            switch (random.nextInt(8)) {
                case 0, 1 -> out.write(random.nextInt(256));
                case 2 -> out.write('0' + random.nextInt(10));
                case 3 -> out.write(bytes, from, Math.min(random.nextInt(60), bytes.length - from));
                case 4 ->
                    resume = Math.min(bytes.length, at + (random.nextBoolean() ? random.nextInt(20) : bytes.length));
                default ->
                    out.writeBytes(PIECES.get(random.nextInt(PIECES.size())).getBytes(UTF_8));
            }
            out.write(bytes, resume, bytes.length - resume);
            bytes = out.toByteArray();
        }
        return bytes;
    }

    @Test
    void textsAndArchives() {
        List<byte[]> seeds = new ArrayList<>();
        Stream.of(
                        OWN,
                        FormatsTest.DMA,
                        FormatsTest.FLIGHTRADAR,
                        FormatsTest.OPENSKY,
                        FormatsTest.GPX,
                        FormatsTest.KML,
                        FormatsTest.NMEA,
                        FormatsTest.NMEA.replaceAll("\\*..", ""))
                .forEach(text -> seeds.add(text.getBytes(UTF_8)));
        seeds.addAll(List.of(
                OWN.getBytes(StandardCharsets.UTF_16),
                SavedAs.gzip(seeds.get(0)),
                SavedAs.zip(Map.of("a", seeds.get(0), "b", seeds.get(4)))));
        seeds.forEach(this::assertSurvives);
        assertThat(refused).isZero();

        for (int round = 0; round < ROUNDS; round++) {
            seeds.forEach(seed -> assertSurvives(damaged(seed)));
        }

        assertThat(refused).isStrictlyBetween(0, ROUNDS * seeds.size());
    }

    @Test
    void thePartsOfAWorkbook() throws IOException {
        Map<String, byte[]> parts = SavedAs.unzip(file(SavedAs.xlsx(List.of(
                List.of("id", "time", "lat", "lon"),
                List.of("A", LocalDateTime.of(2026, 3, 14, 9, 30), 57.44, 10.54)))));
        List<String> names = List.copyOf(parts.keySet());

        for (int round = 0; round < ROUNDS; round++) {
            Map<String, byte[]> changed = new HashMap<>(parts);
            changed.compute(
                    random.nextBoolean() ? "xl/worksheets/sheet2.xml" : names.get(random.nextInt(names.size())),
                    (name, part) -> damaged(part));
            assertSurvives(SavedAs.zip(changed));
        }

        assertThat(refused).isStrictlyBetween(0, ROUNDS);
    }
}
