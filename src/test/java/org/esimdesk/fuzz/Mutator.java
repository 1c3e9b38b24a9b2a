package org.esimdesk.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Random;

/** Damages inputs, in the same way at every run. */
public final class Mutator {
    /** What means something to one parser or another. */
    public static final List<String> PIECES = List.of(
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
            "/",
            "null",
            "true",
            "[",
            "]",
            "{}",
            "[]",
            "\"\"");

    private final Random random = new Random(169);

    Mutator() {}

    byte[] damage(byte[] input) {
        byte[] bytes = input;
        for (int left = 1 + random.nextInt(3); left > 0 && bytes.length > 0; left--) {
            bytes = once(bytes);
        }
        return bytes;
    }

    private byte[] once(byte[] bytes) {
        int at = random.nextInt(bytes.length);
        int from = random.nextInt(bytes.length);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(bytes, 0, at);
        int resume = at + 1;
        switch (random.nextInt(8)) {
            case 0, 1 -> out.write(random.nextInt(256));
            case 2 -> out.write('0' + random.nextInt(10));
            case 3 -> out.write(bytes, from, Math.min(random.nextInt(60), bytes.length - from));
            case 4 -> resume = Math.min(bytes.length, at + (random.nextBoolean() ? random.nextInt(20) : bytes.length));
            default -> out.writeBytes(PIECES.get(random.nextInt(PIECES.size())).getBytes(UTF_8));
        }
        out.write(bytes, resume, bytes.length - resume);
        return out.toByteArray();
    }
}
