package org.esimdesk.engineering.atlas;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.tabular.TableFiles;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** Reads the lines and polygons of a GeoJSON file (RFC 7946) as a stream, within limits. */
final class GeoJsonFile {
    static final GeometryFactory GEOMETRY = new GeometryFactory();

    private static final int MOST_LEVELS = 24;
    private static final int MOST_LETTERS = 100_000;
    private static final Set<String> WANTED_PROPERTIES = Set.of("a3", "kind");

    private final JsonParser json;
    private final int mostVertices;
    private int vertices;

    /**
     * One line or one polygon, which may be invalid.
     *
     * @param properties the wanted ones of its feature, by their names in lower case
     */
    record Figure(Geometry geometry, Map<String, String> properties) {}

    /** An array of coordinates: a path, or else a list of further arrays. */
    private record Nest(@Nullable CoordinateSequence path, List<Nest> members) {}

    private GeoJsonFile(JsonParser json, int mostVertices) {
        this.json = json;
        this.mostVertices = mostVertices;
    }

    static List<Figure> read(InputStream file, int mostMegabytes, int mostVertices) {
        JsonFactory factory = JsonFactory.builder()
                .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
                // What editing by hand leaves, and the NaN that Python writes for an empty property.
                .enable(
                        JsonReadFeature.ALLOW_JAVA_COMMENTS,
                        JsonReadFeature.ALLOW_TRAILING_COMMA,
                        JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxDocumentLength((long) mostMegabytes << 20)
                        .maxNestingDepth(MOST_LEVELS)
                        .maxStringLength(MOST_LETTERS)
                        .build())
                .build();
        try (JsonParser json = factory.createParser(ObjectReadContext.empty(), TableFiles.decode(file))) {
            if (json.nextToken() == null) {
                throw Refusal.unreadable("file-empty");
            }
            GeoJsonFile reader = new GeoJsonFile(json, mostVertices);
            List<Figure> figures = reader.object();
            reader.expect(json.nextToken() == null);
            return figures;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (StreamConstraintsException e) {
            throw Refusal.of(Refusal.Kind.TOO_LARGE, "geojson-too-large", mostMegabytes, MOST_LEVELS, MOST_LETTERS);
        } catch (JacksonException e) {
            throw Refusal.unreadable(
                    "not-geojson",
                    e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNr()));
        }
    }

    /** A collection, a feature or a geometry, with its members in any order. */
    private List<Figure> object() {
        expect(json.currentToken() == JsonToken.START_OBJECT);
        List<Figure> figures = new ArrayList<>();
        Map<String, String> properties = new HashMap<>();
        String type = "";
        Nest coordinates = null;
        for (String name = json.nextName(); name != null; name = json.nextName()) {
            switch (json.nextToken() == JsonToken.VALUE_NULL ? "" : name) {
                case "type" -> {
                    expect(json.currentToken() == JsonToken.VALUE_STRING);
                    type = json.getString();
                }
                case "features", "geometries" -> members(figures);
                case "geometry" -> figures.addAll(object());
                case "properties" -> properties(properties);
                case "coordinates" -> coordinates = nest();
                case "crs" -> checkReferenceSystem();
                default -> json.skipChildren();
            }
        }
        // An empty geometry counts as none, as the RFC allows.
        if (coordinates != null && (coordinates.path != null || !coordinates.members.isEmpty())) {
            geometries(type, coordinates).forEach(geometry -> figures.add(new Figure(geometry, Map.of())));
        }
        return properties.isEmpty()
                ? figures
                : figures.stream()
                        .map(figure -> new Figure(figure.geometry, properties))
                        .toList();
    }

    private void members(List<Figure> figures) {
        expect(json.currentToken() == JsonToken.START_ARRAY);
        while (json.nextToken() != JsonToken.END_ARRAY) {
            figures.addAll(object());
        }
    }

    private void properties(Map<String, String> properties) {
        expect(json.currentToken() == JsonToken.START_OBJECT);
        for (String name = json.nextName(); name != null; name = json.nextName()) {
            if (json.nextToken() == JsonToken.VALUE_STRING
                    && WANTED_PROPERTIES.contains(name.toLowerCase(Locale.ROOT))) {
                properties.put(name.toLowerCase(Locale.ROOT), json.getString().strip());
            }
            json.skipChildren();
        }
    }

    /** Files from before RFC 7946 may name another datum, whose degrees would look right and be wrong. */
    private void checkReferenceSystem() {
        boolean wgs84 = false;
        int depth = 0;
        do {
            JsonToken token = depth == 0 ? json.currentToken() : json.nextToken();
            depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
            // 4258 is ETRS89, which is within a metre of WGS 84.
            wgs84 |= token.isScalarValue() && json.getString().matches("(.*\\D)?(4326|4258)|.*CRS:?84");
        } while (depth > 0);
        if (!wgs84) {
            throw Refusal.unreadable("geojson-not-degrees", line());
        }
    }

    private Nest nest() {
        expect(json.currentToken() == JsonToken.START_ARRAY);
        if (json.nextToken().isScalarValue()) {
            throw Refusal.unreadable("geojson-points", line());
        }
        return begunNest();
    }

    /** The parser is on the first token inside the array. */
    private Nest begunNest() {
        List<Nest> members = new ArrayList<>();
        List<Coordinate> path = new ArrayList<>();
        for (; json.currentToken() != JsonToken.END_ARRAY; json.nextToken()) {
            expect(json.currentToken() == JsonToken.START_ARRAY);
            if (++vertices > mostVertices) {
                throw Refusal.of(Refusal.Kind.TOO_LARGE, "geojson-too-many", mostVertices);
            }
            if (json.nextToken().isScalarValue()) {
                path.add(position());
            } else {
                members.add(begunNest());
            }
        }
        expect(path.isEmpty() || members.isEmpty());
        return new Nest(
                path.isEmpty() ? null : GEOMETRY.getCoordinateSequenceFactory().create(path.toArray(Coordinate[]::new)),
                members);
    }

    private Coordinate position() {
        double longitude = degrees();
        json.nextToken();
        double latitude = degrees();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            expect(json.currentToken().isScalarValue());
        }
        // Exports of a cut at 180° often overshoot it in the last digits.
        if (Math.abs(longitude) > 180.000_001 || Math.abs(latitude) > 90) {
            throw Refusal.unreadable("geojson-not-degrees", line());
        }
        return new Coordinate(longitude, latitude);
    }

    private double degrees() {
        if (!json.currentToken().isNumeric() || !Double.isFinite(json.getDoubleValue())) {
            throw Refusal.unreadable("geojson-not-numbers", line());
        }
        return json.getDoubleValue();
    }

    private List<Geometry> geometries(String type, Nest nest) {
        expect(nest.path == null || !type.matches("MultiLineString|MultiPolygon"));
        return switch (type) {
            case "LineString" -> List.of(GEOMETRY.createLineString(path(nest)));
            case "Polygon" -> List.of(polygon(nest));
            case "MultiLineString" ->
                nest.members.stream()
                        .<Geometry>map(line -> GEOMETRY.createLineString(path(line)))
                        .toList();
            case "MultiPolygon" -> nest.members.stream().map(this::polygon).toList();
            case "MultiPoint" -> throw Refusal.unreadable("geojson-points", line());
            default -> throw Refusal.unreadable("not-geojson", line());
        };
    }

    private Geometry polygon(Nest nest) {
        expect(!nest.members.isEmpty());
        List<LinearRing> rings = new ArrayList<>();
        for (Nest member : nest.members) {
            CoordinateSequence ring = path(member);
            if (ring.size() < 4 || !ring.getCoordinateCopy(0).equals2D(ring.getCoordinateCopy(ring.size() - 1))) {
                throw Refusal.unreadable("geojson-open-ring", line());
            }
            rings.add(GEOMETRY.createLinearRing(ring));
        }
        return GEOMETRY.createPolygon(
                rings.get(0), rings.subList(1, rings.size()).toArray(LinearRing[]::new));
    }

    private CoordinateSequence path(Nest nest) {
        CoordinateSequence path = nest.path;
        if (path == null || path.size() < 2) {
            throw Refusal.unreadable("not-geojson", line());
        }
        for (int i = 1; i < path.size(); i++) {
            if (Math.abs(path.getX(i) - path.getX(i - 1)) > 180) {
                throw Refusal.unreadable("geojson-across-180", line());
            }
        }
        return path;
    }

    private void expect(boolean holds) {
        if (!holds) {
            throw Refusal.unreadable("not-geojson", line());
        }
    }

    private int line() {
        return json.currentLocation().getLineNr();
    }
}
