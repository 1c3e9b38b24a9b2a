package org.esimdesk.engineering.tracks.tables;

import java.util.Optional;
import org.esimdesk.engineering.tracks.Fix;
import org.esimdesk.engineering.tracks.SetAsideReason;
import org.esimdesk.engineering.tracks.report.LogColumn;
import org.esimdesk.engineering.tracks.rows.PlaceReader;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.tabular.ColumnHeading;
import org.esimdesk.shared.tabular.Row;
import org.jspecify.annotations.Nullable;

/** A row's place: in two cells or one, perhaps with its hemispheres in other cells or in the headings. */
final class PlaceColumns {

    final PlaceReader reader = new PlaceReader();

    private final int latitude;
    private final int longitude;
    private final int pair;
    private final int northSouth;
    private final int eastWest;
    private final boolean longitudeFirst;
    private final boolean south;
    private final boolean west;

    PlaceColumns(ColumnChoice columns) {
        boolean apart = columns.has(LogColumn.LATITUDE) && columns.has(LogColumn.LONGITUDE);
        Optional<ColumnHeading<LogColumn>> north = apart ? columns.take(LogColumn.LATITUDE) : Optional.empty();
        Optional<ColumnHeading<LogColumn>> east = apart ? columns.take(LogColumn.LONGITUDE) : Optional.empty();
        Optional<ColumnHeading<LogColumn>> both = apart ? Optional.empty() : columns.take(LogColumn.POSITION);
        latitude = north.map(ColumnHeading::index).orElse(-1);
        longitude = east.map(ColumnHeading::index).orElse(-1);
        pair = both.map(ColumnHeading::index).orElse(-1);
        northSouth = columns.index(LogColumn.NORTH_SOUTH);
        eastWest = columns.index(LogColumn.EAST_WEST);
        longitudeFirst = both.filter(
                        heading -> TypedText.identifierKey(heading.text()).matches(".*(lon|lng).*lat.*"))
                .isPresent();
        south = north.filter(heading -> saysOnly(heading, "s|south", "n|north|d|m"))
                .isPresent();
        west = east.filter(heading -> saysOnly(heading, "w|west", "e|east")).isPresent();
    }

    @Nullable
    SetAsideReason read(Row row, Fix fix) {
        SetAsideReason reason =
                pair < 0 ? reader.read(row, latitude, longitude, fix) : reader.readPair(row, pair, longitudeFirst, fix);
        if (south || startsWith(row, northSouth, "Ss")) {
            fix.latitude = -Math.abs(fix.latitude);
        }
        if (west || startsWith(row, eastWest, "WwOo")) {
            fix.longitude = -Math.abs(fix.longitude);
        }
        return reason;
    }

    private static boolean startsWith(Row row, int column, String letters) {
        return !row.isEmpty(column) && letters.indexOf(row.chars()[row.start(column)]) >= 0;
    }

    /** "Longitude (°W)" counts westwards; "Longitude (E/W)" and "Longitude (negative west)" do not. */
    private static boolean saysOnly(ColumnHeading<LogColumn> heading, String hemisphere, String other) {
        return heading.notes().stream().anyMatch(note -> note.matches(hemisphere))
                && heading.notes().stream().noneMatch(note -> note.matches(other + "|neg.*|minus"))
                && !heading.text().contains("-");
    }
}
