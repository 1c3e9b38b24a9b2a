package org.esimdesk.engineering.atlas;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.esimdesk.engineering.atlas.GeoJsonFile.Figure;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** {@code mvn -Pmap}: packs the built-in map from its three sources. docs/screening.md says where they come from. */
public final class MapPacker {
    /** Raise its last number with any change here that alters the file. */
    private static final String EDITION = "geo-maps-0.6.0-2";

    private static final double LAND_STEPS_PER_DEGREE = 1e4;

    /** About 100 m, by which the land layer can stray from a territory's limits. */
    private static final double LAND_LEEWAY_DEG = 0.001;

    private MapPacker() {}

    /** @param args the areas' land, their territories, the world's land, and the file to write */
    public static void main(String[] args) throws IOException {
        Map<String, List<Geometry>> drawn = read(Path.of(args[1]));
        Map<String, Geometry> territories = merged(drawn, Shape.PER_DEGREE);
        Map<String, Geometry> lands = merged(read(Path.of(args[0])), LAND_STEPS_PER_DEGREE);
        List<Geometry> cutOut = new ArrayList<>();
        Enclaves.holes(drawn).forEach((code, holes) -> {
            System.out.printf("%s has %d enclaves%n", code, holes.getNumGeometries());
            territories.put(code, without(territories.get(code), holes, Shape.PER_DEGREE));
            Geometry wider = holes.buffer(2 * LAND_LEEWAY_DEG, 1);
            cutOut.addAll(
                    UnassignedLand.polygons(OverlayNGRobust.overlay(lands.get(code), wider, OverlayNG.INTERSECTION)));
            lands.put(code, without(lands.get(code), holes.buffer(LAND_LEEWAY_DEG, 1), LAND_STEPS_PER_DEGREE));
        });
        System.err.println("Searching for land in no territory, and then for the sea, which takes some minutes");
        UnassignedLand unassigned = new UnassignedLand(territories.values(), world(Path.of(args[2])));
        unassigned.territories().forEach((code, territory) -> {
            List<Geometry> polygons = UnassignedLand.polygons(territory);
            System.out.printf("%s gains %d parts%n", code, polygons.size());
            polygons.addAll(territories.containsKey(code) ? UnassignedLand.polygons(territories.get(code)) : List.of());
            territories.put(code, PolygonRepair.merged(polygons, Shape.PER_DEGREE));
        });
        unassigned.lands().forEach((code, polygons) -> {
            polygons.addAll(lands.containsKey(code) ? UnassignedLand.polygons(lands.get(code)) : List.of());
            lands.put(code, PolygonRepair.merged(polygons, LAND_STEPS_PER_DEGREE));
        });
        Shores shores = new Shores(lands, cutOut);
        List<Area> areas = new ArrayList<>();
        territories.forEach((code, territory) -> {
            Shape limits = Shape.of(territory);
            // Its islets lie within a few hundred metres of both claimants' own coasts, which stand for them.
            Shape land = code.equals("XCM") ? shores.unmarked(code) : shores.marked(code, limits);
            areas.add(new Area(code, limits, land));
        });
        Path packed = Path.of(args[3]);
        try (OutputStream file = Files.newOutputStream(packed)) {
            new PackedMap(EDITION, areas).write(file);
        }
        System.out.printf(
                "%,d bytes. With no coast: %s%n",
                Files.size(packed),
                areas.stream().filter(area -> !area.coastal()).map(Area::code).toList());
    }

    /** Each area's polygons, made valid one by one. */
    private static Map<String, List<Geometry>> read(Path source) throws IOException {
        Map<String, List<Geometry>> polygons = new TreeMap<>();
        try (InputStream file = Files.newInputStream(source)) {
            for (Figure figure : GeoJsonFile.read(file, 100, Integer.MAX_VALUE)) {
                Geometry polygon = figure.geometry();
                polygons.computeIfAbsent(figure.properties().getOrDefault("a3", ""), code -> new ArrayList<>())
                        .addAll(UnassignedLand.polygons(polygon.isValid() ? polygon : GeometryFixer.fix(polygon)));
            }
        }
        return polygons;
    }

    /** Without Antarctica, which is all in one territory, and whose outline the product's reader would refuse. */
    private static List<Geometry> world(Path source) throws IOException {
        ObjectNode world = (ObjectNode) JsonMapper.shared().readTree(source.toFile());
        for (JsonNode geometry : world.path("geometries")) {
            ((ArrayNode) geometry.path("coordinates"))
                    .removeIf(polygon -> polygon.at("/0/0/1").asDouble() < -60);
        }
        Path rest = Files.writeString(Files.createTempFile("world", ".json"), world.toString());
        try {
            return read(rest).get("");
        } finally {
            Files.delete(rest);
        }
    }

    private static Map<String, Geometry> merged(Map<String, List<Geometry>> polygons, double stepsPerDegree) {
        Map<String, Geometry> merged = new TreeMap<>();
        polygons.forEach((code, all) -> merged.put(code, PolygonRepair.merged(all, stepsPerDegree)));
        return merged;
    }

    private static Geometry without(Geometry area, Geometry holes, double stepsPerDegree) {
        return PolygonRepair.merged(
                UnassignedLand.polygons(OverlayNGRobust.overlay(area, holes, OverlayNG.DIFFERENCE)), stepsPerDegree);
    }
}
