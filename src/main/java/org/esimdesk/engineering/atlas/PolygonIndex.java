package org.esimdesk.engineering.atlas;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Finds the polygon that holds a point. Each cell of a quadtree knows which polygon holds its centre, so only the cell's
 * own edges are tested: crossing one on the way from the centre enters or leaves its polygon.
 */
final class PolygonIndex {
    static final int OUTSIDE = -1;

    private static final int MOST_EDGES_IN_A_LEAF = 24;
    private static final int MOST_LEVELS = 22;

    /** Bounds the index of a shape whose edges are long and lie close together, which no splitting separates. */
    private static final int MOST_CELLS_AN_EDGE = 8;

    /** The world's cell is off centre by odd fractions, so that no centre lies on an edge. */
    private static final IndexCell WORLD = new IndexCell(0.318_309_886, 0.271_828_183, 256 * Shape.PER_DEGREE);

    /** Consecutive edges: the first one's vertex, the last one's end, and their part plus one. */
    private static final int RUN = 3;

    private final Shape shape;

    /** A branch is its four children's places. A leaf, whose place is negated, is its owner, its size and its runs. */
    private final int[] tree;

    private final int root;

    private record IndexCell(double x, double y, double half) {
        IndexCell child(int quarter) {
            double step = half / 2;
            return new IndexCell(x + (quarter % 2 == 0 ? -step : step), y + (quarter < 2 ? -step : step), step);
        }
    }

    PolygonIndex(Shape shape) {
        this.shape = shape;
        IntList all = new IntList();
        for (int path = 0; path < shape.paths(); path++) {
            all.add(shape.first(path), shape.last(path));
            all.add(shape.part(path) + 1);
        }
        int[] runs = all.toArray();
        int owner = crossed(runs, 0, runs.length, WORLD.x, WORLD.y, WORLD.x + WORLD.half, WORLD.y + 0.5);
        IntList built = new IntList();
        built.add(0);
        this.root = build(built, WORLD, runs, owner, (double) MOST_CELLS_AN_EDGE * shape.vertices(), 0);
        this.tree = built.toArray();
    }

    /** The part that holds the point, or {@link #OUTSIDE}. */
    int partAt(double latitude, double longitude) {
        double px = longitude * Shape.PER_DEGREE;
        double py = latitude * Shape.PER_DEGREE;
        double x = WORLD.x;
        double y = WORLD.y;
        double step = WORLD.half;
        int at = root;
        while (at > 0) {
            step /= 2;
            at = tree[at + (px < x ? 0 : 1) + (py < y ? 0 : 2)];
            x += px < x ? -step : step;
            y += py < y ? -step : step;
        }
        int leaf = -at;
        return (tree[leaf] ^ crossed(tree, leaf + 2, leaf + 2 + tree[leaf + 1], x, y, px, py)) - 1;
    }

    private int build(IntList built, IndexCell cell, int[] runs, int owner, double allowance, int level) {
        int place = built.size();
        if (edges(runs) > MOST_EDGES_IN_A_LEAF && level < MOST_LEVELS) {
            int[][] quarters = IntStream.range(0, 4)
                    .mapToObj(quarter -> within(runs, cell.child(quarter)))
                    .toArray(int[][]::new);
            int total = Arrays.stream(quarters).mapToInt(PolygonIndex::edges).sum();
            if (total <= allowance) {
                built.add(0, 0);
                built.add(0, 0);
                for (int quarter = 0; quarter < 4; quarter++) {
                    IndexCell child = cell.child(quarter);
                    int[] own = quarters[quarter];
                    int childOwner = owner ^ crossed(own, 0, own.length, cell.x, cell.y, child.x, child.y);
                    built.set(
                            place + quarter,
                            build(built, child, own, childOwner, allowance * edges(own) / total, level + 1));
                }
                return place;
            }
        }
        built.add(owner, runs.length);
        Arrays.stream(runs).forEach(built::add);
        return -place;
    }

    private static int edges(int[] runs) {
        int edges = 0;
        for (int run = 0; run < runs.length; run += RUN) {
            edges += runs[run + 1] - runs[run];
        }
        return edges;
    }

    private int[] within(int[] runs, IndexCell cell) {
        int west = (int) Math.floor(cell.x - cell.half);
        int east = (int) Math.ceil(cell.x + cell.half);
        int south = (int) Math.floor(cell.y - cell.half);
        int north = (int) Math.ceil(cell.y + cell.half);
        IntList kept = new IntList();
        for (int run = 0; run < runs.length; run += RUN) {
            int reached = -1;
            for (int vertex = runs[run]; vertex < runs[run + 1]; vertex++) {
                if (spans(shape.x(vertex), shape.x(vertex + 1), west, east)
                        && spans(shape.y(vertex), shape.y(vertex + 1), south, north)) {
                    if (reached != vertex) {
                        kept.add(vertex, vertex);
                        kept.add(runs[run + 2]);
                    }
                    reached = vertex + 1;
                    kept.set(kept.size() - 2, reached);
                }
            }
        }
        return kept.toArray();
    }

    private static boolean spans(int one, int other, int low, int high) {
        return Math.max(one, other) >= low && Math.min(one, other) <= high;
    }

    /** The exclusive or of the owners of the edges between two points. Polygons do not overlap, so it leaves one. */
    private int crossed(int[] runs, int from, int to, double x0, double y0, double x1, double y1) {
        double dx = x1 - x0;
        double dy = y1 - y0;
        int owners = 0;
        for (int run = from; run < to; run += RUN) {
            double ax = shape.x(runs[run]) - x0;
            double ay = shape.y(runs[run]) - y0;
            boolean aLeft = dx * ay > dy * ax;
            for (int vertex = runs[run] + 1; vertex <= runs[run + 1]; vertex++) {
                double bx = shape.x(vertex) - x0;
                double by = shape.y(vertex) - y0;
                boolean bLeft = dx * by > dy * bx;
                if (aLeft != bLeft && (ax * by > ay * bx) != ((ax - dx) * (by - dy) > (ay - dy) * (bx - dx))) {
                    owners ^= runs[run + 2];
                }
                ax = bx;
                ay = by;
                aLeft = bLeft;
            }
        }
        return owners;
    }
}
