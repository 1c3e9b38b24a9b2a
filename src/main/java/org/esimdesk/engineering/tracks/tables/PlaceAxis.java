package org.esimdesk.engineering.tracks.tables;

import java.util.Set;
import org.esimdesk.engineering.tracks.report.LogColumn;
import org.esimdesk.engineering.tracks.rows.LogHeadings;
import org.esimdesk.shared.parsing.TypedText;

/** The columns and words that belong to latitudes, and those that belong to longitudes. */
enum PlaceAxis {
    NORTHWARD(LogColumn.LATITUDE, LogColumn.LATITUDE_MINUTES, LogColumn.LATITUDE_SECONDS, LogColumn.NORTH_SOUTH),
    EASTWARD(LogColumn.LONGITUDE, LogColumn.LONGITUDE_MINUTES, LogColumn.LONGITUDE_SECONDS, LogColumn.EAST_WEST);

    private static final Set<String> NORTH = LogHeadings.keys("north");
    private static final Set<String> SOUTH = LogHeadings.keys("south");
    private static final Set<String> EAST = LogHeadings.keys("east");
    private static final Set<String> WEST = LogHeadings.keys("west");

    final LogColumn degrees;
    final LogColumn minutes;
    final LogColumn seconds;
    final LogColumn hemisphere;

    PlaceAxis(LogColumn degrees, LogColumn minutes, LogColumn seconds, LogColumn hemisphere) {
        this.degrees = degrees;
        this.minutes = minutes;
        this.seconds = seconds;
        this.hemisphere = hemisphere;
    }

    /** 1 or -1 for a hemisphere of this axis, also within a quadrant such as "SW"; otherwise 0. */
    int sign(String word) {
        String key =
                word.length() > 20 || word.chars().noneMatch(Character::isLetter) ? "" : TypedText.identifierKey(word);
        if (key.length() == 2 && key.matches("[ns][ew]")) {
            key = this == NORTHWARD ? key.substring(0, 1) : key.substring(1);
        }
        if ((this == NORTHWARD ? NORTH : EAST).contains(key)) {
            return 1;
        }
        return (this == NORTHWARD ? SOUTH : WEST).contains(key) ? -1 : 0;
    }
}
