package org.esimdesk.engineering.atlas;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicMask;

/** The map's questions answered with no index: every edge is looked at, and distances are true geodesics. */
public final class PlainMap {
    private static final double KM_PER_DEGREE = 111.2;

    private static final Map<Shape, List<Box>> BOXES = new ConcurrentHashMap<>();

    private final Atlas atlas;
    private final double latitude;
    private final double longitude;
    private final double squeeze;

    /** The distances between which one polygon has land. */
    public record Reach(double fromKm, double toKm) {}

    public PlainMap(Atlas atlas, double latitude, double longitude) {
        this.atlas = atlas;
        this.latitude = latitude;
        this.longitude = Math.max(-179.99998, Math.min(179.99998, longitude));
        this.squeeze = Math.cos(Math.toRadians(latitude));
    }

    /** Latitude and longitude, scattered about the coast of an area that is picked at random. */
    public static double[] nearCoast(Atlas atlas, Random random, double spreadDeg) {
        List<Area> coastal = atlas.areas().stream().filter(Area::coastal).toList();
        while (true) {
            Shape land = coastal.get(random.nextInt(coastal.size())).land().shape();
            for (int attempt = 0; attempt < 20; attempt++) {
                int vertex = random.nextInt(land.vertices());
                if (land.isShore(vertex)) {
                    return new double[] {
                        Math.max(-90, Math.min(90, land.latitude(vertex) + spreadDeg * random.nextGaussian())),
                        Wgs84.eastward(0, land.longitude(vertex) + spreadDeg * random.nextGaussian())
                    };
                }
            }
        }
    }

    public List<String> territories() {
        return atlas.areas().stream()
                .filter(area -> holdingPart(area.limits().shape()) >= 0)
                .map(Area::code)
                .toList();
    }

    /** Those within that distance. */
    public Map<String, Double> coastKm(double reachKm) {
        return nearest(
                area -> holdingPart(area.land().shape()) >= 0
                        ? 0
                        : shoreKm(area.coast().shape(), reachKm),
                reachKm);
    }

    /** Of coastal States. */
    public Map<String, Double> territoryKm(double reachKm) {
        return nearest(
                area -> holdingPart(area.limits().shape()) >= 0
                        ? 0
                        : shoreKm(area.limits().shape(), reachKm),
                reachKm);
    }

    /** One for each polygon that comes within that distance. */
    public List<Reach> land(Area area, double reachKm) {
        Shape shape = area.land().shape();
        Map<Integer, Reach> parts = new HashMap<>();
        int below = holdingPart(shape);
        for (int path : near(shape, reachKm)) {
            double from = shape.part(path) == below ? 0 : pathKm(shape, path, reachKm, false);
            double to = 0;
            for (int vertex = shape.first(path); vertex < shape.last(path) && to <= reachKm; vertex++) {
                to = Math.max(to, km(shape.latitude(vertex), shape.longitude(vertex)));
            }
            parts.merge(
                    shape.part(path),
                    new Reach(from, to),
                    (one, other) -> new Reach(Math.min(one.fromKm, other.fromKm), Math.max(one.toKm, other.toKm)));
        }
        return parts.values().stream().filter(reach -> reach.fromKm <= reachKm).toList();
    }

    private Map<String, Double> nearest(ToDoubleFunction<Area> measure, double reachKm) {
        Map<String, Double> found = new TreeMap<>();
        atlas.areas().stream()
                .filter(Area::coastal)
                .forEach(area -> found.put(area.code(), measure.applyAsDouble(area)));
        found.values().removeIf(km -> km > reachKm);
        return found;
    }

    private int holdingPart(Shape shape) {
        BitSet inside = new BitSet();
        for (int path : near(shape, 0)) {
            for (int a = shape.first(path); a < shape.last(path); a++) {
                double rise = shape.latitude(a + 1) - shape.latitude(a);
                if ((shape.latitude(a) > latitude) != (shape.latitude(a + 1) > latitude)
                        && longitude
                                < shape.longitude(a)
                                        + (latitude - shape.latitude(a))
                                                / rise
                                                * (shape.longitude(a + 1) - shape.longitude(a))) {
                    inside.flip(shape.part(path));
                }
            }
        }
        return inside.nextSetBit(0);
    }

    private int[] near(Shape shape, double reachKm) {
        Box around = new Box(longitude, latitude, longitude, latitude).widened(1.1 * reachKm);
        List<Box> boxes = BOXES.computeIfAbsent(
                shape,
                key -> IntStream.range(0, shape.paths()).mapToObj(shape::box).toList());
        IntList paths = new IntList();
        for (int path = 0; path < boxes.size(); path++) {
            Box box = boxes.get(path);
            if (box.south() <= around.north() && box.north() >= around.south() && box.meetsAnyTurnOf(around)) {
                paths.add(path);
            }
        }
        return paths.toArray();
    }

    private double shoreKm(Shape shape, double reachKm) {
        return Arrays.stream(near(shape, reachKm))
                .mapToDouble(path -> pathKm(shape, path, reachKm, true))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** A flat sketch finds each edge's nearest point, and the geodesic is worked out for those that can be the nearest. */
    private double pathKm(Shape shape, int path, double reachKm, boolean shoreOnly) {
        double least = Double.POSITIVE_INFINITY;
        for (int a = shape.first(path); a < shape.last(path); a++) {
            double north = shape.latitude(a) - latitude;
            double rise = shape.latitude(a + 1) - shape.latitude(a);
            if ((Math.abs(north) - Math.abs(rise)) * 110 > Math.min(least, reachKm)
                    || (shoreOnly && !shape.isShore(a))) {
                continue;
            }
            double run = shape.longitude(a + 1) - shape.longitude(a);
            double east = Wgs84.eastward(longitude, shape.longitude(a) + run / 2) - run / 2;
            double share = -(north * rise + east * run * squeeze * squeeze)
                    / (rise * rise + run * run * squeeze * squeeze + 1e-30);
            share = Math.max(0, Math.min(1, share));
            double across = (east + share * run) * squeeze;
            double sketched =
                    KM_PER_DEGREE * Math.sqrt((north + share * rise) * (north + share * rise) + across * across);
            if (sketched < Math.min(least, reachKm) * (squeeze < 0.35 ? 1.6 : 1.15)) {
                least = Math.min(least, km(shape.latitude(a) + share * rise, shape.longitude(a) + share * run));
            }
        }
        return least;
    }

    private double km(double otherLatitude, double otherLongitude) {
        return Geodesic.WGS84.Inverse(latitude, longitude, otherLatitude, otherLongitude, GeodesicMask.DISTANCE).s12
                / 1_000;
    }
}
