package org.esimdesk.engineering.atlas;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/**
 * The map's file: gzip over variable-length numbers, each vertex a step from the one before. Nothing is simplified.
 *
 * @param edition names the sources and the way in which they were packed
 */
record PackedMap(String edition, List<Area> areas) {
    static final String RESOURCE = "/map/world.bin";

    /** The land layer has four decimals, so its steps are stored in tens. */
    private static final int LAND_UNIT = 10;

    static PackedMap read(InputStream packed) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(new GZIPInputStream(packed, 1 << 16).readAllBytes());
        String edition = readText(bytes);
        List<Area> areas = new ArrayList<>();
        while (bytes.hasRemaining()) {
            areas.add(new Area(readText(bytes), readShape(bytes, 1), readShape(bytes, LAND_UNIT)));
        }
        return new PackedMap(edition, areas);
    }

    void write(OutputStream file) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        writeText(bytes, edition);
        for (Area area : areas) {
            writeText(bytes, area.code());
            writeShape(bytes, area.limits().shape(), 1);
            writeShape(bytes, area.land().shape(), LAND_UNIT);
        }
        try (OutputStream gzip = new GZIPOutputStream(file)) {
            bytes.writeTo(gzip);
        }
    }

    private static Shape readShape(ByteBuffer bytes, int unit) {
        int[] parts = new int[read(bytes)];
        int[] starts = new int[parts.length + 1];
        for (int path = 0; path < parts.length; path++) {
            parts[path] = (path == 0 ? 0 : parts[path - 1]) + read(bytes);
            starts[path + 1] = starts[path] + read(bytes);
        }
        int[] xy = new int[2 * starts[parts.length]];
        for (int i = 0; i < xy.length; i++) {
            xy[i] = (i < 2 ? 0 : xy[i - 2]) + unit * read(bytes);
        }
        BitSet shore = new BitSet();
        int vertex = 0;
        for (boolean isShore = false; vertex < xy.length / 2; isShore = !isShore) {
            int next = vertex + read(bytes);
            shore.set(vertex, next, isShore);
            vertex = next;
        }
        return new Shape(xy, starts, parts, shore);
    }

    private static void writeShape(ByteArrayOutputStream bytes, Shape shape, int unit) {
        writeNumber(bytes, shape.paths());
        for (int path = 0; path < shape.paths(); path++) {
            writeNumber(bytes, shape.part(path) - (path == 0 ? 0 : shape.part(path - 1)));
            writeNumber(bytes, shape.last(path) - shape.first(path) + 1);
        }
        for (int vertex = 0; vertex < shape.vertices(); vertex++) {
            writeNumber(bytes, (shape.x(vertex) - (vertex == 0 ? 0 : shape.x(vertex - 1))) / unit);
            writeNumber(bytes, (shape.y(vertex) - (vertex == 0 ? 0 : shape.y(vertex - 1))) / unit);
        }
        int vertex = 0;
        for (boolean isShore = false; vertex < shape.vertices(); isShore = !isShore) {
            int from = vertex;
            while (vertex < shape.vertices() && shape.isShore(vertex) == isShore) {
                vertex++;
            }
            writeNumber(bytes, vertex - from);
        }
    }

    private static String readText(ByteBuffer bytes) {
        byte[] text = new byte[read(bytes)];
        bytes.get(text);
        return new String(text, UTF_8);
    }

    private static void writeText(ByteArrayOutputStream bytes, String text) {
        writeNumber(bytes, text.getBytes(UTF_8).length);
        bytes.writeBytes(text.getBytes(UTF_8));
    }

    /** Seven bits to a byte, with the sign in the lowest bit. */
    private static int read(ByteBuffer bytes) {
        int bits = 0;
        int next = -1;
        for (int shift = 0; next < 0; shift += 7) {
            next = bytes.get();
            bits |= (next & 0x7f) << shift;
        }
        return (bits >>> 1) ^ -(bits & 1);
    }

    private static void writeNumber(ByteArrayOutputStream bytes, int number) {
        int bits = (number << 1) ^ (number >> 31);
        while (bits >>> 7 != 0) {
            bytes.write((bits & 0x7f) | 0x80);
            bits >>>= 7;
        }
        bytes.write(bits);
    }
}
