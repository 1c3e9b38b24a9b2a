package org.esimdesk.engineering.atlas;

/** A bounding-sphere hierarchy over lines, for finding the nearest point. Node 0 is the root, and a node's two children
 * have consecutive numbers. Distances here are straight chords through the Earth. */
final class BallTree {
    /** The nearest point that is found may be this much further than the nearest of all. */
    private static final double LEEWAY_KM = 0.01;

    private static final int LENGTH_BITS = 4;

    private final float[] xyz;

    /** Four numbers for each node: the centre, which is a vertex of the lines within, and the radius. */
    private final float[] balls;

    /** The first child, or for a leaf a negative number. */
    private final int[] links;

    BallTree(float[] xyz, float[] balls, int[] links) {
        this.xyz = xyz;
        this.balls = balls;
        this.links = links;
    }

    static int leaf(int firstVertex, int lastVertex) {
        return ~(firstVertex << LENGTH_BITS | (lastVertex - firstVertex));
    }

    boolean isEmpty() {
        return links.length == 0;
    }

    /** The distance to the nearest point, or infinity if it is beyond the reach. */
    double nearestKm(Wgs84.EarthPoint from, double reachKm) {
        double beyond = reachKm + 2 * LEEWAY_KM;
        double nearest = isEmpty() ? beyond : nearest(0, from.x(), from.y(), from.z(), beyond);
        return nearest <= reachKm ? nearest : Double.POSITIVE_INFINITY;
    }

    /** Negative for a leaf. */
    int firstChild(int node) {
        return links[node];
    }

    double radiusKm(int node) {
        return balls[4 * node + 3];
    }

    double centreKm(int node, double x, double y, double z) {
        return Math.sqrt(squared(balls, 4 * node, x, y, z));
    }

    double leafNearestKm(int node, double x, double y, double z) {
        int at = 3 * (~links[node] >>> LENGTH_BITS);
        double ax = xyz[at] - x;
        double ay = xyz[at + 1] - y;
        double az = xyz[at + 2] - z;
        double aa = ax * ax + ay * ay + az * az;
        double least = aa;
        for (int left = chords(node); left > 0; left--) {
            at += 3;
            double bx = xyz[at] - x;
            double by = xyz[at + 1] - y;
            double bz = xyz[at + 2] - z;
            double bb = bx * bx + by * by + bz * bz;
            double ab = ax * bx + ay * by + az * bz;
            // The nearest point is between the ends only if the chord makes an acute angle at both.
            double here = ab < aa && ab < bb ? (aa * bb - ab * ab) / (aa + bb - 2 * ab) : bb;
            if (here < least) {
                least = here;
            }
            ax = bx;
            ay = by;
            az = bz;
            aa = bb;
        }
        return least > 0 ? Math.sqrt(least) : 0;
    }

    double leafFurthestKm(int node, double x, double y, double z) {
        int first = ~links[node] >>> LENGTH_BITS;
        double most = 0;
        for (int vertex = first + chords(node); vertex >= first; vertex--) {
            most = Math.max(most, squared(xyz, 3 * vertex, x, y, z));
        }
        return Math.sqrt(most);
    }

    private int chords(int node) {
        return ~links[node] & ((1 << LENGTH_BITS) - 1);
    }

    private double nearest(int node, double x, double y, double z, double known) {
        int child = links[node];
        if (child < 0) {
            return Math.min(known, leafNearestKm(node, x, y, z));
        }
        double one = centreKm(child, x, y, z);
        double other = centreKm(child + 1, x, y, z);
        double best = Math.min(known, Math.min(one, other));
        double oneFrom = one - radiusKm(child) + LEEWAY_KM;
        double otherFrom = other - radiusKm(child + 1) + LEEWAY_KM;
        boolean inOrder = one <= other;
        if ((inOrder ? oneFrom : otherFrom) < best) {
            best = nearest(inOrder ? child : child + 1, x, y, z, best);
        }
        if ((inOrder ? otherFrom : oneFrom) < best) {
            best = nearest(inOrder ? child + 1 : child, x, y, z, best);
        }
        return best;
    }

    private static double squared(float[] points, int at, double x, double y, double z) {
        double dx = points[at] - x;
        double dy = points[at + 1] - y;
        double dz = points[at + 2] - z;
        return dx * dx + dy * dy + dz * dz;
    }
}
