package org.esimdesk.engineering.tracks.xml;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.esimdesk.engineering.tracks.report.FileReading.LogNote;
import org.esimdesk.engineering.tracks.rows.LogFile;
import org.esimdesk.engineering.tracks.rows.SampledPosition;
import org.jspecify.annotations.Nullable;

/** Decides whose the timed points of KML are. A mark's name may name its terminal, or only label that one point. */
final class KmlMarks {

    private static final int MOST_WAITING = 200;
    /** As "12:43:24" and "Point 7" are. */
    private static final Pattern LABEL = Pattern.compile(
            "(?is).*\\d:\\d\\d.*|(point|position|pos|location|waypoint|wpt?|trackpoint|tp|fix|p)?[ _#-]*\\d{1,6}");

    private static final Pattern TRAILING_FIGURES = Pattern.compile("[\\s,(@#-]++\\d[\\d\\s:./TZ)-]*+(UTC)?$");

    /**
     * @param identifier from its extended data, or empty
     * @param place the longitude, the latitude and the altitude, each of which may be empty
     */
    record TimedMark(long line, String name, String identifier, long time, List<String> place) {}

    /** What the marks' names in one folder are. */
    private enum NameUse {
        LABELS,
        TERMINALS,
        /** As "Tern 09:30" is. */
        TERMINAL_AND_LABEL
    }

    private final LogFile file;
    private final XmlPoints points;
    private final List<TimedMark> waiting = new ArrayList<>();
    private @Nullable NameUse use;
    private String folder = "";
    private @Nullable String firstFolder;
    private boolean severalFolders;

    KmlMarks(LogFile file, XmlPoints points) {
        this.file = file;
        this.points = points;
    }

    /** The marks so far are settled, and further ones lie in a folder of this name, which may be empty. */
    void moveTo(String name) {
        flush();
        use = null;
        folder = name;
    }

    void add(TimedMark mark) {
        waiting.add(mark);
        if (use != null || waiting.size() == MOST_WAITING) {
            flush();
        }
    }

    /** The name for positions that have none: their folder's, once the file has shown that it has one for each terminal. */
    String folderTerminal() {
        if (firstFolder == null) {
            firstFolder = folder;
        } else if (!severalFolders && !firstFolder.equals(folder)) {
            severalFolders = true;
            if (!firstFolder.isEmpty()) {
                file.nameUnnamed(firstFolder);
            }
        }
        return severalFolders ? folder : "";
    }

    void flush() {
        if (waiting.isEmpty()) {
            return;
        }
        NameUse decided = use == null ? decide() : use;
        use = decided;
        for (TimedMark mark : waiting) {
            String name = mark.identifier.isEmpty() ? terminalIn(mark.name, decided) : mark.identifier;
            points.add(
                    mark.line,
                    name.isEmpty() ? folderTerminal() : name,
                    mark.time,
                    mark.place.get(1),
                    mark.place.get(0),
                    mark.place.get(2));
        }
        waiting.clear();
    }

    private static String terminalIn(String name, NameUse use) {
        String own = use == NameUse.TERMINAL_AND_LABEL
                ? TRAILING_FIGURES.matcher(name).replaceFirst("")
                : name;
        return use == NameUse.LABELS || LABEL.matcher(own).matches() ? "" : own;
    }

    private NameUse decide() {
        if (waiting.size() < 3 || (names(NameUse.TERMINALS).size() * 2 <= waiting.size() && namedShare() > 0.5)) {
            return NameUse.TERMINALS;
        }
        List<SampledPosition> positions = waiting.stream()
                .map(mark -> points.sample(mark.time, mark.place.get(1), mark.place.get(0)))
                .filter(Objects::nonNull)
                .toList();
        if (SampledPosition.areOneTrack(positions)) {
            if (namedShare() > 0) {
                file.note(LogNote.ROW_LABELS, waiting.get(0).line);
            }
            return NameUse.LABELS;
        }
        int stems = names(NameUse.TERMINAL_AND_LABEL).size();
        return stems > 1 && stems * 2 <= waiting.size() ? NameUse.TERMINAL_AND_LABEL : NameUse.TERMINALS;
    }

    private Set<String> names(NameUse as) {
        return waiting.stream().map(mark -> terminalIn(mark.name, as)).collect(Collectors.toSet());
    }

    private double namedShare() {
        return waiting.stream()
                        .filter(mark ->
                                !terminalIn(mark.name, NameUse.TERMINALS).isEmpty())
                        .count()
                / (double) waiting.size();
    }
}
