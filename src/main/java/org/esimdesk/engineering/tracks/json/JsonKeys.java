package org.esimdesk.engineering.tracks.json;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.esimdesk.engineering.tracks.report.LogColumn;
import org.esimdesk.engineering.tracks.report.LogExcerpt;
import org.esimdesk.engineering.tracks.report.LogLimits;
import org.esimdesk.shared.tabular.ColumnHeading;
import org.esimdesk.shared.tabular.ColumnNames;
import org.esimdesk.shared.tabular.FileLimits;

/** The keys of a JSON log, numbered in the order in which they appear, with what each means. */
final class JsonKeys {

    /** In readsb's traces, the seconds after the file's timestamp. */
    static final String SECONDS_AFTER = "+";
    /** In readsb's lists of aircraft, the seconds before the list's time. */
    static final String SECONDS_BEFORE = "seen_pos";
    /** The key of the list that an object is in, which names the terminal where each has a list of its own. */
    static final String LIST = "list name";

    private static final int MOST_UNKNOWN = 200;
    private static final int MOST_LOOKED_UP = 5_000;
    private static final Set<LogColumn> PLACES =
            EnumSet.of(LogColumn.LATITUDE, LogColumn.LONGITUDE, LogColumn.POSITION);
    /** What an object around a list can say of all the positions in it. */
    private static final Set<LogColumn> SHARED = EnumSet.of(
            LogColumn.ID,
            LogColumn.TIME,
            LogColumn.DATE,
            LogColumn.ZONE,
            LogColumn.SHIP_TYPE,
            LogColumn.SHIP_LENGTH,
            LogColumn.FREQUENCY);

    private final ColumnNames<LogColumn> names;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<String> keys = new ArrayList<>();
    private final List<LogColumn> meanings = new ArrayList<>();

    JsonKeys(ColumnNames<LogColumn> names) {
        this.names = names;
    }

    /** -1 for a key that there is no room for. Those with a meaning have more room than the others. */
    int number(String key) {
        Integer known = numbers.get(key);
        if (known != null || numbers.size() >= MOST_LOOKED_UP || key.length() > LogLimits.NAME_CHARACTERS) {
            return known == null ? -1 : known;
        }
        LogColumn meaning = switch (key) {
            case "now" -> LogColumn.TIME;

            default -> names.meaning(key).map(ColumnHeading::meaning).orElse(LogColumn.UNUSED);
        };
        // "location.coordinates" is a place, and "location.accuracy" is none.
        if (meaning == LogColumn.POSITION
                && names.meaning(key.substring(key.lastIndexOf('.') + 1)).isEmpty()) {
            meaning = LogColumn.UNUSED;
        }
        boolean room = keys.size() < (meaning == LogColumn.UNUSED ? MOST_UNKNOWN : FileLimits.COLUMNS - 1);
        numbers.put(key, room ? keys.size() : -1);
        if (room) {
            keys.add(key);
            meanings.add(meaning);
        }
        return room ? keys.size() - 1 : -1;
    }

    String key(int number) {
        return keys.get(number);
    }

    boolean isPlace(int number) {
        return PLACES.contains(meanings.get(number));
    }

    boolean isTime(int number) {
        return meanings.get(number) == LogColumn.TIME;
    }

    boolean isShared(int number) {
        return SHARED.contains(meanings.get(number));
    }

    /** The first few, for a message. */
    String first() {
        return LogExcerpt.printable(
                keys.stream().filter(key -> !key.equals(LIST)).collect(Collectors.joining(", ")), 200);
    }
}
