package org.esimdesk.engineering.atlas;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;

/**
 * Valid polygons, or lines, as paths of whole hundred-thousandths of a degree. Edges are straight in longitude and
 * latitude, and a ring repeats its first vertex. A part is one line, or one polygon with its shell first.
 */
final class Shape {
    static final double PER_DEGREE = 1e5;

    private static final int HALF_TURN = (int) (180 * PER_DEGREE);

    private final int[] xy;
    private final int[] starts;
    private final int[] parts;
    private final BitSet shore;
    private final int[] boxes;

    /**
     * @param starts each path's first vertex, and then the number of vertices
     * @param shore the vertices at which an edge of coast begins
     */
    Shape(int[] xy, int[] starts, int[] parts, BitSet shore) {
        this.xy = xy;
        this.starts = starts;
        this.parts = parts;
        this.shore = shore;
        this.boxes = new int[4 * parts.length];
        for (int path = 0; path < parts.length; path++) {
            measure(path);
        }
    }

    /** Every edge is shore, except where a polygon is cut at 180°. */
    static Shape of(Geometry geometry) {
        IntList xy = new IntList();
        IntList starts = new IntList();
        IntList parts = new IntList();
        for (int part = 0; part < geometry.getNumGeometries(); part++) {
            for (LineString path : paths(geometry.getGeometryN(part))) {
                starts.add(xy.size() / 2);
                parts.add(part);
                for (Coordinate vertex : path.getCoordinates()) {
                    xy.add((int) Math.round(vertex.x * PER_DEGREE), (int) Math.round(vertex.y * PER_DEGREE));
                }
            }
        }
        starts.add(xy.size() / 2);
        Shape shape = new Shape(xy.toArray(), starts.toArray(), parts.toArray(), new BitSet());
        for (int path = 0; path < shape.paths(); path++) {
            for (int vertex = shape.first(path); vertex < shape.last(path); vertex++) {
                shape.shore.set(vertex, Math.abs(shape.x(vertex) + shape.x(vertex + 1)) != 2 * HALF_TURN);
            }
        }
        return shape;
    }

    int paths() {
        return parts.length;
    }

    int vertices() {
        return xy.length / 2;
    }

    int first(int path) {
        return starts[path];
    }

    int last(int path) {
        return starts[path + 1] - 1;
    }

    int part(int path) {
        return parts[path];
    }

    boolean beginsPart(int path) {
        return path == 0 || parts[path] != parts[path - 1];
    }

    int x(int vertex) {
        return xy[2 * vertex];
    }

    int y(int vertex) {
        return xy[2 * vertex + 1];
    }

    double longitude(int vertex) {
        return x(vertex) / PER_DEGREE;
    }

    double latitude(int vertex) {
        return y(vertex) / PER_DEGREE;
    }

    boolean isShore(int vertex) {
        return shore.get(vertex);
    }

    boolean hasShore() {
        return !shore.isEmpty();
    }

    Box box(int path) {
        int at = 4 * path;
        return new Box(
                boxes[at] / PER_DEGREE,
                boxes[at + 1] / PER_DEGREE,
                boxes[at + 2] / PER_DEGREE,
                boxes[at + 3] / PER_DEGREE);
    }

    private void measure(int path) {
        int west = Integer.MAX_VALUE;
        int south = Integer.MAX_VALUE;
        int east = Integer.MIN_VALUE;
        int north = Integer.MIN_VALUE;
        for (int vertex = first(path); vertex <= last(path); vertex++) {
            west = Math.min(west, x(vertex));
            south = Math.min(south, y(vertex));
            east = Math.max(east, x(vertex));
            north = Math.max(north, y(vertex));
        }
        System.arraycopy(new int[] {west, south, east, north}, 0, boxes, 4 * path, 4);
    }

    private static List<LineString> paths(Geometry part) {
        if (part.isEmpty()) {
            return List.of();
        }
        if (part instanceof Polygon polygon) {
            List<LineString> rings = new ArrayList<>(List.of(polygon.getExteriorRing()));
            IntStream.range(0, polygon.getNumInteriorRing()).forEach(hole -> rings.add(polygon.getInteriorRingN(hole)));
            return rings;
        }
        return List.of((LineString) part);
    }
}
