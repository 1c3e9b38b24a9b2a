package org.esimdesk.engineering.tracks.xml;

import org.esimdesk.engineering.tracks.Fix;
import org.esimdesk.engineering.tracks.SetAsideReason;
import org.esimdesk.engineering.tracks.report.FileReading.LogNote;
import org.esimdesk.engineering.tracks.report.LogLimits;
import org.esimdesk.engineering.tracks.rows.Decimal;
import org.esimdesk.engineering.tracks.rows.LogFile;
import org.esimdesk.engineering.tracks.rows.PlaceReader;
import org.esimdesk.engineering.tracks.rows.SampledPosition;
import org.esimdesk.engineering.tracks.rows.TimeReader;
import org.esimdesk.engineering.tracks.rows.TimeScanner;
import org.jspecify.annotations.Nullable;

/** Takes the points of GPX and KML, where a place is in degrees and an altitude in metres. */
final class XmlPoints {

    private final LogFile file;
    private final TimeReader times;
    private final PlaceReader places = new PlaceReader();
    private final Decimal decimal = new Decimal();
    private final Fix fix = new Fix();
    private String unreadTime = "";

    XmlPoints(LogFile file) {
        this.file = file;
        this.times = new TimeReader(file);
    }

    /** Milliseconds since 1970, or {@link TimeScanner#NONE}. */
    long time(String text, long line) {
        SetAsideReason reason = times.read(text, line);
        if (reason != null || times.dayFirst() != times.monthFirst()) {
            unreadTime = unreadTime.isEmpty() ? text : unreadTime;
            return reason == SetAsideReason.NO_FIX ? 0 : TimeScanner.NONE;
        }
        return times.dayFirst();
    }

    /** Null if it is no position. */
    @Nullable
    SampledPosition sample(long time, String latitude, String longitude) {
        return time > 0 && place(latitude, longitude) == null ? SampledPosition.of(time, fix) : null;
    }

    void add(long line, String id, long time, String latitude, String longitude, String altitude) {
        SetAsideReason reason = place(latitude, longitude);
        int terminal = file.terminal(id.substring(0, Math.min(id.length(), LogLimits.NAME_CHARACTERS)));
        if (time == TimeScanner.NONE) {
            file.setAside(line, SetAsideReason.BAD_TIME, terminal, unreadTime);
        } else if (time == 0 || (latitude.isEmpty() && longitude.isEmpty())) {
            file.setAside(line, SetAsideReason.NO_FIX);
        } else if (reason != null) {
            file.setAside(line, reason, terminal, latitude + ", " + longitude);
        } else {
            double metres = decimal.parse(altitude);
            if (!altitude.isEmpty() && !Fix.isAltitude(metres)) {
                file.note(LogNote.VALUES_UNREAD, line);
            }
            fix.time = time;
            fix.altitude = Fix.isAltitude(metres) ? Fix.thousandths(metres) : Fix.ABSENT;
            file.add(line, terminal, fix);
        }
        unreadTime = "";
    }

    private @Nullable SetAsideReason place(String latitude, String longitude) {
        return file.place(fix, places.degrees(latitude.strip(), true), places.degrees(longitude.strip(), false));
    }
}
