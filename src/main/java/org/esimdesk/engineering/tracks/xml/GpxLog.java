package org.esimdesk.engineering.tracks.xml;

import java.io.IOException;
import java.util.LongSummaryStatistics;
import org.esimdesk.engineering.tracks.report.FileReading.LogNote;
import org.esimdesk.engineering.tracks.report.LogFormat;
import org.esimdesk.engineering.tracks.rows.LogFile;
import org.esimdesk.engineering.tracks.rows.TimeScanner;
import org.esimdesk.shared.tabular.SafeXml;

/** Reads the track points of GPX. Waypoints and routes are plans, not positions. */
public final class GpxLog {

    private final LogFile file;
    private final SafeXml xml;
    private final XmlPoints points;
    private String track = "";
    private boolean inTrackHead;
    private long line;
    private long time;
    private String latitude = "";
    private String longitude = "";
    private String altitude = "";
    private boolean noFix;
    private int tracks;
    private boolean firstPoint;
    /** The times of the tracks that have no name. */
    private final LongSummaryStatistics unnamedTimes = new LongSummaryStatistics();

    private GpxLog(LogFile file, SafeXml xml) {
        this.file = file;
        this.xml = xml;
        this.points = new XmlPoints(file);
    }

    public static void read(LogFile file, SafeXml xml) throws IOException {
        file.format = LogFormat.GPX;
        GpxLog log = new GpxLog(file, xml);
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
            case "trk" -> {
                track = "";
                inTrackHead = true;
                firstPoint = true;
                tracks++;
            }
            case "trkpt" -> {
                inTrackHead = false;
                line = xml.line();
                latitude = xml.attribute("lat");
                longitude = xml.attribute("lon");
                altitude = "";
                time = TimeScanner.NONE;
                noFix = false;
            }
            case "wpt", "rtept" -> file.note(LogNote.NOT_POSITIONS, xml.line());
            default -> {}
        }
    }

    private void close() {
        switch (xml.name()) {
            case "name" -> track = inTrackHead && track.isEmpty() ? xml.text() : track;
            case "ele" -> altitude = xml.text();
            case "time" -> time = line > 0 && time == TimeScanner.NONE ? points.time(xml.text(), line) : time;
            case "fix" -> noFix = xml.text().equals("none");
            case "trkpt" -> {
                nameIfSimultaneous();
                points.add(line, track, noFix ? 0 : time, latitude, longitude, altitude);
                line = 0;
            }
            default -> {}
        }
    }

    /** Tracks with no name are legs of one voyage, unless one begins while an earlier one is under way. */
    private void nameIfSimultaneous() {
        if (track.isEmpty() && time > 0) {
            if (firstPoint && time >= unnamedTimes.getMin() && time < unnamedTimes.getMax()) {
                track = "#" + tracks;
            } else {
                unnamedTimes.accept(time);
            }
            firstPoint = false;
        }
    }
}
