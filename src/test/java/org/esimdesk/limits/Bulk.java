package org.esimdesk.limits;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A long text that is never in memory: a start, a piece many times with its number for {@code #}, and an end. */
record Bulk(String start, String piece, long times, String end) {
    static Bulk of(String text) {
        return new Bulk(text, "", 0, "");
    }

    /** More than the heap holds. */
    static Bulk endless(String start, String piece) {
        return new Bulk(start, piece, (300L << 20) / piece.length(), "");
    }

    InputStream open() {
        boolean numbered = piece.contains("#");
        int atOnce = numbered || piece.isEmpty() ? 1 : 1 + 65_536 / piece.length();
        byte[] block = piece.repeat(atOnce).getBytes(UTF_8);
        Iterator<InputStream> blocks = LongStream.rangeClosed(-1, times / atOnce)
                .<InputStream>mapToObj(i -> new ByteArrayInputStream(
                        i < 0
                                ? start.getBytes(UTF_8)
                                : i == times / atOnce
                                        ? (piece.repeat((int) (times % atOnce)) + end).getBytes(UTF_8)
                                        : numbered
                                                ? piece.replace("#", String.valueOf(i))
                                                        .getBytes(UTF_8)
                                                : block))
                .iterator();
        return new SequenceInputStream(new Enumeration<>() {
            @Override
            public boolean hasMoreElements() {
                return blocks.hasNext();
            }

            @Override
            public InputStream nextElement() {
                return blocks.next();
            }
        });
    }

    byte[] bytes() throws IOException {
        return open().readAllBytes();
    }

    Path write(Path file) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
            open().transferTo(out);
        }
        return file;
    }

    Path gzip(Path file) throws IOException {
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            open().transferTo(out);
        }
        return file;
    }

    /** As one entry of a ZIP, beside the others. */
    Path zip(Path file, String name, Map<String, byte[]> others, int level) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            zip.setLevel(level);
            for (Map.Entry<String, byte[]> other : others.entrySet()) {
                if (!other.getKey().equals(name)) {
                    zip.putNextEntry(new ZipEntry(other.getKey()));
                    zip.write(other.getValue());
                }
            }
            zip.putNextEntry(new ZipEntry(name));
            OutputStream buffered = new BufferedOutputStream(zip, 1 << 16);
            open().transferTo(buffered);
            buffered.flush();
        }
        return file;
    }
}
