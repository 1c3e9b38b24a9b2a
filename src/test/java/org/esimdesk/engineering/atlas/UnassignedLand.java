package org.esimdesk.engineering.atlas;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Makes areas of the land that the source gives to no territory, and of the sea beside any land that it leaves out. */
final class UnassignedLand {
    /** No State claims a narrower territorial sea than three nautical miles. */
    private static final double NARROWEST_SEA_KM = 5.556;

    private static final double KM_PER_DEGREE = 111.2;
    /** About 5 m. What is narrower than twice this is a rounding error between two neighbours. */
    private static final double HAIRLINE_DEG = 0.000_05;
    /** In square degrees, about 50 km². Smaller gaps in a frontier are given no land, whose pfd would be listed. */
    private static final double LARGE_GAP = 0.004;

    /** The places whose administration or claimants are known, by a box around each. Model-labelled. */
    private static final List<KnownPlace> KNOWN = List.of(
            new KnownPlace("XAD", new Envelope(32.6, 34.1, 34.4, 35.2)),
            new KnownPlace("XCM", new Envelope(-5.6, -2.7, 35.1, 36.0)),
            new KnownPlace("XIL", new Envelope(34.0, 36.1, 4.1, 5.3)),
            new KnownPlace("XSD", new Envelope(123.0, 125.0, 25.3, 26.3)),
            new KnownPlace("XSN", new Envelope(111.0, 117.5, 9.0, 12.2)),
            new KnownPlace("XSS", new Envelope(111.0, 115.4, 6.2, 9.0)),
            new KnownPlace("CHL", new Envelope(-106.0, -105.0, -27.0, -26.0)),
            new KnownPlace("SGS", new Envelope(-43.0, -34.0, -56.0, -53.0)));

    /**
     * Islets that no layer of the source has, as longitude and latitude. Natural Earth's islands showed where to look.
     * Model-labelled.
     */
    private static final Map<String, Coordinate> MISSING_ISLETS = new TreeMap<>(Map.ofEntries(
            Map.entry("Taishō or Chiwei", new Coordinate(124.56, 25.922)),
            Map.entry("Thitu", new Coordinate(114.285, 11.053)),
            Map.entry("Northeast Cay", new Coordinate(114.355, 11.452)),
            Map.entry("West York", new Coordinate(115.025, 11.082)),
            Map.entry("Flat Island", new Coordinate(115.82, 10.82)),
            Map.entry("Namyit", new Coordinate(114.365, 10.18)),
            Map.entry("Barque Canada Reef", new Coordinate(113.3, 8.17)),
            Map.entry("Ladd Reef", new Coordinate(111.67, 8.67)),
            Map.entry("Amboyna Cay", new Coordinate(112.92, 7.89)),
            Map.entry("Louisa Reef", new Coordinate(113.24, 6.33)),
            Map.entry("Salas y Gómez", new Coordinate(-105.36, -26.47)),
            Map.entry("Clerke Rocks", new Coordinate(-34.68, -55.02)),
            Map.entry("Shag Rocks", new Coordinate(-42.03, -53.55))));

    private static final double ISLET_RADIUS_KM = 0.2;

    /** The islands here were built, so they have no territorial sea and no coast (Law of the Sea, Article 60). */
    private static final Envelope ARTIFICIAL = new Envelope(53.3, 54.8, 24.7, 25.4);

    private static final double SAFETY_ZONE_KM = 0.5;

    private record KnownPlace(String code, Envelope box) {}

    private final Geometry assigned;
    private final Map<String, List<Geometry>> territories = new TreeMap<>();
    private final Map<String, List<Geometry>> lands = new TreeMap<>();

    /** @param allLand the world's land, whoever it belongs to */
    UnassignedLand(Collection<Geometry> knownTerritories, List<Geometry> allLand) {
        assigned = OverlayNGRobust.union(knownTerritories);
        PreparedGeometry prepared = PreparedGeometryFactory.prepare(assigned);
        BallTree limits = new Layer(Shape.of(assigned), 0).shore();
        List<Geometry> nearLand = new ArrayList<>();
        for (Geometry land : allLand) {
            if (ARTIFICIAL.contains(land.getCoordinate()) && !prepared.intersects(land)) {
                addGap(around(land, SAFETY_ZONE_KM));
            } else if (!prepared.intersects(land)) {
                addIsland(land);
            } else {
                (prepared.covers(land) ? List.<Geometry>of() : unassigned(land)).forEach(this::addGap);
                addShoresNearALimit(land, limits, nearLand);
            }
        }
        MISSING_ISLETS
                .values()
                .forEach(islet -> addIsland(around(GeoJsonFile.GEOMETRY.createPoint(islet), ISLET_RADIUS_KM)));
        unassigned(OverlayNGRobust.union(nearLand))
                .forEach(sea -> add(territories, code(sea, AreaAdministrations.UNDETERMINED), sea));
    }

    /** By their codes. The undetermined ones give way to the others. */
    Map<String, Geometry> territories() {
        Map<String, Geometry> joined = new TreeMap<>();
        Geometry taken = assigned;
        for (String code : territories.keySet()) {
            Geometry all = OverlayNGRobust.union(territories.get(code));
            Geometry others = AreaAdministrations.of(code).administrations().isEmpty() ? taken : assigned;
            joined.put(code, OverlayNGRobust.overlay(all, others, OverlayNG.DIFFERENCE));
            taken = OverlayNGRobust.union(List.of(taken, all));
        }
        return joined;
    }

    Map<String, List<Geometry>> lands() {
        return lands;
    }

    static List<Geometry> polygons(Geometry geometry) {
        List<Geometry> polygons = new ArrayList<>();
        geometry.apply(new PolygonExtracter(polygons));
        polygons.removeIf(Geometry::isEmpty);
        return polygons;
    }

    private void addIsland(Geometry island) {
        add(lands, code(island, AreaAdministrations.UNDETERMINED_ISLANDS), island);
        add(
                territories,
                code(island, AreaAdministrations.UNDETERMINED_ISLANDS),
                around(island, Place.TERRITORIAL_SEA_KM));
    }

    private void addGap(Geometry gap) {
        String code = code(gap, AreaAdministrations.UNDETERMINED);
        add(territories, code, gap);
        if (gap.getArea() > LARGE_GAP || !code.equals(AreaAdministrations.UNDETERMINED)) {
            add(lands, code, gap);
        }
    }

    private static void addShoresNearALimit(Geometry land, BallTree limits, List<Geometry> nearLand) {
        Coordinate[] outline = land.getCoordinates();
        for (int i = 1; i < outline.length; i++) {
            Coordinate vertex = outline[i];
            boolean cut = Math.abs(vertex.x) > 179.8 || vertex.y < -84;
            if (!cut && Double.isFinite(limits.nearestKm(Wgs84.point(vertex.y, vertex.x), NARROWEST_SEA_KM))) {
                nearLand.add(around(GeoJsonFile.GEOMETRY.createPoint(vertex), NARROWEST_SEA_KM));
            }
        }
    }

    private List<Geometry> unassigned(Geometry geometry) {
        return polygons(OverlayNGRobust.overlay(geometry, assigned, OverlayNG.DIFFERENCE)).stream()
                .filter(part -> !part.buffer(-HAIRLINE_DEG).isEmpty())
                .toList();
    }

    private static Geometry around(Geometry geometry, double km) {
        double squeeze = Math.cos(Math.toRadians(geometry.getCoordinate().y));
        Geometry round = AffineTransformation.scaleInstance(squeeze, 1)
                .transform(geometry)
                .buffer(km / KM_PER_DEGREE);
        return AffineTransformation.scaleInstance(1 / squeeze, 1).transform(round);
    }

    private static String code(Geometry geometry, String otherwise) {
        return KNOWN.stream()
                .filter(place -> place.box.contains(geometry.getCoordinate()))
                .map(KnownPlace::code)
                .findFirst()
                .orElse(otherwise);
    }

    private static void add(Map<String, List<Geometry>> areas, String code, Geometry geometry) {
        areas.computeIfAbsent(code, any -> new ArrayList<>()).add(geometry);
    }
}
