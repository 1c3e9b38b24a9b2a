package org.esimdesk.engineering.atlas;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Builds a {@link BallTree} by splitting each set of line pieces across the longest side of its bounding box. */
final class BallTreeBuilder {
    /** Covers the rounding of a radius to a float. */
    private static final double SLACK_KM = 0.001;

    private final float[] xyz;
    private final Chords.Piece[] pieces;
    private final float[] balls;
    private final int[] links;
    private final int[] parts;
    private int nodes = 1;

    /** Pieces that stay together: one alone, or all those of a polygon. */
    @SuppressWarnings("ArrayRecordComponent")
    private record PieceGroup(List<PieceGroup> members, int piece, float[] middle, double radius) {}

    private BallTreeBuilder(float[] xyz, List<Chords.Piece> pieces) {
        this.xyz = xyz;
        this.pieces = pieces.toArray(Chords.Piece[]::new);
        int size = Math.max(0, 2 * pieces.size() - 1);
        this.balls = new float[4 * size];
        this.links = new int[size];
        this.parts = new int[size];
    }

    /** A tree of the edges that are coast, for finding the nearest of them. */
    static BallTree shore(Chords chords) {
        BallTreeBuilder builder = new BallTreeBuilder(
                chords.xyz(),
                chords.pieces().stream().filter(Chords.Piece::shore).toList());
        builder.placeAll(IntStream.range(0, builder.pieces.length)
                .mapToObj(builder::single)
                .toList());
        return new BallTree(builder.xyz, builder.balls, builder.links);
    }

    /** A tree of all edges, in which each polygon lies under one node. */
    static LandTree land(Chords chords) {
        BallTreeBuilder builder = new BallTreeBuilder(chords.xyz(), chords.pieces());
        Map<Integer, List<PieceGroup>> byPart = IntStream.range(0, builder.pieces.length)
                .mapToObj(builder::single)
                .collect(Collectors.groupingBy(
                        group -> builder.pieces[group.piece].part(), TreeMap::new, Collectors.toList()));
        builder.placeAll(byPart.values().stream().map(builder::joined).toList());
        return new LandTree(new BallTree(builder.xyz, builder.balls, builder.links), builder.parts);
    }

    private void placeAll(List<PieceGroup> groups) {
        if (!groups.isEmpty()) {
            place(0, groups.toArray(PieceGroup[]::new), 0, groups.size());
        }
    }

    private PieceGroup single(int index) {
        Chords.Piece piece = pieces[index];
        int centre = (piece.first() + piece.last()) / 2;
        float[] middle = Arrays.copyOfRange(xyz, 3 * centre, 3 * centre + 3);
        double radius = 0;
        for (int vertex = piece.first(); vertex <= piece.last(); vertex++) {
            radius = Math.max(radius, distance(middle, xyz, 3 * vertex));
        }
        return new PieceGroup(List.of(), index, middle, radius + SLACK_KM);
    }

    private PieceGroup joined(List<PieceGroup> members) {
        PieceGroup[] all = members.toArray(PieceGroup[]::new);
        float[] middle = central(all, 0, all.length, bounds(all, 0, all.length));
        return all.length == 1
                ? all[0]
                : new PieceGroup(members, all[0].piece, middle, radius(middle, all, 0, all.length));
    }

    private void place(int node, PieceGroup[] groups, int from, int to) {
        PieceGroup head = groups[from];
        if (to - from == 1 && !head.members.isEmpty()) {
            place(node, head.members.toArray(PieceGroup[]::new), 0, head.members.size());
            return;
        }
        double[] bounds = bounds(groups, from, to);
        float[] middle = central(groups, from, to, bounds);
        double radius = radius(middle, groups, from, to);
        System.arraycopy(middle, 0, balls, 4 * node, 3);
        balls[4 * node + 3] = (float) radius;
        int part = pieces[head.piece].part();
        boolean onePart = Arrays.stream(groups, from, to).allMatch(group -> pieces[group.piece].part() == part);
        parts[node] = onePart ? part : LandTree.SEVERAL;
        if (to - from == 1) {
            links[node] = BallTree.leaf(pieces[head.piece].first(), pieces[head.piece].last());
            return;
        }
        int children = nodes;
        nodes += 2;
        links[node] = children;
        int split = peeled(groups, from, to, radius) ? from + 1 : halved(groups, from, to, bounds);
        place(children, groups, from, split);
        place(children + 1, groups, split, to);
    }

    /** Sets a mainland apart from its islands, since it would otherwise enlarge every sphere that holds it. */
    private static boolean peeled(PieceGroup[] groups, int from, int to, double radius) {
        int largest = from;
        for (int i = from; i < to; i++) {
            largest = groups[i].members.size() > groups[largest].members.size() ? i : largest;
        }
        if (groups[largest].members.size() * 8 < to - from || groups[largest].radius < radius / 4) {
            return false;
        }
        Collections.swap(Arrays.asList(groups), from, largest);
        return true;
    }

    /** At the middle of the longest side, which keeps far islands apart; by count where that is too uneven. */
    private static int halved(PieceGroup[] groups, int from, int to, double[] bounds) {
        int longest = 0;
        for (int axis = 1; axis < 3; axis++) {
            longest = bounds[axis + 3] - bounds[axis] > bounds[longest + 3] - bounds[longest] ? axis : longest;
        }
        int across = longest;
        double middle = (bounds[across] + bounds[across + 3]) / 2;
        int split = from;
        for (int i = from; i < to; i++) {
            if (groups[i].middle[across] < middle) {
                PieceGroup below = groups[i];
                groups[i] = groups[split];
                groups[split++] = below;
            }
        }
        // Sides halve at each level, so this ends; it fails only where the middles coincide.
        return split == from || split == to ? (from + to) / 2 : split;
    }

    private static double[] bounds(PieceGroup[] groups, int from, int to) {
        double[] bounds = new double[6];
        Arrays.fill(bounds, 0, 3, Double.POSITIVE_INFINITY);
        Arrays.fill(bounds, 3, 6, Double.NEGATIVE_INFINITY);
        for (int i = from; i < to; i++) {
            for (int axis = 0; axis < 3; axis++) {
                bounds[axis] = Math.min(bounds[axis], groups[i].middle[axis]);
                bounds[axis + 3] = Math.max(bounds[axis + 3], groups[i].middle[axis]);
            }
        }
        return bounds;
    }

    /** A ball's centre is a vertex, so that its distance is one at which the line really passes. */
    private static float[] central(PieceGroup[] groups, int from, int to, double[] bounds) {
        float[] middle = new float[3];
        for (int axis = 0; axis < 3; axis++) {
            middle[axis] = (float) ((bounds[axis] + bounds[axis + 3]) / 2);
        }
        int nearest = from;
        double least = Double.POSITIVE_INFINITY;
        for (int i = from; i < to; i++) {
            double km = distance(middle, groups[i].middle, 0);
            if (km < least) {
                least = km;
                nearest = i;
            }
        }
        return groups[nearest].middle;
    }

    private static double radius(float[] middle, PieceGroup[] groups, int from, int to) {
        double radius = 0;
        for (int i = from; i < to; i++) {
            radius = Math.max(radius, distance(middle, groups[i].middle, 0) + groups[i].radius);
        }
        return radius;
    }

    private static double distance(float[] point, float[] others, int at) {
        double dx = (double) point[0] - others[at];
        double dy = (double) point[1] - others[at + 1];
        double dz = (double) point[2] - others[at + 2];
        return Math.sqrt(dx * dx + dy * dy + dz * dz);
    }
}
