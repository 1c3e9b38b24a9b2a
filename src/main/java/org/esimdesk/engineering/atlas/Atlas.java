package org.esimdesk.engineering.atlas;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.esimdesk.engineering.atlas.AreaGrid.Candidate;
import org.esimdesk.engineering.atlas.AreaGrid.GridCell;
import org.esimdesk.shared.refusal.Refusal;

/** The map. It is indicative, except where an administration's official lines replace it. Threads may share one. */
public final class Atlas {
    /** The credit that the built-in map's licence asks for, wherever the map or a part of it is shown. */
    public static final String CREDIT = "© OpenStreetMap contributors, 2017, ODbL 1.0";

    /** The furthest that {@link Place#coasts} looks. */
    public static final double COAST_REACH_KM = 70;

    /** The furthest that {@link Place#landsWithin} looks: the horizon from above 30 km. */
    public static final double LAND_REACH_KM = 640;

    private static final double HALF_THE_EARTH_KM = 20_100;
    private static final Lazy<Atlas> BUILT_IN = new Lazy<>(Atlas::load);

    final AreaGrid territories = new AreaGrid(cell -> within(cell, 0, Atlas::territoryKm));
    final AreaGrid coasts = new AreaGrid(cell -> within(cell, COAST_REACH_KM, Atlas::coastOrTerritoryKm));
    final AreaGrid lands = new AreaGrid(cell -> within(cell, LAND_REACH_KM, Atlas::landKm));
    final AreaGrid nearestCoasts = new AreaGrid(this::mayBeNearest);

    private final MapIdentity identity;
    private final Map<String, Area> areas = new TreeMap<>();

    private interface AreaMeasure {
        double km(Area area, GridCell cell, double reachKm);
    }

    Atlas(MapIdentity identity, Collection<Area> areas) {
        this.identity = identity;
        areas.forEach(area -> this.areas.put(area.code(), area));
    }

    /** Loaded on the first call. */
    public static Atlas builtIn() {
        return BUILT_IN.get();
    }

    /** A map in which these replace what this one has; where two give the same thing, the later. It shares the rest. */
    public Atlas with(List<OfficialLines> official) {
        Map<String, Area> changed = new HashMap<>(areas);
        official.forEach(lines -> changed.replaceAll((code, area) -> lines.applyTo(area)));
        List<String> ids = Stream.concat(
                        identity.officialLines().stream(), official.stream().map(OfficialLines::id))
                .toList();
        return official.isEmpty() ? this : new Atlas(new MapIdentity(identity.edition(), ids), changed.values());
    }

    public MapIdentity identity() {
        return identity;
    }

    /** In the order of their codes. */
    public Collection<Area> areas() {
        return Collections.unmodifiableCollection(areas.values());
    }

    public Optional<Area> area(String code) {
        return Optional.ofNullable(areas.get(code));
    }

    public Place at(double latitude, double longitude) {
        if (!(Math.abs(latitude) <= 90)) {
            throw Refusal.invalid("latitude", "out-of-range", -90, 90);
        }
        if (!(Math.abs(longitude) <= 180)) {
            throw Refusal.invalid("longitude", "out-of-range", -180, 180);
        }
        return new Place(this, latitude, longitude);
    }

    private Stream<Candidate> within(GridCell cell, double reachKm, AreaMeasure measure) {
        Box around = cell.box().widened(reachKm);
        double fromCentreKm = reachKm + AreaGrid.CELL_KM;
        return areas.values().stream()
                .filter(area -> area.mayMeet(around))
                .map(area -> new Candidate(area, measure.km(area, cell, fromCentreKm)))
                .filter(entry -> entry.km() <= fromCentreKm);
    }

    private Stream<Candidate> mayBeNearest(GridCell cell) {
        for (double reach = 4 * AreaGrid.CELL_KM; ; reach *= 2) {
            List<Candidate> found = within(cell, reach, Atlas::answeredCoastKm).toList();
            double enough = found.stream().mapToDouble(Candidate::km).min().orElse(reach) + 2 * AreaGrid.CELL_KM;
            if (enough <= reach || reach > HALF_THE_EARTH_KM) {
                return found.stream().filter(entry -> entry.km() <= enough);
            }
        }
    }

    /** Negative where the territory holds the whole cell, so that no point in it need be tested. */
    private static double territoryKm(Area area, GridCell cell, double reachKm) {
        double edge = area.limits().shore().nearestKm(cell.centre(), reachKm);
        boolean inside = area.limits().partAt(cell.latitude(), cell.longitude()) != PolygonIndex.OUTSIDE;
        return inside ? (edge > reachKm ? -1 : 0) : edge;
    }

    private static double coastOrTerritoryKm(Area area, GridCell cell, double reachKm) {
        return area.coastal()
                ? Math.min(Math.max(0, territoryKm(area, cell, reachKm)), shoreKm(area, cell, reachKm))
                : Double.POSITIVE_INFINITY;
    }

    private static double answeredCoastKm(Area area, GridCell cell, double reachKm) {
        return area.coastal() && !area.isUndetermined() ? shoreKm(area, cell, reachKm) : Double.POSITIVE_INFINITY;
    }

    private static double shoreKm(Area area, GridCell cell, double reachKm) {
        return onLand(area, cell) ? 0 : area.coast().shore().nearestKm(cell.centre(), reachKm);
    }

    private static double landKm(Area area, GridCell cell, double reachKm) {
        return onLand(area, cell)
                ? 0
                : Math.min(
                        area.land().land().edges().nearestKm(cell.centre(), reachKm),
                        area.coast().land().edges().nearestKm(cell.centre(), reachKm));
    }

    private static boolean onLand(Area area, GridCell cell) {
        return area.land().partAt(cell.latitude(), cell.longitude()) != PolygonIndex.OUTSIDE;
    }

    private static Atlas load() {
        try (InputStream file = requireNonNull(Atlas.class.getResourceAsStream(PackedMap.RESOURCE))) {
            PackedMap packed = PackedMap.read(file);
            return new Atlas(new MapIdentity(packed.edition(), List.of()), packed.areas());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
