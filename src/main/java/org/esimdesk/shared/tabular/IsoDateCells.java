package org.esimdesk.shared.tabular;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A cell of type {@code d} holds a date in ISO 8601. The library fails on that type, so it is given the cell as text. */
final class IsoDateCells {

    private static final String DATE_TYPE = " t=\"d\"";

    private IsoDateCells() {}

    static void copyAsText(SafeZip workbook, OutputStream file) throws IOException {
        try (ZipOutputStream copy = new ZipOutputStream(new BufferedOutputStream(file))) {
            copy.setLevel(Deflater.BEST_SPEED);
            for (ZipEntry entry : workbook.entries()) {
                copy.putNextEntry(new ZipEntry(entry.getName()));
                try (InputStream part = workbook.open(entry, false)) {
                    retype(part, copy);
                }
            }
        }
    }

    private static void retype(InputStream part, OutputStream copy) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        byte[] piece = new byte[1 << 16];
        boolean inTag = false;
        boolean held = false;
        int matched = 0;
        for (int count = part.read(piece); count >= 0; count = part.read(piece)) {
            for (int i = 0; i < count; i++) {
                int next = piece[i];
                inTag = next == '<' || (inTag && next != '>');
                int plain = next == '\'' ? '"' : (Character.isWhitespace(next) ? ' ' : next);
                matched = inTag && plain == DATE_TYPE.charAt(matched) ? matched + 1 : (plain == ' ' ? 1 : 0);
                // The "d" is held back until the next character shows whether it is the whole value.
                if (matched == DATE_TYPE.length()) {
                    out.writeBytes("str".getBytes(UTF_8));
                    matched = 0;
                } else if (held) {
                    out.write('d');
                }
                held = matched == DATE_TYPE.length() - 1;
                if (!held) {
                    out.write(next);
                }
            }
            out.writeTo(copy);
            out.reset();
        }
    }
}
