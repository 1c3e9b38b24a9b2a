package org.esimdesk.engineering.tracks.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.esimdesk.engineering.tracks.Fix;
import org.esimdesk.engineering.tracks.SetAsideReason;
import org.esimdesk.engineering.tracks.report.CoordinateOrder;
import org.esimdesk.engineering.tracks.report.FileReading.LogNote;
import org.esimdesk.engineering.tracks.report.LogColumn;
import org.esimdesk.engineering.tracks.report.LogLayout;
import org.esimdesk.engineering.tracks.report.ReadingOptions;
import org.esimdesk.engineering.tracks.rows.LogFile;
import org.esimdesk.engineering.tracks.rows.LogHeadings;
import org.esimdesk.engineering.tracks.rows.PlaceReader;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.tabular.ColumnHeading;
import org.esimdesk.shared.tabular.ColumnNames;
import org.esimdesk.shared.tabular.Row;
import org.jspecify.annotations.Nullable;

/** A row's place: in a latitude and a longitude of their own, or as a pair in one cell. */
final class PlaceColumns {

    private static final Set<String> LONGITUDE_FIRST_HEADINGS = LogHeadings.keys("longitude-first");

    final PlaceReader reader = new PlaceReader();
    private final LogFile file;
    private final @Nullable CoordinateColumns latitude;
    private final @Nullable CoordinateColumns longitude;
    private final double[] pairRead = new double[2];
    private int pair = -1;
    private int northSouth = -1;
    private int eastWest = -1;
    private boolean longitudeFirst;
    private @Nullable LogNote assumedOrder;

    PlaceColumns(LogFile file, ColumnChoice columns) {
        this.file = file;
        List<ColumnHeading<LogColumn>> pairs = columns.candidates(LogColumn.POSITION).stream()
                .filter(heading -> heading.chosen()
                        || HeadingFit.of(heading) != HeadingFit.DOUBTFUL
                        || holdsPairs(columns, heading))
                .sorted(Comparator.comparing(heading -> !heading.chosen() && !holdsPairs(columns, heading)))
                .toList();
        List<LogColumn> missing = new ArrayList<>();
        HeadingFit worst = HeadingFit.CHOSEN;
        for (PlaceAxis axis : PlaceAxis.values()) {
            HeadingFit fit = CoordinateColumns.candidates(axis, columns).stream()
                    .map(HeadingFit::of)
                    .findFirst()
                    .orElse(HeadingFit.OTHER);
            worst = fit.compareTo(worst) > 0 ? fit : worst;
            if (fit == HeadingFit.OTHER) {
                missing.add(axis.degrees);
            }
        }
        boolean apart = pairs.isEmpty()
                || (worst.compareTo(HeadingFit.PLAIN) <= 0 && !pairs.get(0).chosen());
        columns.table().require(apart ? missing : List.of());
        latitude = apart ? new CoordinateColumns(PlaceAxis.NORTHWARD, columns, reader) : null;
        longitude = apart ? new CoordinateColumns(PlaceAxis.EASTWARD, columns, reader) : null;
        if (!apart) {
            ColumnHeading<LogColumn> heading = columns.takeOne(
                            pairs,
                            (row, one, other) ->
                                    holdsPair(row, other.index()) && !row.is(one.index(), row.text(other.index())))
                    .orElseThrow();
            pair = heading.index();
            northSouth = columns.takeFirst(LogColumn.NORTH_SOUTH);
            eastWest = columns.takeFirst(LogColumn.EAST_WEST);
            longitudeFirst = isLongitudeFirst(columns, heading);
        }
    }

    @Nullable
    SetAsideReason read(Row row, Fix fix) {
        SetAsideReason reason;
        if (latitude != null && longitude != null) {
            reason = file.place(fix, latitude.read(row), longitude.read(row));
            return reason == SetAsideReason.BAD_POSITION && latitude.isAbsent(row) && longitude.isAbsent(row)
                    ? SetAsideReason.NO_FIX
                    : reason;
        }
        reader.readPair(row, pair, longitudeFirst, pairRead);
        reason = file.place(
                fix,
                signed(pairRead[0], PlaceAxis.NORTHWARD, row, northSouth),
                signed(pairRead[1], PlaceAxis.EASTWARD, row, eastWest));
        return reason == SetAsideReason.BAD_POSITION && PlaceReader.isAbsent(row.text(pair))
                ? SetAsideReason.NO_FIX
                : reason;
    }

    /** The row's cells that make its place, for a message. */
    String quote(Row row) {
        return latitude != null && longitude != null
                ? latitude.quote(row) + ", " + longitude.quote(row)
                : row.text(pair);
    }

    /** The order that was taken for a pair, where the file does not state it. */
    @Nullable
    LogNote assumedOrder() {
        return assumedOrder;
    }

    private static double signed(double degrees, PlaceAxis axis, Row row, int hemisphere) {
        return !row.isEmpty(hemisphere) && axis.sign(row.text(hemisphere)) < 0 ? -Math.abs(degrees) : degrees;
    }

    private boolean holdsPairs(ColumnChoice columns, ColumnHeading<LogColumn> heading) {
        return columns.often(row -> holdsPair(row, heading.index()));
    }

    private boolean holdsPair(Row row, int column) {
        return isPlace(row, column, false) || isPlace(row, column, true);
    }

    private boolean isPlace(Row row, int column, boolean turned) {
        reader.readPair(row, column, turned, pairRead);
        return Math.abs(pairRead[0]) <= 90 && Math.abs(pairRead[1]) <= 360;
    }

    /** By the user's choice, the heading, the cells, or else the custom of such headings; and where there is none, it asks. */
    private boolean isLongitudeFirst(ColumnChoice columns, ColumnHeading<LogColumn> heading) {
        CoordinateOrder chosen = file.log().options.coordinateOrder();
        String key = TypedText.identifierKey(heading.text());
        if (chosen != null) {
            return chosen == CoordinateOrder.LONGITUDE_FIRST;
        } else if (key.matches(".*((lon|lng|долгот|经).*(lat|широт|纬)|xy).*")) {
            return true;
        } else if (key.matches(".*((lat|широт|纬).*(lon|lng|долгот|经)|yx).*") || file.layout != LogLayout.OWN) {
            return false;
        }
        List<String> cells = columns.cells(pair);
        long straight = columns.sample().stream()
                .filter(row -> isPlace(row, pair, false))
                .count();
        long turned = columns.sample().stream()
                .filter(row -> isPlace(row, pair, true))
                .count();
        boolean shown = Math.abs(straight - turned) * 10 > Math.max(straight, turned);
        if (straight + turned == 0 || cells.stream().allMatch(cell -> cell.matches("(?i).*point.*"))) {
            return false;
        }
        boolean bracketed = cells.stream().anyMatch(cell -> cell.startsWith("["));
        boolean geoJsonHeading =
                ColumnNames.words(heading.text()).stream().anyMatch(LONGITUDE_FIRST_HEADINGS::contains);
        if (!shown && bracketed != geoJsonHeading) {
            throw ReadingOptions.question("coordinateOrder", List.of(CoordinateOrder.values()));
        }
        boolean first = shown ? turned > straight : bracketed;
        assumedOrder = first ? LogNote.LONGITUDE_FIRST : LogNote.LATITUDE_FIRST;
        return first;
    }
}
