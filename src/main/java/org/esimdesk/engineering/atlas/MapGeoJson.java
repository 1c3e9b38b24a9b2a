package org.esimdesk.engineering.atlas;

import java.util.Collection;
import java.util.List;
import org.esimdesk.shared.refusal.Refusal;

/** Parts of a map as GeoJSON. Each feature has the properties {@code A3} and {@code layer}. */
public final class MapGeoJson {
    /** With about 20 bytes to a vertex, outlines are about a megabyte at most. */
    public static final int MOST_VERTICES = 50_000;

    public static final int MOST_ZOOM = 18;

    /** A page may show the world up to this many times on either side. */
    private static final int MOST_TURNS = 2;

    /** In pixels. A box that would be wider at its zoom is drawn as if it were this wide. */
    private static final int WIDEST_SCREEN = 4_000;

    private MapGeoJson() {}

    /**
     * The layers {@code territory}, {@code land} and, where an administration gave it as lines, {@code low-water}, in that
     * order. They are right to about a pixel inside the box, and cut short outside it.
     *
     * @param zoom Leaflet's: the world is 256 × 2^zoom pixels wide
     */
    public static String outlines(Atlas atlas, Box box, int zoom) {
        if (zoom < 0 || zoom > MOST_ZOOM) {
            throw Refusal.invalid("zoom", "out-of-range", 0, MOST_ZOOM);
        }
        if (!(box.west() < box.east() && box.south() < box.north())) {
            throw Refusal.invalid("box", "bad-box");
        }
        // On a Mercator map a pixel is less latitude than longitude.
        double squeeze = Math.cos(Math.toRadians(Math.min(75, Math.abs(box.south() + box.north()) / 2)));
        double span = Math.max(Math.min(360, box.east() - box.west()), Math.min(180, box.north() - box.south()));
        for (double pixel = Math.max(span / WIDEST_SCREEN, 360 / (256 * Math.pow(2, zoom))); ; pixel *= 1.6) {
            FeatureWriter features = new FeatureWriter(atlas.identity());
            ShapeSimplifier sketch = new ShapeSimplifier(box, pixel, squeeze);
            if (draw(atlas, box, sketch, features)) {
                return features.finish();
            }
        }
    }

    /** The territories with those codes, whole and unsimplified. A code that the map lacks is left out. */
    public static String territories(Atlas atlas, Collection<String> codes) {
        FeatureWriter features = new FeatureWriter(atlas.identity());
        for (Area area : atlas.areas()) {
            if (codes.contains(area.code())) {
                features.polygons(
                        area, "territory", ShapeSimplifier.whole(area.limits().shape()));
            }
        }
        return features.finish();
    }

    /** Returns false if the drawing has too many vertices. */
    private static boolean draw(Atlas atlas, Box box, ShapeSimplifier sketch, FeatureWriter features) {
        for (int turn = -MOST_TURNS; turn <= MOST_TURNS; turn++) {
            Box seen = box.shifted(-360.0 * turn);
            List<Area> areas = seen.meets(new Box(-180, -90, 180, 90))
                    ? atlas.areas().stream().filter(area -> area.mayMeet(seen)).toList()
                    : List.of();
            for (Area area : areas) {
                features.polygons(area, "territory", sketch.of(area.limits().shape(), turn, true));
                if (features.vertices() > MOST_VERTICES) {
                    return false;
                }
            }
            for (Area area : areas) {
                features.polygons(area, "land", sketch.of(area.land().shape(), turn, true));
                if (!area.coast().equals(area.land())) {
                    features.lines(area, "low-water", sketch.of(area.coast().shape(), turn, false));
                }
                if (features.vertices() > MOST_VERTICES) {
                    return false;
                }
            }
        }
        return true;
    }
}
