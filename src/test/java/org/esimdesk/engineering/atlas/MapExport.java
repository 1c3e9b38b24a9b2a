package org.esimdesk.engineering.atlas;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The map's layers as rows of a code and well-known text, for another program to load. */
public final class MapExport {
    /** Few enough for a tight box, and as many as suit PostGIS best. */
    private static final int EDGES_IN_A_ROW = Integer.getInteger("edges", 32);

    private MapExport() {}

    /** Writes {@code territory.tsv}, {@code land.tsv} (of coastal States) and {@code coast.tsv}. */
    public static void write(Atlas atlas, Path folder) throws IOException {
        List<Area> coastal = atlas.areas().stream().filter(Area::coastal).toList();
        write(
                folder.resolve("territory.tsv"),
                atlas.areas(),
                area -> polygons(area.limits().shape()));
        write(folder.resolve("land.tsv"), coastal, area -> polygons(area.land().shape()));
        write(folder.resolve("coast.tsv"), coastal, area -> shores(area.coast().shape()));
    }

    private static void write(Path file, Collection<Area> areas, Function<Area, List<String>> texts)
            throws IOException {
        Files.write(file, (Iterable<String>) areas.stream()
                .flatMap(area -> texts.apply(area).stream().map(text -> area.code() + "\t" + text))::iterator);
    }

    private static List<String> polygons(Shape shape) {
        return IntStream.range(0, shape.paths()).boxed().collect(Collectors.groupingBy(shape::part)).values().stream()
                .map(paths -> paths.stream()
                        .map(path -> text(shape, shape.first(path), shape.last(path)))
                        .collect(Collectors.joining(",", "POLYGON(", ")")))
                .toList();
    }

    private static List<String> shores(Shape shape) {
        List<String> lines = new ArrayList<>();
        int from = 0;
        while (from < shape.vertices()) {
            int to = from;
            while (shape.isShore(to) && to - from < EDGES_IN_A_ROW) {
                to++;
            }
            if (to > from) {
                lines.add("LINESTRING" + text(shape, from, to));
            }
            from = Math.max(to, from + 1);
        }
        return lines;
    }

    private static String text(Shape shape, int from, int to) {
        return IntStream.rangeClosed(from, to)
                .mapToObj(vertex -> shape.longitude(vertex) + " " + shape.latitude(vertex))
                .collect(Collectors.joining(",", "(", ")"));
    }
}
