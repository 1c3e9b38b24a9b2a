package org.esimdesk.engineering.atlas;

import java.util.Comparator;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A spatial index: for each square degree, the few areas that are near enough to matter to a point in it. A list is made when it is first needed. */
final class AreaGrid {
    /** No corner of a square degree is further than this from its centre. */
    static final double CELL_KM = 79;

    private static final int COLUMNS = 360;
    private static final int ROWS = 180;

    /** @param km from the cell's centre to the area, by whichever measure the list is for */
    record Candidate(Area area, double km) {}

    /** A square degree, by its centre. */
    record GridCell(double latitude, double longitude) {
        Wgs84.EarthPoint centre() {
            return Wgs84.point(latitude, longitude);
        }

        Box box() {
            return new Box(longitude - 0.5, latitude - 0.5, longitude + 0.5, latitude + 0.5);
        }
    }

    /** Its entries are in the order of their distance. */
    @SuppressWarnings("ArrayRecordComponent")
    record Shortlist(Wgs84.EarthPoint centre, Candidate[] entries) {}

    private static final Shortlist NONE = new Shortlist(new Wgs84.EarthPoint(0, 0, 0), new Candidate[0]);

    private final AtomicReferenceArray<@Nullable Shortlist> cells = new AtomicReferenceArray<>(COLUMNS * ROWS);
    private final Function<GridCell, Stream<Candidate>> maker;

    AreaGrid(Function<GridCell, Stream<Candidate>> maker) {
        this.maker = maker;
    }

    Shortlist at(double latitude, double longitude) {
        int index =
                Math.min(ROWS - 1, (int) (latitude + 90)) * COLUMNS + Math.min(COLUMNS - 1, (int) (longitude + 180));
        Shortlist list = cells.get(index);
        return list == null ? make(index) : list;
    }

    private Shortlist make(int index) {
        int row = index / COLUMNS;
        GridCell cell = new GridCell(row - 89.5, index % COLUMNS - 179.5);
        Candidate[] entries = maker.apply(cell)
                .sorted(Comparator.comparingDouble(Candidate::km))
                .toArray(Candidate[]::new);
        Shortlist list = entries.length == 0 ? NONE : new Shortlist(cell.centre(), entries);
        cells.set(index, list);
        return list;
    }
}
