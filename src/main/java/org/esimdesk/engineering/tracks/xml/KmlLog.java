package org.esimdesk.engineering.tracks.xml;

import java.io.IOException;
import java.util.Set;
import java.util.regex.Pattern;
import org.esimdesk.engineering.tracks.LongColumn;
import org.esimdesk.engineering.tracks.SetAsideReason;
import org.esimdesk.engineering.tracks.report.FileReading.LogNote;
import org.esimdesk.engineering.tracks.report.LogFormat;
import org.esimdesk.engineering.tracks.report.LogLimits;
import org.esimdesk.engineering.tracks.rows.LogFile;
import org.esimdesk.engineering.tracks.rows.RawLog;
import org.esimdesk.engineering.tracks.rows.TimeScanner;
import org.esimdesk.shared.tabular.SafeXml;

/** Reads KML's tracks, and its points that have a time. Other marks and lines are not positions. */
public final class KmlLog {

    /** A name that labels one point, as "12:43:24" or "Point 7" does, and no terminal. */
    private static final Pattern LABEL = Pattern.compile(
            "(?is).*\\d:\\d\\d.*|(point|position|pos|waypoint|wpt?|trackpoint|tp|fix|p)?[ _#-]*\\d{1,6}");

    /** Their times and names are the viewer's or the writer's, and not the mark's. */
    private static final Set<String> ASIDES = Set.of("lookat", "camera", "author");

    private static final Pattern BETWEEN = Pattern.compile("[\\s,]+");

    private final LogFile file;
    private final SafeXml xml;
    private final XmlPoints points;

    /** A track lists all its times first, and then all its places. */
    private final LongColumn times;

    private final LongColumn timeLines;
    private int timesRead;
    private int timesUsed;
    private boolean inTrack;
    private boolean inPoint;
    private boolean aside;
    private boolean hadTrack;
    private long markLine;
    private String name = "";
    private String markTime = "";
    private String markPlace = "";

    private KmlLog(LogFile file, SafeXml xml) {
        this.file = file;
        this.xml = xml;
        this.points = new XmlPoints(file);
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
    }

    private void open() {
        switch (xml.name()) {
            case "placemark" -> {
                markLine = xml.line();
                name = "";
                markTime = "";
                markPlace = "";
                hadTrack = false;
            }
            case "track" -> {
                inTrack = true;
                hadTrack = true;
            }
            case "point" -> inPoint = true;
            default -> aside |= ASIDES.contains(xml.name());
        }
    }

    private void close() {
        if (aside) {
            aside = !ASIDES.contains(xml.name());
            return;
        }
        switch (xml.name()) {
            case "name" -> name = name.isEmpty() ? xml.text() : name;
            case "when", "begin" -> when();
            case "coord" ->
                add(xml.line(), name, timesUsed < timesRead ? times.get(timesUsed++) : TimeScanner.NONE, xml.text());
            case "coordinates" -> markPlace = inPoint ? xml.text() : markPlace;
            case "point" -> inPoint = false;
            case "track" -> closeTrack();
            case "placemark" -> closeMark();
            default -> {}
        }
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

    private void closeTrack() {
        while (timesUsed < timesRead) {
            file.setAside(timeLines.get(timesUsed++), SetAsideReason.BAD_POSITION);
        }
        timesRead = 0;
        timesUsed = 0;
        inTrack = false;
    }

    private void closeMark() {
        if (hadTrack) {
            return;
        }
        if (markTime.isEmpty() || markPlace.isEmpty()) {
            file.note(LogNote.NOT_POSITIONS, markLine);
        } else {
            add(markLine, LABEL.matcher(name).matches() ? "" : name, points.time(markTime, markLine), markPlace);
        }
    }

    private void add(long line, String id, long time, String place) {
        String[] parts = BETWEEN.split(place, 4);
        if (parts.length > 3) {
            file.setAside(line, SetAsideReason.BAD_POSITION);
        } else {
            points.add(line, id, time, parts.length > 1 ? parts[1] : "", parts[0], parts.length > 2 ? parts[2] : "");
        }
    }
}
