package org.esimdesk.engineering.atlas;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.esimdesk.engineering.atlas.GeoJsonFile.Figure;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.values.Latitude;
import org.esimdesk.shared.values.Longitude;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygonal;

/** An administration's own limits and low-water line, read from GeoJSON. {@link Atlas#with} puts them on a map. */
public final class OfficialLines {
    public static final int MOST_MEGABYTES = 50;
    public static final int MOST_VERTICES = 500_000;

    /** How far the lines may lie from the built-in territory. It catches swapped axes and the wrong file, and leaves room for any baseline. */
    public static final int FURTHEST_KM = 400;

    /** The greatest length of all edges together, in degrees: about twice the longest coast on the map. It bounds the indexes. */
    private static final int MOST_DEGREES = 20_000;

    /** What a feature's property {@code kind} says. */
    public enum LineKind {
        /** The outer limits of the territory, its territorial sea included. */
        LIMITS,
        LOW_WATER
    }

    /** What the file replaces, to show to the person who gave it. */
    public record Replaced(String area, LineKind kind, int paths, int vertices) {}

    private record LineSubject(String area, LineKind kind) {}

    private record Drawn(LineSubject subject, Shape shape, boolean polygons) {}

    private final String id;
    private final List<Drawn> drawn;

    private OfficialLines(String id, List<Drawn> drawn) {
        this.id = id;
        this.drawn = drawn;
    }

    /**
     * A feature is for the administration's home area, unless its property {@code A3} names another.
     *
     * @param id by which results name these lines
     * @param polygonsAre what a polygon is if its feature does not say; with null, such a polygon is refused
     */
    public static OfficialLines read(
            String id, Party administration, InputStream geoJson, @Nullable LineKind polygonsAre) {
        List<String> own = AreaAdministrations.by(administration).stream()
                .filter(row -> !row.disputed())
                .map(AreaAdministrations::area)
                .toList();
        if (own.isEmpty()) {
            throw Refusal.unreadable("not-an-administration", administration);
        }
        List<Figure> figures = GeoJsonFile.read(geoJson, MOST_MEGABYTES, MOST_VERTICES);
        if (figures.isEmpty()) {
            throw Refusal.unreadable("lines-empty");
        }
        if (figures.stream()
                        .mapToDouble(figure -> figure.geometry().getLength())
                        .sum()
                > MOST_DEGREES) {
            throw Refusal.unreadable("lines-too-long", MOST_DEGREES);
        }
        Map<LineSubject, List<Geometry>> bySubject = new LinkedHashMap<>();
        for (Figure figure : figures) {
            String area = figure.properties().getOrDefault("a3", own.get(0)).toUpperCase(Locale.ROOT);
            if (!own.contains(area)) {
                throw Refusal.unreadable("lines-foreign-area", area, own);
            }
            bySubject
                    .computeIfAbsent(new LineSubject(area, kind(figure, polygonsAre)), subject -> new ArrayList<>())
                    .add(figure.geometry());
        }
        return new OfficialLines(
                id,
                bySubject.entrySet().stream()
                        .map(entry -> draw(entry.getKey(), entry.getValue()))
                        .toList());
    }

    public String id() {
        return id;
    }

    public List<Replaced> replaced() {
        return drawn.stream()
                .map(it -> new Replaced(it.subject.area, it.subject.kind, it.shape.paths(), it.shape.vertices()))
                .toList();
    }

    Area applyTo(Area area) {
        Area changed = area;
        for (Drawn it : drawn) {
            if (it.subject.area.equals(area.code())) {
                changed = it.subject.kind == LineKind.LIMITS
                        ? changed.withLimits(it.shape)
                        : changed.withLowWater(it.shape, it.polygons);
            }
        }
        return changed;
    }

    private static LineKind kind(Figure figure, @Nullable LineKind polygonsAre) {
        boolean polygon = figure.geometry() instanceof Polygonal;
        String said = figure.properties()
                .getOrDefault("kind", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[ _]", "-");
        LineKind kind = switch (said) {
            case "limits" -> LineKind.LIMITS;
            case "low-water" -> LineKind.LOW_WATER;
            default -> polygon ? polygonsAre : LineKind.LOW_WATER;
        };
        if (kind == null) {
            throw Refusal.unreadable("lines-kind-unsaid");
        }
        if (kind == LineKind.LIMITS && !polygon) {
            throw Refusal.unreadable("lines-limits-open");
        }
        return kind;
    }

    private static Drawn draw(LineSubject subject, List<Geometry> figures) {
        boolean polygons = figures.stream().allMatch(Polygonal.class::isInstance);
        Geometry together = GeoJsonFile.GEOMETRY.buildGeometry(figures);
        checkNear(subject.area, Shape.of(together));
        if (polygons) {
            SelfIntersections.check(together);
        }
        Shape shape = Shape.of(polygons ? PolygonRepair.merged(figures, Shape.PER_DEGREE) : together);
        if (!shape.hasShore()) {
            throw Refusal.unreadable("lines-empty");
        }
        return new Drawn(subject, shape, polygons);
    }

    private static void checkNear(String area, Shape shape) {
        Layer builtIn = Atlas.builtIn().area(area).orElseThrow().limits();
        Wgs84.EarthPoint checked = new Wgs84.EarthPoint(0, 0, 0);
        for (int vertex = 0; vertex < shape.vertices(); vertex++) {
            double latitude = shape.latitude(vertex);
            double longitude = shape.longitude(vertex);
            Wgs84.EarthPoint point = Wgs84.point(latitude, longitude);
            if (point.chordKm(checked) > 1) {
                checked = point;
                if (builtIn.partAt(latitude, longitude) == PolygonIndex.OUTSIDE
                        && builtIn.shore().nearestKm(point, FURTHEST_KM) > FURTHEST_KM) {
                    throw Refusal.unreadable(
                            "lines-elsewhere", new Latitude(latitude), new Longitude(longitude), FURTHEST_KM, area);
                }
            }
        }
    }
}
