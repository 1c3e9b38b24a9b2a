package org.esimdesk.engineering.atlas;

import org.esimdesk.shared.refusal.Refusal;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.SegmentIntersector;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.SegmentStringUtil;

/** Refuses polygons so tangled that repairing them would take the server's memory or minutes of its time. */
final class SelfIntersections implements SegmentIntersector {
    static final int MOST = 10_000;

    private static final int MOST_NEAR_MISSES = 50_000_000;

    private final LineIntersector intersector = new RobustLineIntersector();
    private int crossings;
    private int compared;

    private SelfIntersections() {}

    static void check(Geometry polygons) {
        new MCIndexNoder(new SelfIntersections()).computeNodes(SegmentStringUtil.extractBasicSegmentStrings(polygons));
    }

    @Override
    public void processIntersections(SegmentString one, int oneEdge, SegmentString other, int otherEdge) {
        intersector.computeIntersection(
                one.getCoordinate(oneEdge),
                one.getCoordinate(oneEdge + 1),
                other.getCoordinate(otherEdge),
                other.getCoordinate(otherEdge + 1));
        crossings += intersector.hasIntersection() && intersector.isInteriorIntersection() ? 1 : 0;
        if (crossings > MOST || ++compared > MOST_NEAR_MISSES) {
            throw Refusal.unreadable("lines-tangled", MOST);
        }
    }

    @Override
    public boolean isDone() {
        return false;
    }
}
