package org.esimdesk.engineering.atlas;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the map draws under one code: a State, a part of one that has an ISO alpha-3 code, or a place that has none. */
public final class Area {
    /** Distances to a territory are measured to limits simplified by about 30 m, which halves their vertices. The test
     * whether it holds a point uses the exact limits. */
    private static final double LIMITS_LEEWAY_DEG = 0.0003;

    private final String code;
    private final AreaAdministrations answerable;
    private final Layer limits;
    private final Layer land;
    private final @Nullable Layer lowWater;
    private final boolean coastal;
    private final List<Box> extents = new ArrayList<>();

    Area(String code, Shape limits, Shape land) {
        this(code, new Layer(limits, LIMITS_LEEWAY_DEG), new Layer(land, 0), null);
    }

    private Area(String code, Layer limits, Layer land, @Nullable Layer lowWater) {
        this.code = code;
        this.answerable = AreaAdministrations.of(code);
        this.limits = limits;
        this.land = land;
        this.lowWater = lowWater;
        this.coastal = coast().shape().hasShore();
        Stream.of(limits, land, coast()).distinct().forEach(layer -> extendOver(layer.shape()));
    }

    public String code() {
        return code;
    }

    public AreaAdministrations answerable() {
        return answerable;
    }

    /** Whether no administration is known to answer for it. */
    public boolean isUndetermined() {
        return answerable.administrations().isEmpty();
    }

    /** Whether it has a sea coast anywhere. */
    public boolean coastal() {
        return coastal;
    }

    Area withLimits(Shape official) {
        return new Area(code, new Layer(official, LIMITS_LEEWAY_DEG), land, lowWater);
    }

    /** With an official low-water line. Polygons replace the land too; mere lines leave the map's own land. */
    Area withLowWater(Shape official, boolean polygons) {
        Layer line = new Layer(official, 0);
        return new Area(code, limits, polygons ? line : land, line);
    }

    Layer limits() {
        return limits;
    }

    Layer land() {
        return land;
    }

    Layer coast() {
        return lowWater == null ? land : lowWater;
    }

    boolean hasOfficialCoast() {
        return lowWater != null;
    }

    boolean mayMeet(Box box) {
        return extents.stream().anyMatch(extent -> extent.meetsAnyTurnOf(box));
    }

    private void extendOver(Shape shape) {
        int recent = 0;
        for (int path = 0; path < shape.paths(); path++) {
            Box box = shape.box(path);
            // Islands come in groups, so the box that held the last one mostly holds the next.
            if (extents.isEmpty() || !extents.get(recent).holds(box)) {
                recent = 0;
                while (recent < extents.size() && !extents.get(recent).holds(box)) {
                    recent++;
                }
                if (recent == extents.size()) {
                    extents.add(new Box(
                            Math.floor(box.west()),
                            Math.floor(box.south()),
                            Math.ceil(box.east()),
                            Math.ceil(box.north())));
                }
            }
        }
    }
}
