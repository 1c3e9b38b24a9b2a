package org.esimdesk.engineering.tracks.tables;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.esimdesk.engineering.tracks.report.LogColumn;
import org.esimdesk.engineering.tracks.rows.Decimal;
import org.esimdesk.engineering.tracks.rows.ZoneNames;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.tabular.ColumnHeading;
import org.esimdesk.shared.tabular.Row;

/** A column that gives each row's zone: by name, or as an offset in hours, minutes or seconds. */
final class ZoneColumn {

    private static final int REMEMBERED = 200;
    private static final int MOST_HOURS = 14;

    private final int index;
    /** A navigator's zone description is what must be added to reach UTC, so its sign is the opposite. */
    private final boolean reversed;

    private final Decimal decimal = new Decimal();
    private final Map<String, List<ZoneId>> seen = new HashMap<>();

    private ZoneColumn(ColumnHeading<LogColumn> heading) {
        index = heading.index();
        reversed = TypedText.identifierKey(heading.text()).matches("zd|zonedescription.*");
    }

    /** The table's, if it has one with something in it. It is not yet taken, since the times may not need it. */
    static Optional<ZoneColumn> in(ColumnChoice columns) {
        return columns.sure(LogColumn.ZONE).stream()
                .filter(heading -> !columns.cells(heading.index()).isEmpty())
                .filter(heading -> !ColumnChoice.isVague(heading)
                        || columns.cells(heading.index()).stream()
                                .noneMatch(cell ->
                                        new ZoneColumn(heading).zones(cell).isEmpty()))
                .map(ZoneColumn::new)
                .findFirst();
    }

    /** Takes the column. Under a bare "Zone" or "Offset", a plain number could be anything, so it asks first. */
    void take(ColumnChoice columns) {
        boolean vague = columns.table().headings(LogColumn.ZONE).stream()
                .anyMatch(heading -> heading.index() == index && ColumnChoice.isVague(heading));
        if (vague && columns.cells(index).stream().anyMatch(cell -> Math.abs(decimal.parse(cell)) > 0)) {
            throw columns.whether(index, LogColumn.ZONE, LogColumn.UNUSED);
        }
        columns.take(index, LogColumn.ZONE);
    }

    int index() {
        return index;
    }

    /** None if the cell is no zone. */
    List<ZoneId> read(Row row) {
        String cell = row.text(index);
        if (seen.size() < REMEMBERED && !seen.containsKey(cell)) {
            seen.put(cell, zones(cell));
        }
        return seen.getOrDefault(cell, List.of());
    }

    private List<ZoneId> zones(String cell) {
        String plain = cell.length() > 80 ? "" : TypedText.plain(cell);
        double number = decimal.parse(plain.replaceFirst("(?i)^(utc|gmt) ?(?=[+-]\\d+[.,])| ?h$", ""));
        if (Double.isNaN(number) || plain.matches("[+-](0\\d|1[0-4])(00|30|45)")) {
            // An offset before a name, as Windows writes it, is enough. A spreadsheet drops the plus of +02:00.
            return ZoneNames.meanings(plain.replaceFirst("^(\\(.*\\d\\)).+", "$1")
                    .replaceFirst("^(?=\\d\\d?:)", "+")
                    .replaceFirst("(?<=:\\d\\d):00$", ""));
        }
        double size = Math.abs(number);
        double minutes = size <= MOST_HOURS ? number * 60 : (size <= MOST_HOURS * 60 ? number : number / 60);
        return minutes % 15 == 0 && Math.abs(minutes) <= MOST_HOURS * 60
                ? List.of(ZoneOffset.ofTotalSeconds(((int) minutes) * (reversed ? -60 : 60)))
                : List.of();
    }
}
