package org.esimdesk.engineering.atlas;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Finds the holes in the territories. The source writes a hole as one more polygon of the territory around it, so that
 * South Africa has a polygon in the shape of Lesotho.
 */
final class Enclaves {
    /** A hole and its surroundings are simplified apart, so their outlines can cross a little. */
    private static final double INSIDE = 0.9;

    private Enclaves() {}

    /** @param drawn each area's valid polygons, as the source lists them */
    static Map<String, Geometry> holes(Map<String, List<Geometry>> drawn) {
        Map<String, Geometry> holes = new TreeMap<>();
        drawn.forEach((code, polygons) -> {
            List<Geometry> largestFirst = polygons.stream()
                    .sorted(Comparator.comparingDouble(Geometry::getArea).reversed())
                    .toList();
            List<PreparedGeometry> larger = new ArrayList<>();
            for (Geometry polygon : largestFirst) {
                long depth =
                        larger.stream().filter(around -> holds(around, polygon)).count();
                if (depth % 2 == 1 && isAnothers(code, polygon, drawn)) {
                    holes.merge(code, polygon, (one, other) -> OverlayNGRobust.union(List.of(one, other)));
                } else if (depth > 0 && holes.containsKey(code)) {
                    // An exclave inside a hole, as in Baarle and Nahwa.
                    holes.put(code, OverlayNGRobust.overlay(holes.get(code), polygon, OverlayNG.DIFFERENCE));
                }
                larger.add(PreparedGeometryFactory.prepare(polygon));
            }
        });
        return holes;
    }

    /** An island that is drawn once more inside its own State's sea is no hole. */
    private static boolean isAnothers(String code, Geometry polygon, Map<String, List<Geometry>> drawn) {
        return drawn.entrySet().stream()
                .filter(other -> !AreaAdministrations.of(other.getKey())
                        .administrations()
                        .equals(AreaAdministrations.of(code).administrations()))
                .flatMap(other -> other.getValue().stream())
                .anyMatch(other -> other.getEnvelopeInternal().intersects(polygon.getEnvelopeInternal())
                        && holds(PreparedGeometryFactory.prepare(other), polygon));
    }

    private static boolean holds(PreparedGeometry around, Geometry polygon) {
        return around.contains(polygon.getInteriorPoint())
                && OverlayNGRobust.overlay(around.getGeometry(), polygon, OverlayNG.INTERSECTION)
                                .getArea()
                        > INSIDE * polygon.getArea();
    }
}
