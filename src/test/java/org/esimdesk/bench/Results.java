package org.esimdesk.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;

/** Takes a benchmark's figures. Each goes to a file at once, so that those before a failure are still reported. */
final class Results {
    static final String MET = "met";
    static final String MISSED = "MISSED";

    private final Path file;

    Results(Path file) {
        this.file = file;
    }

    /** A figure that has no target. */
    void note(String measure, double figure, String unit) {
        add(measure, show(figure, unit), "", "");
    }

    void atLeast(String measure, double figure, double target, String unit) {
        add(measure, show(figure, unit), "at least " + show(target, unit), figure >= target ? MET : MISSED);
    }

    void atMost(String measure, double figure, double target, String unit) {
        add(measure, show(figure, unit), "at most " + show(target, unit), figure <= target ? MET : MISSED);
    }

    /** Each row is a measure, its figure, its target and the verdict. */
    List<List<String>> rows() throws IOException {
        return Files.readAllLines(file).stream()
                .map(line -> List.of(line.split("\t", -1)))
                .toList();
    }

    void add(String measure, String figure, String target, String verdict) {
        System.err.println(measure + ": " + figure);
        try {
            Files.writeString(
                    file, String.join("\t", measure, figure, target, verdict) + "\n", UTF_8, StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String show(double figure, String unit) {
        boolean whole = Math.abs(figure) >= 100 || figure == Math.rint(figure);
        return String.format(Locale.ROOT, whole ? "%,.0f %s" : "%.2f %s", figure, unit)
                .strip();
    }
}
