package org.esimdesk.shared.signedzip;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The text of an archive's manifest: its format, its facts, and each other file.
 *
 * @param format the first line, which keeps a signature over one kind of text from passing for another
 */
public record Manifest(String format, Map<String, String> facts, Map<String, Listed> files) {
    public static final String PATH = "manifest.txt";
    public static final String KEY = "key.txt";

    private static final Pattern FILE = Pattern.compile("file ([0-9a-f]{64}) (\\d{1,18}) (\\S+)");

    private static final int MOST_LINES = Archive.MOST_ENTRIES + 100;

    public record Listed(String sha256, long sizeBytes) {}

    /** Empty if it has more lines than any archive needs. */
    static Optional<Manifest> parse(String text) {
        List<String> lines = text.lines().limit(MOST_LINES + 1).toList();
        if (lines.size() > MOST_LINES) {
            return Optional.empty();
        }
        Map<String, String> facts = new LinkedHashMap<>();
        Map<String, Listed> files = new LinkedHashMap<>();
        for (String line : lines.subList(1, lines.size())) {
            Matcher file = FILE.matcher(line);
            if (file.matches()) {
                files.put(file.group(3), new Listed(file.group(1), Long.parseLong(file.group(2))));
            } else if (line.contains(" ")) {
                facts.put(line.substring(0, line.indexOf(' ')), line.substring(line.indexOf(' ') + 1));
            }
        }
        return Optional.of(new Manifest(lines.get(0), facts, files));
    }

    /** Empty if it is not there. */
    public String fact(String name) {
        return facts.getOrDefault(name, "");
    }

    String text() {
        StringBuilder text = new StringBuilder(format).append('\n');
        facts.forEach((name, value) -> text.append(name + " " + value + "\n"));
        files.forEach((path, file) -> text.append("file " + file.sha256 + " " + file.sizeBytes + " " + path + "\n"));
        return text.toString();
    }
}
