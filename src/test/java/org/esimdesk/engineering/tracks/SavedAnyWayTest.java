package org.esimdesk.engineering.tracks;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esimdesk.testing.SavedAs;
import org.junit.jupiter.api.Test;

/** A log, saved in a random mix of the ways that people save one, reads as the clean one does. */
class SavedAnyWayTest extends Logs {

    private record Script(String codePage, String name, List<String> header) {}

    private record Position(String id, Instant time, int northMinutes, int eastMinutes, int feet, boolean on) {}

    private static final List<Script> SCRIPTS = List.of(
            new Script(
                    "windows-1252",
                    "Læsø",
                    List.of("Terminal", "Date/Time", "Latitude", "Longitude", "Alt (ft)", "TX")),
            new Script(
                    "windows-1252",
                    "Bréhat",
                    List.of("Navire", "Horodatage", "Latitude", "Longitude", "Altitude (pieds)", "Émission")),
            new Script(
                    "windows-1252",
                    "Muñoz",
                    List.of("Buque", "Fecha y hora", "Latitud", "Longitud", "Altitud en pies", "Transmisión")),
            new Script(
                    "windows-1251", "Волга", List.of("Судно", "Время", "Широта", "Долгота", "Высота, фут", "Передача")),
            new Script(
                    "windows-1256",
                    "صحار",
                    List.of("المطراف", "الوقت", "خط العرض", "خط الطول", "الارتفاع (قدم)", "الإرسال")),
            new Script("GBK", "长江", List.of("终端", "时间", "纬度", "经度", "高度（英尺）", "发射状态")));
    private static final List<String> TIMES = List.of(
            "uuuu-MM-dd'T'HH:mm:ssXXX",
            "uuuu-MM-dd HH:mm:ss.SSS Z",
            "dd/MM/uuuu HH:mm:ss",
            "M/d/uuuu h:mm:ss a",
            "dd.MM.uuuu HH:mm:ss",
            "d MMM uuuu HH:mm:ss",
            "MMMM d, uuuu HH:mm:ss O");

    private Random random;

    @Test
    void readsTheSame() {
        for (int seed = 0; seed < 200; seed++) {
            random = new Random(seed * 169L);
            Script script = any(SCRIPTS);
            List<Position> voyage = voyage(script.name());
            String clean = voyage.stream()
                    .map(at -> "%s,%s,%s,%s,%s,%s\n"
                            .formatted(
                                    at.id(),
                                    at.time(),
                                    at.northMinutes() / 600.0,
                                    at.eastMinutes() / 600.0,
                                    at.feet(),
                                    at.on()))
                    .collect(Collectors.joining("", "id,time,lat,lon,alt_ft,tx\n", ""));
            List<String> expected = positions(read(clean));
            voyage.add(any(voyage));
            Collections.shuffle(voyage, random);

            assertThat(positions(read(packed(seed % 15 == 0 ? workbook(script, voyage) : text(script, voyage)))))
                    .as("seed %d", seed)
                    .hasSize(voyage.size() - 1)
                    .isEqualTo(expected);
        }
    }

    /** Coordinates are in tenths of a minute, so that every notation is exact. */
    private List<Position> voyage(String name) {
        List<Position> voyage = new ArrayList<>();
        for (String id : List.of(name, name + " 2")) {
            int north = random.nextInt(-50_000, 50_000);
            int east = random.nextInt(-100_000, 100_000);
            Instant start = Instant.parse("2026-03-14T23:55:00Z").plusSeconds(random.nextInt(300));
            for (int i = 0; i < 8; i++) {
                voyage.add(new Position(
                        id,
                        start.plusSeconds(70L * i),
                        north + i,
                        east - i,
                        random.nextInt(40_000),
                        random.nextBoolean()));
            }
        }
        return voyage;
    }

    private byte[] workbook(Script script, List<Position> voyage) {
        List<List<?>> rows = new ArrayList<>(List.of(List.of("March"), List.of(), script.header()));
        voyage.forEach(at -> rows.add(List.of(
                at.id(),
                LocalDateTime.ofInstant(at.time(), ZoneOffset.UTC),
                at.northMinutes() / 600.0,
                at.eastMinutes() / 600.0,
                at.feet(),
                at.on())));
        return SavedAs.xlsx(rows);
    }

    private byte[] text(Script script, List<Position> voyage) {
        String encoding = any(List.of("UTF-8", "UTF-8", "UTF-16LE", "UTF-16BE", script.codePage(), script.codePage()));
        boolean unicode = encoding.startsWith("UTF");
        String separator = any(List.of(",", ";", "\t", "|"));
        String sign = any(unicode ? List.of(".", ",", "٫") : List.of(".", ","));
        String pattern = any(TIMES);
        DateTimeFormatter times = DateTimeFormatter.ofPattern(pattern, Locale.US)
                .withZone(
                        pattern.matches(".*[XZO]")
                                ? ZoneOffset.ofTotalSeconds(1_800 * random.nextInt(-20, 24))
                                : ZoneOffset.UTC);
        boolean minutes = random.nextBoolean();
        String grouping = any(List.of("", " ", sign.equals(".") ? "," : (sign.equals(",") ? "." : "٬")));
        boolean capitals = random.nextBoolean();
        List<List<String>> rows = new ArrayList<>();
        rows.add(script.header().stream()
                .map(name -> capitals ? name.toUpperCase(Locale.ROOT) : name)
                .toList());
        for (Position at : voyage) {
            rows.add(Stream.concat(
                            Stream.of(at.id()),
                            Stream.of(
                                            times.format(at.time()),
                                            angle(at.northMinutes(), minutes, "NS")
                                                    .replace(".", sign),
                                            angle(at.eastMinutes(), minutes, "EW")
                                                    .replace(".", sign),
                                            String.format(Locale.US, "%,d", at.feet())
                                                    .replace(",", grouping),
                                            at.on()
                                                    ? any(List.of("1", "ON", "yes"))
                                                    : any(List.of("0", "Off", "FALSE")))
                                    .map(cell -> sign.equals("٫") ? inArabicDigits(cell) : cell))
                    .toList());
        }
        String mark = unicode && random.nextBoolean() ? Character.toString(0xFEFF) : "";
        return (mark + lines(rows, separator)).getBytes(Charset.forName(encoding));
    }

    private String lines(List<List<String>> rows, String separator) {
        List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3, 4, 5));
        Collections.shuffle(order, random);
        boolean quoteAll = random.nextBoolean();
        String between = separator + any(List.of("", " "));
        StringBuilder text =
                new StringBuilder(any(List.of("", "Positions, March 2026\n\n", "sep=" + separator + "\n")));
        for (List<String> row : rows) {
            text.append(order.stream()
                    .map(row::get)
                    .map(cell -> quoteAll || cell.contains(separator) ? '"' + cell + '"' : cell)
                    .collect(Collectors.joining(between)));
            text.append(any(List.of("\n", "\n", "\n", "\n\n", "\n" + separator.repeat(5) + "\n")));
        }
        return text.toString().replace("\n", any(List.of("\n", "\r\n", "\r")));
    }

    private static String angle(int tenths, boolean minutes, String hemispheres) {
        int size = Math.abs(tenths);
        return minutes
                ? "%s°%s' %s".formatted(size / 600, size % 600 / 10.0, hemispheres.charAt(tenths < 0 ? 1 : 0))
                : String.valueOf(tenths / 600.0);
    }

    private static String inArabicDigits(String text) {
        return text.chars()
                .mapToObj(c -> Character.toString(c >= '0' && c <= '9' ? c - '0' + '٠' : c))
                .collect(Collectors.joining());
    }

    private byte[] packed(byte[] content) {
        return switch (random.nextInt(4)) {
            case 0 -> SavedAs.gzip(content);
            case 1 -> SavedAs.zip(Map.of("logs/march", content, "__MACOSX/logs/._march", new byte[] {0, 5, 22, 7}));
            default -> content;
        };
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
