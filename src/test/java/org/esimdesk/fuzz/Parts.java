package org.esimdesk.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** A ZIP's entries as one input, so that damage reaches their names and contents, and not just the ZIP's checksums. */
final class Parts {
    private static final String MARK = "\n==> ";

    private Parts() {}

    static byte[] join(Map<String, byte[]> entries) {
        return entries.entrySet().stream()
                .map(entry -> MARK + entry.getKey() + "\n" + new String(entry.getValue(), ISO_8859_1))
                .collect(Collectors.joining())
                .getBytes(ISO_8859_1);
    }

    static Map<String, byte[]> split(byte[] input) {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        for (String part : new String(input, ISO_8859_1).split(MARK, -1)) {
            int end = part.indexOf('\n');
            if (end > 0) {
                entries.put(part.substring(0, end), part.substring(end + 1).getBytes(ISO_8859_1));
            }
        }
        return entries;
    }
}
