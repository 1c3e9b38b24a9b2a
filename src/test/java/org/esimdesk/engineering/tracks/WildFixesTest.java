package org.esimdesk.engineering.tracks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.esimdesk.engineering.tracks.reading.PositionLog;
import org.esimdesk.engineering.tracks.report.LogLimits;
import org.esimdesk.testing.Refusals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WildFixesTest extends Logs {

    private static final long START = 1_773_480_601;

    /** A ship with a fix each ten seconds, which is elsewhere where the pattern has a letter. */
    private static String voyage(String pattern, double degreesAway) {
        StringBuilder text = new StringBuilder(HEADER);
        for (int i = 0; i < pattern.length(); i++) {
            double away = pattern.charAt(i) == '.' ? 0 : degreesAway * (pattern.charAt(i) - 'a' + 1);
            text.append("A,%s,%s,%s\n".formatted(START + 10L * i, 10 + away, 20 + i * 0.0005));
        }
        return text.toString();
    }

    private void assertOnlyTheWildAreSetAside(String pattern, double degreesAway) {
        assertThat(setAside(read(voyage(pattern, degreesAway), SHIP)))
                .isEqualTo(IntStream.range(0, pattern.length())
                        .filter(i -> pattern.charAt(i) != '.')
                        .mapToObj(i -> i + 2 + " JUMP")
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a..",
                "..a",
                ".a.",
                "aaaa.....",
                "...aaaaa...",
                "a.a.a....",
                ".abcdefghijkl.mnopqrstuvw..",
                "aa.bb.cc.dd."
            })
    void wildFixesDoNotCondemnTheGoodOnes(String pattern) {
        assertOnlyTheWildAreSetAside(pattern, 2);
    }

    @Test
    void hoursOfSpoofingAreSetAsideWhole() {
        assertOnlyTheWildAreSetAside(".".repeat(700) + "a".repeat(1_000) + ".".repeat(700), 0.5);
    }

    @Test
    void aWildFixAfterALongSilenceIsFoundByWhatFollows() {
        String text = voyage(".....", 0) + "A,1773980600,40,20\nA,1773980610,10,20\nA,1773980620,10,20\n";

        assertThat(setAside(read(text, SHIP))).containsExactly("7 JUMP");
    }

    @Test
    void keepsAsManyAsTheLongestPossibleVoyageHas() {
        Random random = new Random(169);
        for (int scene = 0; scene < 100; scene++) {
            long[] seconds = random.longs(40, 0, 20_000).distinct().sorted().toArray();
            double[] north = random.doubles(seconds.length)
                    .map(x -> x < 0.7 ? 10 : 10 + random.nextInt(40) / 10.0)
                    .toArray();
            int[] longest = new int[seconds.length];
            StringBuilder text = new StringBuilder(HEADER);
            for (int i = 0; i < seconds.length; i++) {
                text.append("A,%s,%s,20\n".formatted(START + seconds[i], north[i]));
                longest[i] = 1;
                for (int before = 0; before < i; before++) {
                    if (Math.abs(north[i] - north[before]) * 111_195
                            <= 500 + 60 * (seconds[i] - seconds[before] + 10)) {
                        longest[i] = Math.max(longest[i], longest[before] + 1);
                    }
                }
            }

            assertThat(read(text.toString(), SHIP).report().accepted())
                    .as("scene %d", scene)
                    .isEqualTo(IntStream.of(longest).max().orElseThrow());
        }
    }

    @Test
    void theKindSetsTheSpeedAndThePoleIsNoJump() {
        String flight = HEADER + "A,1773480601,89.9,0\nA,1773480701,89.9,180\nA,1773480711,89.895,-179\n";

        assertThat(setAside(read(flight))).isEmpty();
        assertThat(setAside(read(flight, SHIP))).containsExactly("2 JUMP");
    }

    @Test
    void eachBadRowHasItsLineAndReason() {
        PositionLog log = read(HEADER + """
                A,2026-03-14T09:30:00Z,57,10
                A,2026-03-14T09:31:00Z,91,181
                A,1970-01-01T00:00:00Z,0,0
                A,2026-03-14T09:32:00Z,0,0

                A,2026-03-14T09:33:00Z,,
                A,2026-02-30T09:34:00Z,57,10
                A,2026-03-14T09:35:00Z,north,10
                A,2026-03-14T09:36:00Z,97,10
                A,2026-03-14T09:37:00Z,57,1,10,2
                ,2026-03-14T09:38:00Z,57,10
                B,2026-03-14T09:30:00Z,0.01,0
                B,2026-03-14T09:35:00Z,0,0
                """);

        assertThat(setAside(log))
                .containsExactly(
                        "3 NO_FIX",
                        "4 NO_FIX",
                        "5 NO_FIX",
                        "7 NO_FIX",
                        "8 BAD_TIME",
                        "9 BAD_POSITION",
                        "10 OUT_OF_RANGE",
                        "11 EXTRA_CELLS",
                        "12 NO_TERMINAL");
    }

    @Test
    void rowsForOneTerminalInstantAndPlaceAreOnePosition() {
        PositionLog log = read("""
                mmsi,time,lat,lon,tx,alt_m
                219000001,2026-03-14T09:30:00Z,57,10,off,
                219000001,2026-03-14T09:30:00Z,57.0001,10,,
                219000001.0,2026-03-14T10:30:00+01:00,57.000,10,on,4
                """);

        assertThat(positions(log))
                .containsExactly(
                        "219000001 2026-03-14T09:30:00Z 57.0 10.0 4.0m ON",
                        "219000001 2026-03-14T09:30:00Z 57.0001 10.0");
        assertThat(log.report().conflicts()).isEqualTo(1);
    }

    @Test
    void theReportListsTheFirstThousandAndTheLogAll() {
        PositionLog log = read(voyage(".", 0) + "A,0,0,0\n".repeat(1_500));

        assertThat(log.report().listed()).hasSize(LogLimits.LISTED_ROWS);
        assertThat(setAside(log)).hasSize(1_500).endsWith("1502 NO_FIX");
        assertThat(Refusals.code(() -> read(HEADER + "A,0,0,0"))).isEqualTo("log-no-positions");
        assertThat(Refusals.code(() -> read(HEADER))).isEqualTo("log-no-rows");
    }
}
