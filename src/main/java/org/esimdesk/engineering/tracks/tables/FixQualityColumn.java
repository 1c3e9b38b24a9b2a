package org.esimdesk.engineering.tracks.tables;

import java.util.Set;
import org.esimdesk.engineering.tracks.report.LogColumn;
import org.esimdesk.engineering.tracks.rows.LogHeadings;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.tabular.Row;

/** A column that says how each position was obtained, or whether it was simulated. */
final class FixQualityColumn {

    private static final Set<String> SIMULATED = LogHeadings.keys("simulated");
    private static final Set<String> YES = LogHeadings.keys("on");
    /** NMEA's numbers for a fix that was entered by hand, and for a simulated one. */
    private static final Set<String> NMEA_QUALITIES = Set.of("7", "8");

    private final int index;
    private final Set<String> alsoSimulated;
    private String lastCell = "";
    private boolean lastSimulated;

    FixQualityColumn(ColumnChoice columns) {
        index = columns.sure(LogColumn.FIX_QUALITY).stream()
                .filter(heading -> !ColumnChoice.isVague(heading))
                .findFirst()
                .map(heading -> columns.take(heading.index(), LogColumn.FIX_QUALITY))
                .orElse(-1);
        String heading = index < 0 ? "" : TypedText.identifierKey(columns.heading(index));
        alsoSimulated = SIMULATED.contains(heading) ? YES : (heading.contains("quality") ? NMEA_QUALITIES : Set.of());
    }

    boolean isSimulated(Row row) {
        if (index >= 0 && !row.is(index, lastCell)) {
            lastCell = row.text(index);
            String key = lastCell.length() > 40 ? "" : TypedText.identifierKey(lastCell);
            lastSimulated = SIMULATED.contains(key) || alsoSimulated.contains(key);
        }
        return lastSimulated;
    }
}
