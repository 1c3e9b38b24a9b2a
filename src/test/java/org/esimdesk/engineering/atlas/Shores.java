package org.esimdesk.engineering.atlas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Tells coast from frontier. Neighbours do not always share vertices, so edges are not matched with each other: an edge is
 * coast where it lies on the outline of all land together.
 */
final class Shores {
    private static final double ON_THE_OUTLINE_KM = 0.02;

    /** An area that is also drawn inside its parent can be this far inside the parent's coast. */
    private static final double UNDER_A_TWIN_KM = 1;

    /** A frontier follows its territory's limits more closely than this. */
    private static final double OFF_THE_LIMITS_KM = 2;

    /** In square degrees. The Caspian is the only hole in the land that is larger. */
    private static final double INLAND_SEA = 10;

    private static final double GAP_KM = 0.5;
    private static final double SAMPLE_KM = 0.1;

    /** The sources end at the edge of a Mercator map, in the middle of Antarctica. */
    private static final double SOUTHERN_EDGE = -85.04;

    private static final int GRID = 10;

    /** The map cannot show water that is narrower than this between two States. */
    private static final double CRACK_DEG = 0.001;

    private final Map<String, Layer> layers = new HashMap<>();
    private final BallTree sea;

    /** @param cutOut land that was taken from around enclaves, and must not be mistaken for water */
    Shores(Map<String, Geometry> lands, List<Geometry> cutOut) {
        List<Geometry> polygons = new ArrayList<>(cutOut);

        lands.forEach((code, land) -> {
            IntStream.range(0, land.getNumGeometries())
                    .mapToObj(land::getGeometryN)
                    .forEach(polygons::add);
            layers.put(code, new Layer(Shape.of(land), 0));
        });
        Geometry all = OverlayNGRobust.union(polygons);
        List<LinearRing> outline = new ArrayList<>();
        for (int i = 0; i < all.getNumGeometries(); i++) {
            Polygon polygon = (Polygon) all.getGeometryN(i);
            outline.add(polygon.getExteriorRing());
            IntStream.range(0, polygon.getNumInteriorRing())
                    .mapToObj(polygon::getInteriorRingN)
                    .filter(this::isWater)
                    .forEach(outline::add);
        }
        this.sea = new Layer(Shape.of(all.getFactory().buildGeometry(outline)), 0).shore();
    }

    /** The same land with its coast marked. An edge that is partly coast is split. */
    Shape marked(String code, Shape limits) {
        Shape land = layers.get(code).shape();
        BallTree limitLines = new Layer(limits, 0).shore();
        IntList xy = new IntList();
        IntList starts = new IntList();
        BitSet shore = new BitSet();
        for (int path = 0; path < land.paths(); path++) {
            starts.add(xy.size() / 2);
            for (int vertex = land.first(path); vertex < land.last(path); vertex++) {
                mark(layers.get(code), vertex, limitLines, xy, shore);
            }
            xy.add(land.x(land.last(path)), land.y(land.last(path)));
        }
        starts.add(xy.size() / 2);
        return new Shape(
                xy.toArray(),
                starts.toArray(),
                IntStream.range(0, land.paths()).map(land::part).toArray(),
                shore);
    }

    /** The same land with no coast. */
    Shape unmarked(String code) {
        Shape land = layers.get(code).shape();
        return new Shape(
                IntStream.range(0, 2 * land.vertices())
                        .map(i -> i % 2 == 0 ? land.x(i / 2) : land.y(i / 2))
                        .toArray(),
                IntStream.rangeClosed(0, land.paths())
                        .map(path -> path < land.paths() ? land.first(path) : land.vertices())
                        .toArray(),
                IntStream.range(0, land.paths()).map(land::part).toArray(),
                new BitSet());
    }

    private void mark(Layer own, int vertex, BallTree limits, IntList xy, BitSet shore) {
        Shape land = own.shape();
        int samples = 1 + (int) (along(land, vertex, 0).kmTo(along(land, vertex, 1)) / SAMPLE_KM);
        boolean natural =
                land.isShore(vertex) && Math.max(land.latitude(vertex), land.latitude(vertex + 1)) > SOUTHERN_EDGE;
        boolean before = false;
        for (int sample = 0; sample < samples; sample++) {
            boolean coast = natural && isCoast(own, vertex, (sample + 0.5) / samples, limits);
            if (sample == 0 || coast != before) {
                double share = (double) sample / samples;
                shore.set(xy.size() / 2, coast);
                xy.add(
                        onGrid(land.x(vertex), land.x(vertex + 1), share),
                        onGrid(land.y(vertex), land.y(vertex + 1), share));
            }
            before = coast;
        }
    }

    private boolean isCoast(Layer own, int vertex, double share, BallTree limits) {
        Wgs84.EarthPoint point = along(own.shape(), vertex, share);
        if (Double.isInfinite(limits.nearestKm(point, OFF_THE_LIMITS_KM))) {
            return Double.isFinite(sea.nearestKm(point, UNDER_A_TWIN_KM));
        }
        return Double.isFinite(sea.nearestKm(point, ON_THE_OUTLINE_KM)) && !facesANeighbour(own, vertex, share);
    }

    /** A gap between two drawings of a frontier can open into the sea, and is then on the outline too. */
    private boolean facesANeighbour(Layer own, int vertex, double share) {
        Shape shape = own.shape();
        double rise = shape.latitude(vertex + 1) - shape.latitude(vertex);
        double run = shape.longitude(vertex + 1) - shape.longitude(vertex);
        double latitude = shape.latitude(vertex) + share * rise;
        double longitude = shape.longitude(vertex) + share * run;
        double squeeze = Math.cos(Math.toRadians(latitude));
        double step = CRACK_DEG / Math.hypot(rise, run * squeeze);
        Predicate<Layer> left = land ->
                land.partAt(latitude + step * run * squeeze, longitude - step * rise / squeeze) != PolygonIndex.OUTSIDE;
        Predicate<Layer> right = land ->
                land.partAt(latitude - step * run * squeeze, longitude + step * rise / squeeze) != PolygonIndex.OUTSIDE;
        return left.test(own) != right.test(own)
                && layers.values().stream()
                        .anyMatch(other -> left.test(other) != left.test(own) && right.test(other) != right.test(own));
    }

    /** A hole among one administration's land is a lagoon. One between two is a gap in the drawing, or no one's land. */
    private boolean isWater(LinearRing hole) {
        if (org.locationtech.jts.algorithm.Area.ofRing(hole.getCoordinates()) > INLAND_SEA) {
            return true;
        }
        List<Wgs84.EarthPoint> corners = Arrays.stream(hole.getCoordinates())
                .map(corner -> Wgs84.point(corner.y, corner.x))
                .toList();
        List<String> around = layers.keySet().stream()
                .filter(code -> corners.stream()
                        .anyMatch(corner ->
                                Double.isFinite(layers.get(code).shore().nearestKm(corner, GAP_KM))))
                .toList();
        List<AreaAdministrations> owners =
                around.stream().map(AreaAdministrations::of).toList();
        return owners.size() == 1
                || (owners.stream().noneMatch(AreaAdministrations::disputed)
                        && owners.stream()
                                        .map(AreaAdministrations::administrations)
                                        .distinct()
                                        .count()
                                == 1);
    }

    private static Wgs84.EarthPoint along(Shape shape, int vertex, double share) {
        return Wgs84.point(
                shape.latitude(vertex) + share * (shape.latitude(vertex + 1) - shape.latitude(vertex)),
                shape.longitude(vertex) + share * (shape.longitude(vertex + 1) - shape.longitude(vertex)));
    }

    private static int onGrid(int from, int to, double share) {
        return GRID * (int) Math.round((from + share * (to - from)) / GRID);
    }
}
