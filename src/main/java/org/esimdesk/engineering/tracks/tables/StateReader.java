package org.esimdesk.engineering.tracks.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.esimdesk.engineering.tracks.Fix;
import org.esimdesk.engineering.tracks.report.FileReading.LogNote;
import org.esimdesk.engineering.tracks.report.LogColumn;
import org.esimdesk.engineering.tracks.rows.LogFile;
import org.esimdesk.engineering.tracks.rows.LogHeadings;
import org.esimdesk.engineering.tracks.rows.PlaceReader;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.tabular.ColumnHeading;
import org.esimdesk.shared.tabular.Row;

/** Reads whether the terminal transmits, from a column that says so or one that says that it is muted. */
final class StateReader {

    private static final Set<String> ON = LogHeadings.keys("on");
    private static final Set<String> OFF = LogHeadings.keys("off");
    /** These say the state itself, so they mean the same under "Muted" as under "Tx". */
    private static final Set<String> NO_OPPOSITE = Set.of("mute", "muted", "unmuted", "inhibited", "transmitting");

    private static final int UNREAD = -1;
    private static final int REMEMBERED = 16;

    /** A column has few distinct texts, so each is looked up once. */
    private record Seen(String text, int state) {}

    private final LogFile file;
    private final ColumnHeading<LogColumn> heading;
    private final List<Seen> seen = new ArrayList<>();

    StateReader(LogFile file, ColumnHeading<LogColumn> heading) {
        this.file = file;
        this.heading = heading;
    }

    /** Whether the text is either state. */
    boolean knows(String text) {
        return state(text) > Fix.UNKNOWN;
    }

    int read(Row row) {
        int state = state(row);
        if (state == UNREAD) {
            file.note(LogNote.VALUES_UNREAD, row.line());
        }
        return Math.max(Fix.UNKNOWN, state);
    }

    private int state(Row row) {
        for (int i = 0; i < seen.size(); i++) {
            if (row.is(heading.index(), seen.get(i).text())) {
                return seen.get(i).state();
            }
        }
        String text = row.text(heading.index());
        int state = state(text);
        if (seen.size() < REMEMBERED) {
            seen.add(new Seen(text, state));
        }
        return state;
    }

    int state(String text) {
        // A minus sign is kept, since -1 is neither state.
        String key = text.startsWith("-1") ? text : TypedText.identifierKey(text.replaceFirst("(?<=\\d)[.,]0+$", ""));
        if (!ON.contains(key) && !OFF.contains(key)) {
            return PlaceReader.isAbsent(text) ? Fix.UNKNOWN : UNREAD;
        }
        boolean turned = heading.meaning() == LogColumn.MUTED && !NO_OPPOSITE.contains(key);
        return ON.contains(key) == turned ? Fix.OFF : Fix.ON;
    }
}
