package org.esimdesk.engineering.atlas;

/**
 * Looks for land at a wanted distance from a point. A polygon is connected, so it has land at every distance between any
 * two of its points: one nearer and one further settle the matter, and most searches end within a few nodes.
 */
public final class LandSearch {
    /** The distances that are wanted, as chords ({@link Wgs84#chordKm}). The range narrows as land is found. */
    public interface Wanted {
        double bestKm();

        double fromKm();

        double toKm();

        /** There is land at this distance, which is within the range. The range must then no longer hold it. */
        void found(double km);
    }

    private final BallTree tree;
    private final int[] parts;
    private final int partBelow;
    private final double x;
    private final double y;
    private final double z;
    private final Wanted wanted;

    /** How near and how far the current polygon is known to reach. */
    private double nearest;

    private double furthest;

    private LandSearch(LandTree land, Wgs84.EarthPoint from, int partBelow, Wanted wanted) {
        this.tree = land.edges();
        this.parts = land.parts();
        this.partBelow = partBelow;
        this.x = from.x();
        this.y = from.y();
        this.z = from.z();
        this.wanted = wanted;
    }

    static void run(LandTree land, Wgs84.EarthPoint from, int partBelow, Wanted wanted) {
        if (!land.edges().isEmpty()) {
            LandSearch search = new LandSearch(land, from, partBelow, wanted);
            search.amongPolygons(0, land.edges().centreKm(0, search.x, search.y, search.z));
        }
    }

    private void amongPolygons(int node, double km) {
        offer(km);
        if (!mayHelp(node, km)) {
            return;
        }
        if (parts[node] != LandTree.SEVERAL) {
            nearest = parts[node] == partBelow ? 0 : km;
            furthest = km;
            offerBetween();
            withinPolygon(node, km);
            return;
        }
        int child = tree.firstChild(node);
        double one = tree.centreKm(child, x, y, z);
        double other = tree.centreKm(child + 1, x, y, z);
        double best = wanted.bestKm();
        boolean inOrder =
                Math.abs(one - best) - tree.radiusKm(child) <= Math.abs(other - best) - tree.radiusKm(child + 1);
        amongPolygons(inOrder ? child : child + 1, inOrder ? one : other);
        amongPolygons(inOrder ? child + 1 : child, inOrder ? other : one);
    }

    private void withinPolygon(int node, double km) {
        if (!mayHelp(node, km)) {
            return;
        }
        int child = tree.firstChild(node);
        boolean inwards = nearest > wanted.bestKm();
        if (child < 0) {
            double reached = inwards ? tree.leafNearestKm(node, x, y, z) : tree.leafFurthestKm(node, x, y, z);
            reach(reached, reached);
            return;
        }
        double one = tree.centreKm(child, x, y, z);
        double other = tree.centreKm(child + 1, x, y, z);
        boolean oneNearer = one < other;
        reach(oneNearer ? one : other, oneNearer ? other : one);
        boolean inOrder = oneNearer == inwards;
        withinPolygon(inOrder ? child : child + 1, inOrder ? one : other);
        withinPolygon(inOrder ? child + 1 : child, inOrder ? other : one);
    }

    private boolean mayHelp(int node, double km) {
        double radius = tree.radiusKm(node);
        return km - radius < wanted.toKm() && km + radius > wanted.fromKm() && wanted.fromKm() < wanted.toKm();
    }

    private void reach(double near, double far) {
        nearest = near < nearest ? near : nearest;
        furthest = far > furthest ? far : furthest;
        offerBetween();
    }

    private void offerBetween() {
        double best = wanted.bestKm();
        offer(best < nearest ? nearest : best > furthest ? furthest : best);
    }

    private void offer(double km) {
        if (km >= wanted.fromKm() && km <= wanted.toKm()) {
            wanted.found(km);
        }
    }
}
