package org.esimdesk.engineering.atlas;

import java.util.List;
import java.util.stream.IntStream;

/** A shape's paths in Earth-centred coordinates, as chords so short that they follow its edges to a few metres. */
final class Chords {
    private static final double LONGEST = 0.05 * Shape.PER_DEGREE;
    private static final int MOST_IN_A_PIECE = 10;

    /** Kilometres, three to a vertex. A float is good to half a metre here. */
    private final float[] xyz;

    /** Three numbers each, since there are too many to keep as objects. */
    private final IntList pieces = new IntList();

    /** A few chords in a row, from one vertex to another, that are all shore or all not. */
    record Piece(int first, int last, int part, boolean shore) {}

    /** @param leewayDeg a vertex is left out if it is this near to the chord that passes it */
    Chords(Shape shape, double leewayDeg) {
        IntList bits = new IntList();
        for (int path = 0; path < shape.paths(); path++) {
            int from = shape.first(path);
            while (from < shape.last(path)) {
                int to = from + 1;
                while (to < shape.last(path) && shape.isShore(to) == shape.isShore(from)) {
                    to++;
                }
                int first = bits.size() / 3;
                trace(shape, from, to, leewayDeg * Shape.PER_DEGREE, bits);
                cut(first, bits.size() / 3 - 1, shape.part(path), shape.isShore(from));
                from = to;
            }
        }
        xyz = new float[bits.size()];
        for (int i = 0; i < xyz.length; i++) {
            xyz[i] = Float.intBitsToFloat(bits.get(i));
        }
    }

    float[] xyz() {
        return xyz;
    }

    List<Piece> pieces() {
        return IntStream.range(0, pieces.size() / 3)
                .mapToObj(i -> new Piece(
                        pieces.get(3 * i),
                        pieces.get(3 * i + 1),
                        pieces.get(3 * i + 2) / 2,
                        pieces.get(3 * i + 2) % 2 == 1))
                .toList();
    }

    private void cut(int first, int last, int part, boolean shore) {
        long chords = (long) last - first;
        long count = (chords + MOST_IN_A_PIECE - 1) / MOST_IN_A_PIECE;
        for (int i = 0; i < count; i++) {
            pieces.add(first + (int) (chords * i / count), first + (int) (chords * (i + 1) / count));
            pieces.add(2 * part + (shore ? 1 : 0));
        }
    }

    private static void trace(Shape shape, int from, int to, double leeway, IntList bits) {
        add(shape.x(from), shape.y(from), bits);
        int vertex = from;
        while (vertex < to) {
            int next = vertex + 1;
            while (leeway > 0 && next < to && next - vertex < 32 && straight(shape, vertex, next + 1, leeway)) {
                next++;
            }
            double dx = shape.x(next) - shape.x(vertex);
            double dy = shape.y(next) - shape.y(vertex);
            int steps = 1 + (int) (Math.max(Math.abs(dx), Math.abs(dy)) / LONGEST);
            for (int step = 1; step <= steps; step++) {
                add(shape.x(vertex) + dx * step / steps, shape.y(vertex) + dy * step / steps, bits);
            }
            vertex = next;
        }
    }

    private static boolean straight(Shape shape, int from, int to, double leeway) {
        double dx = shape.x(to) - shape.x(from);
        double dy = shape.y(to) - shape.y(from);
        for (int vertex = from + 1; vertex < to; vertex++) {
            double x = shape.x(vertex) - shape.x(from);
            double y = shape.y(vertex) - shape.y(from);
            double along = Math.max(0, Math.min(1, (x * dx + y * dy) / (dx * dx + dy * dy + 1e-9)));
            if ((x - along * dx) * (x - along * dx) + (y - along * dy) * (y - along * dy) > leeway * leeway) {
                return false;
            }
        }
        return true;
    }

    private static void add(double x, double y, IntList bits) {
        Wgs84.EarthPoint point = Wgs84.point(y / Shape.PER_DEGREE, x / Shape.PER_DEGREE);
        bits.add(Float.floatToRawIntBits((float) point.x()), Float.floatToRawIntBits((float) point.y()));
        bits.add(Float.floatToRawIntBits((float) point.z()));
    }
}
