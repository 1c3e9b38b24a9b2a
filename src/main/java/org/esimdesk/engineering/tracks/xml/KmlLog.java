package org.esimdesk.engineering.tracks.xml;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.esimdesk.engineering.tracks.Fix;
import org.esimdesk.engineering.tracks.LongColumn;
import org.esimdesk.engineering.tracks.SetAsideReason;
import org.esimdesk.engineering.tracks.report.FileReading.LogNote;
import org.esimdesk.engineering.tracks.report.LogExcerpt;
import org.esimdesk.engineering.tracks.report.LogFormat;
import org.esimdesk.engineering.tracks.report.LogLimits;
import org.esimdesk.engineering.tracks.rows.LogFile;
import org.esimdesk.engineering.tracks.rows.RawLog;
import org.esimdesk.engineering.tracks.rows.TimeScanner;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.tabular.SafeXml;

/** Reads KML's tracks, and its points that have a time. Other marks and lines are not positions. */
public final class KmlLog {

    /** Their times and names are the viewer's or the writer's, and not the mark's. */
    private static final Set<String> ASIDES =
            Set.of("lookat", "camera", "author", "groundoverlay", "screenoverlay", "networklink", "tour");
    /** The name of a folder or a track that says what is in it, or when, and not whose it is. */
    private static final Pattern GENERIC = Pattern.compile(
            "(?i)((gps )?(track ?)?(points?|positions?|path|tracks?|log|waypoints|placemarks|data|history)|(day|leg|part|segment|week) ?\\d+|\\d{1,4}[-/.]\\d\\d?[-/.]\\d{1,4}.*)?");

    private static final Set<String> IDENTIFIERS =
            Set.of("mmsi", "icao24", "icao", "hex", "imei", "terminal", "terminalid");
    private static final Pattern BETWEEN = Pattern.compile("[\\s,]+");

    private final LogFile file;
    private final SafeXml xml;
    private final XmlPoints points;
    private final KmlMarks marks;
    /** A track lists all its times first, and then all its places. */
    private final LongColumn times;

    private final LongColumn timeLines;
    /** For each folder that is open, its own name or else that of the one around it. */
    private final Deque<String> folders = new ArrayDeque<>(List.of(""));

    private int timesRead;
    private int timesUsed;
    private boolean inMark;
    private boolean inTrack;
    private boolean inPoint;
    private boolean aside;
    private boolean awaitsFolderName;
    private int firstTrackRow = -1;
    private long markLine;
    private String name = "";
    private String dataName = "";
    private String identifier = "";
    private String altitudeMode = "";
    private String markTime = "";
    private String markPlace = "";

    private KmlLog(LogFile file, SafeXml xml) {
        this.file = file;
        this.xml = xml;
        this.points = new XmlPoints(file);
        this.marks = new KmlMarks(file, points);
        this.times = file.log().waitingTimes;
        this.timeLines = file.log().waitingLines;
    }

    public static void read(LogFile file, SafeXml xml) throws IOException {
        file.format = LogFormat.KML;
        KmlLog log = new KmlLog(file, xml);
        while (file.log().wantsMore() && xml.next()) {
            if (xml.isStart()) {
                log.open();
            } else {
                log.close();
            }
        }
        log.marks.flush();
    }

    private void open() {
        switch (xml.name()) {
            case "folder", "document" -> {
                folders.push(folders.element());
                awaitsFolderName = true;
                marks.moveTo(folders.element());
            }
            case "placemark" -> openMark();
            case "track" -> {
                marks.flush();
                inTrack = true;
                firstTrackRow = file.endRow();
            }
            case "point" -> inPoint = true;
            case "data", "simpledata" ->
                dataName = TypedText.identifierKey(LogExcerpt.printable(xml.attribute("name"), 40));
            default -> aside |= ASIDES.contains(xml.name());
        }
    }

    private void openMark() {
        inMark = true;
        awaitsFolderName = false;
        markLine = xml.line();
        name = "";
        identifier = "";
        altitudeMode = "";
        markTime = "";
        markPlace = "";
        firstTrackRow = -1;
    }

    private void close() {
        if (aside) {
            aside = !ASIDES.contains(xml.name());
            return;
        }
        switch (xml.name()) {
            case "name" -> name();
            case "folder", "document" -> {
                if (folders.size() > 1) {
                    folders.pop();
                }
                marks.moveTo(folders.element());
            }
            case "value", "simpledata" ->
                identifier = identifier.isEmpty() && IDENTIFIERS.contains(dataName) ? shortText() : identifier;
            case "data" -> dataName = "";
            case "altitudemode" -> altitudeMode = shortText().toLowerCase(Locale.ROOT);
            case "when", "begin" -> when();
            case "coord" -> coord();
            case "coordinates" -> markPlace = inPoint ? xml.text() : markPlace;
            case "point" -> inPoint = false;
            case "track" -> closeTrack();
            case "placemark" -> closeMark();
            default -> {}
        }
    }

    private String shortText() {
        String text = xml.text();
        return text.substring(0, Math.min(text.length(), LogLimits.NAME_CHARACTERS));
    }

    private void name() {
        if (inMark) {
            name = name.isEmpty() ? shortText() : name;
        } else if (awaitsFolderName && !GENERIC.matcher(shortText()).matches()) {
            folders.pop();
            folders.push(shortText());
            marks.moveTo(folders.element());
        }
        awaitsFolderName = false;
    }

    private void when() {
        if (!inTrack) {
            markTime = xml.text();
        } else if (timesRead == LogLimits.ROWS) {
            throw RawLog.tooManyRows();
        } else {
            times.set(timesRead, points.time(xml.text(), xml.line()));
            timeLines.set(timesRead++, xml.line());
        }
    }

    private void coord() {
        long time = timesUsed < timesRead ? times.get(timesUsed++) : TimeScanner.NONE;
        List<String> place = place(xml.text(), xml.line());
        String own = identifier.isEmpty() ? name : identifier;
        String folder = GENERIC.matcher(own).matches() ? marks.folderTerminal() : "";
        points.add(xml.line(), folder.isEmpty() ? own : folder, time, place.get(1), place.get(0), place.get(2));
    }

    private void closeTrack() {
        while (timesUsed < timesRead) {
            file.setAside(timeLines.get(timesUsed++), SetAsideReason.BAD_POSITION);
        }
        // Some programs write the mode after the places.
        for (int row = Math.max(0, firstTrackRow); isClamped() && row < file.endRow(); row++) {
            file.log().fixes.setAltitude(row, Fix.ABSENT);
        }
        timesRead = 0;
        timesUsed = 0;
        inTrack = false;
    }

    private void closeMark() {
        inMark = false;
        if (firstTrackRow >= 0) {
            return;
        }
        if (markTime.isEmpty() || markPlace.isEmpty()) {
            file.note(LogNote.NOT_POSITIONS, markLine);
        } else {
            marks.add(new KmlMarks.TimedMark(
                    markLine, name, identifier, points.time(markTime, markLine), place(markPlace, markLine)));
        }
    }

    private boolean isClamped() {
        return altitudeMode.startsWith("clamp") || altitudeMode.endsWith("seafloor");
    }

    /** With no mode, KML clamps too; but a program that then writes an altitude other than 0 means it. */
    private List<String> place(String text, long line) {
        String[] parts = BETWEEN.split(text.length() > 200 ? text.substring(0, 200) : text, 4);
        if (parts.length > 3 || parts.length < 2) {
            return List.of(String.join(" ", parts), "", "");
        }
        boolean clamped =
                parts.length > 2 && (isClamped() || (altitudeMode.isEmpty() && parts[2].matches("0(\\.0*)?")));
        if (clamped) {
            file.note(LogNote.ALTITUDE_CLAMPED, line);
        }
        return List.of(parts[0], parts[1], parts.length > 2 && !clamped ? parts[2] : "");
    }
}
