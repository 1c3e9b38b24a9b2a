package org.esimdesk.engineering.atlas;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Thins a shape to what can be seen in a box at a size of pixel. */
final class ShapeSimplifier {
    private final Box box;
    private final double across;
    private final double up;

    /** The paths of one polygon or line, each as x, y, x, y… */
    record ShapePart(List<int[]> paths) {}

    /** @param squeeze a pixel's latitude over its longitude */
    ShapeSimplifier(Box box, double pixelDeg, double squeeze) {
        this.box = box;
        this.across = pixelDeg * Shape.PER_DEGREE;
        this.up = across * squeeze;
    }

    static List<ShapePart> whole(Shape shape) {
        List<ShapePart> parts = new ArrayList<>();
        for (int path = 0; path < shape.paths(); path++) {
            if (shape.beginsPart(path)) {
                parts.add(new ShapePart(new ArrayList<>()));
            }
            IntList xy = new IntList();
            IntStream.rangeClosed(shape.first(path), shape.last(path))
                    .forEach(vertex -> xy.add(shape.x(vertex), shape.y(vertex)));
            parts.get(parts.size() - 1).paths.add(xy.toArray());
        }
        return parts;
    }

    /** @param turn how many times round the world to the east it is drawn */
    List<ShapePart> of(Shape shape, int turn, boolean rings) {
        Box seen = box.shifted(-360.0 * turn);
        List<ShapePart> parts = new ArrayList<>();
        int drawnPart = -1;
        for (int path = 0; path < shape.paths(); path++) {
            boolean wanted = (shape.beginsPart(path) || shape.part(path) == drawnPart)
                    && shape.box(path).meets(seen);
            int[] xy = wanted ? thinned(shape, path, seen, (int) (360 * turn * Shape.PER_DEGREE)) : new int[0];
            if (xy.length >= (rings ? 8 : 4)) {
                if (shape.beginsPart(path)) {
                    parts.add(new ShapePart(new ArrayList<>()));
                    drawnPart = shape.part(path);
                }
                parts.get(parts.size() - 1).paths.add(xy);
            }
        }
        return parts;
    }

    private int[] thinned(Shape shape, int path, Box seen, int shift) {
        int kept = shape.first(path);
        int last = shape.last(path);
        IntList xy = new IntList();
        xy.add(shape.x(kept) + shift, shape.y(kept));
        int keptSides = sides(shape, kept, seen);
        for (int vertex = kept + 1; vertex < last; vertex++) {
            boolean apart = Math.abs(shape.x(vertex) - shape.x(kept)) > across
                    || Math.abs(shape.y(vertex) - shape.y(kept)) > up;
            // A short cut that stays beyond one side of the box changes nothing inside it.
            if (apart
                    && (keptSides == 0
                            || (keptSides & sides(shape, vertex, seen) & sides(shape, vertex + 1, seen)) == 0)) {
                xy.add(shape.x(vertex) + shift, shape.y(vertex));
                kept = vertex;
                keptSides = sides(shape, kept, seen);
            }
        }
        xy.add(shape.x(last) + shift, shape.y(last));
        return xy.toArray();
    }

    /** A bit for each side of the box that the vertex is beyond. */
    private static int sides(Shape shape, int vertex, Box seen) {
        double x = shape.x(vertex);
        double y = shape.y(vertex);
        return (x < seen.west() * Shape.PER_DEGREE ? 1 : x > seen.east() * Shape.PER_DEGREE ? 2 : 0)
                | (y < seen.south() * Shape.PER_DEGREE ? 4 : y > seen.north() * Shape.PER_DEGREE ? 8 : 0);
    }
}
