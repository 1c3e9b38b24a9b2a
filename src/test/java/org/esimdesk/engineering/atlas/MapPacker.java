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

/** {@code mvn -Pmap}: packs the built-in map from its two sources. docs/screening.md says where they come from. */
public final class MapPacker {
    /** Raise its last number with any change here that alters the file. */
    private static final String EDITION = "geo-maps-0.6.0-1";

    private static final double LAND_STEPS_PER_DEGREE = 1e4;

    private MapPacker() {}

    /** @param args the land layer, the territory layer, and the file to write */
    public static void main(String[] args) throws IOException {
        Map<String, Geometry> lands = read(Path.of(args[0]), LAND_STEPS_PER_DEGREE);
        Map<String, Geometry> territories = read(Path.of(args[1]), Shape.PER_DEGREE);
        System.err.println("Joining all land to find the sea, which takes some minutes");
        Shores shores = new Shores(lands);
        List<Area> areas = new ArrayList<>();
        territories.forEach((code, territory) -> {
            Shape limits = Shape.of(territory);
            areas.add(new Area(code, limits, shores.marked(code, limits)));
        });
        Path packed = Path.of(args[2]);
        try (OutputStream file = Files.newOutputStream(packed)) {
            new PackedMap(EDITION, areas).write(file);
        }
        System.out.printf(
                "%,d bytes. With no coast: %s%n",
                Files.size(packed),
                areas.stream().filter(area -> !area.coastal()).map(Area::code).toList());
    }

    private static Map<String, Geometry> read(Path source, double stepsPerDegree) throws IOException {
        Map<String, List<Geometry>> polygons = new TreeMap<>();
        try (InputStream file = Files.newInputStream(source)) {
            for (Figure figure : GeoJsonFile.read(file, 100, Integer.MAX_VALUE)) {
                polygons.computeIfAbsent(figure.properties().get("a3"), code -> new ArrayList<>())
                        .add(figure.geometry());
            }
        }
        Map<String, Geometry> repaired = new TreeMap<>();
        polygons.forEach((code, all) -> repaired.put(code, PolygonRepair.merged(all, stepsPerDegree)));
        return repaired;
    }
}
