package org.esimdesk.testing;

import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.IntStream;

/** Writes AIS messages, field by field as Recommendation ITU-R M.1371 lists them. */
public final class AisSentences {

    private final StringBuilder bits = new StringBuilder();

    private AisSentences(int type, int mmsi) {
        put(type, 6).put(0, 2).put(mmsi, 30);
    }

    /** @param type 1, 2, 3, 18, 19 or 27 */
    public static String position(int type, int mmsi, double latitude, double longitude, int second) {
        AisSentences message = new AisSentences(type, mmsi);
        if (type == 27) {
            message.put(0, 6)
                    .put(Math.round(longitude * 600), 18)
                    .put(Math.round(latitude * 600), 17)
                    .put(0, 17);
        } else {
            message.put(0, type < 18 ? 23 : 19)
                    .place(latitude, longitude)
                    .put(0, 21)
                    .put(second, 6)
                    .put(0, type < 18 ? 25 : 4);
        }
        if (type == 19) {
            message.text("CLASS B", 20).put(37, 8).put(9, 9).put(3, 9).put(0, 23);
        }
        return message.put(0, type == 18 ? 25 : 0).lines("").get(0);
    }

    public static String baseStation(int mmsi, String time) {
        LocalDateTime clock = LocalDateTime.parse(time);
        AisSentences message = new AisSentences(4, mmsi)
                .put(clock.getYear(), 14)
                .put(clock.getMonthValue(), 4)
                .put(clock.getDayOfMonth(), 5);
        return message.put(clock.getHour(), 5)
                .put(clock.getMinute(), 6)
                .put(clock.getSecond(), 6)
                .put(0, 1)
                .place(57, 10)
                .put(0, 34)
                .lines("")
                .get(0);
    }

    public static String aidToNavigation(int mmsi) {
        return new AisSentences(21, mmsi)
                .put(1, 5)
                .text("BUOY", 20)
                .put(0, 1)
                .place(57, 10)
                .put(0, 53)
                .lines("")
                .get(0);
    }

    /** Type 5, in its two sentences. */
    public static List<String> voyage(int mmsi, String name, int imo, String callSign, String sequence) {
        AisSentences message = new AisSentences(5, mmsi)
                .put(0, 2)
                .put(imo, 30)
                .text(callSign, 7)
                .text(name, 20);
        return message.put(70, 8)
                .put(80, 9)
                .put(14, 9)
                .put(0, 44)
                .text("", 20)
                .put(0, 2)
                .lines(sequence);
    }

    /** Type 24, parts A and B. */
    public static List<String> classB(int mmsi, String name, String callSign) {
        return List.of(
                new AisSentences(24, mmsi).put(0, 2).text(name, 20).lines("").get(0),
                new AisSentences(24, mmsi)
                        .put(1, 2)
                        .put(36, 8)
                        .put(0, 42)
                        .text(callSign, 7)
                        .put(8, 9)
                        .put(4, 9)
                        .put(0, 18)
                        .lines("")
                        .get(0));
    }

    public static String tagBlock(String fields) {
        return "\\" + SampleLogs.sentence(fields).substring(1) + "\\";
    }

    private AisSentences place(double latitude, double longitude) {
        return put(Math.round(longitude * 600_000), 28).put(Math.round(latitude * 600_000), 27);
    }

    private AisSentences put(long value, int size) {
        for (int bit = size - 1; bit >= 0; bit--) {
            bits.append(value >> bit & 1);
        }
        return this;
    }

    private AisSentences text(String text, int characters) {
        (text + "@".repeat(characters - text.length())).chars().forEach(c -> put(c & 63, 6));
        return this;
    }

    private List<String> lines(String sequence) {
        int fill = Math.floorMod(-bits.length(), 6);
        put(0, fill);
        StringBuilder payload = new StringBuilder();
        for (int at = 0; at < bits.length(); at += 6) {
            int six = Integer.parseInt(bits, at, at + 6, 2);
            payload.append((char) (six < 40 ? six + 48 : six + 56));
        }
        int parts = (payload.length() + 59) / 60;
        return IntStream.range(0, parts)
                .mapToObj(part -> "AIVDM," + parts + "," + (part + 1) + "," + sequence + ",A,"
                        + payload.substring(60 * part, Math.min(payload.length(), 60 * part + 60)) + ","
                        + (part == parts - 1 ? fill : 0))
                .map(body -> "!" + SampleLogs.sentence(body).substring(1))
                .toList();
    }
}
