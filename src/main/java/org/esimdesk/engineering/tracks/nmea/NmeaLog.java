package org.esimdesk.engineering.tracks.nmea;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.esimdesk.engineering.tracks.Fix;
import org.esimdesk.engineering.tracks.SetAsideReason;
import org.esimdesk.engineering.tracks.report.FileReading.LogNote;
import org.esimdesk.engineering.tracks.report.LogFormat;
import org.esimdesk.engineering.tracks.rows.LogFile;
import org.esimdesk.engineering.tracks.rows.TimeReader;
import org.esimdesk.engineering.tracks.rows.TimeScanner;
import org.esimdesk.engineering.tracks.tables.MeasureReader;
import org.esimdesk.shared.tabular.Rows;
import org.jspecify.annotations.Nullable;

/** Reads the own ship's RMC, GGA, GNS and GLL sentences. */
public final class NmeaLog {

    private static final Pattern SENTENCE =
            Pattern.compile("(?i)\\$[A-Z]{2}(RMC|GGA|GNS|GLL|ZDA|GS[AV]|VTG),|![A-Z]{2}VD[MO],");

    private final LogFile file;
    private final NmeaDays days;
    private final NmeaSentence sentence = new NmeaSentence();
    private final Fix fix = new Fix();
    private long line;

    private NmeaLog(LogFile file) {
        this.file = file;
        this.days = new NmeaDays(file);
    }

    public static boolean isIn(String head) {
        Matcher sentence = SENTENCE.matcher(head);
        if ((head.indexOf('$') < 0 && head.indexOf('!') < 0) || !sentence.find()) {
            return false;
        }
        // A table may quote the sentence in a column after the time and the place.
        int line = Math.max(head.lastIndexOf('\n', sentence.start()), head.lastIndexOf('\r', sentence.start())) + 1;
        String before = head.substring(line, sentence.start());
        return line == 0
                || before.endsWith("\\")
                || before.chars().filter(c -> ",;\t".indexOf(c) >= 0).count() < 3;
    }

    public static void read(LogFile file, Rows lines) throws IOException {
        file.format = LogFormat.NMEA;
        NmeaLog log = new NmeaLog(file);
        while (file.log().wantsMore() && lines.next()) {
            log.line = lines.row().line();
            if (!log.sentence.find(lines.row()) || !log.takePosition()) {
                file.note(LogNote.NOT_POSITIONS, log.line);
            }
        }
        log.days.finish();
    }

    private boolean takePosition() {
        if (sentence.is("RMC")) {
            take(1, 3, sentence.letter(2) == 'V' || sentence.letter(12) == 'N', Double.NaN);
        } else if (sentence.is("GGA")) {
            take(1, 2, sentence.letter(6) == '0', sentence.number(9) * (sentence.letter(10) == 'F' ? 0.3048 : 1));
        } else if (sentence.is("GNS")) {
            take(1, 2, sentence.letter(6) == 'N' && !(sentence.number(7) > 0), sentence.number(9));
        } else if (sentence.is("GLL")) {
            take(5, 1, sentence.letter(6) == 'V' || sentence.letter(7) == 'N', Double.NaN);
        } else {
            takeDate();
            return false;
        }
        return true;
    }

    private void takeDate() {
        if (sentence.is("ZDA") && sentence.isIntact() && sentence.timeOfDay(1) >= 0) {
            long day = TimeScanner.day((long) sentence.number(4), (long) sentence.number(3), (long) sentence.number(2));
            if (day >= TimeReader.FIRST_FIX) {
                days.dated(day + sentence.timeOfDay(1), file.endRow());
            }
        }
    }

    private void take(int timeField, int placeField, boolean noFix, double altitude) {
        SetAsideReason reason = fault(timeField, placeField, noFix);
        long date = sentence.is("RMC") && sentence.letter(9) != ' ' ? (long) sentence.number(9) : -1;
        long day = date < 0 ? 0 : TimeScanner.day(TimeScanner.fullYear(date % 100), date / 100 % 100, date / 10_000);
        if (reason == null && date >= 0 && day < TimeReader.FIRST_FIX) {
            reason = day == TimeScanner.NONE ? SetAsideReason.BAD_TIME : SetAsideReason.NO_FIX;
        }
        if (reason != null) {
            file.setAside(line, reason);
            return;
        }
        fix.time = day + sentence.timeOfDay(timeField);
        fix.altitude = MeasureReader.isAltitude(altitude) ? Fix.thousandths(altitude) : Fix.ABSENT;
        int row = file.add(line, file.terminal(""), fix);
        if (date >= 0) {
            days.dated(fix.time, row);
        }
    }

    private @Nullable SetAsideReason fault(int timeField, int placeField, boolean noFix) {
        if (!sentence.isIntact()) {
            return SetAsideReason.BAD_CHECKSUM;
        } else if (noFix || sentence.letter(placeField) == ' ') {
            return SetAsideReason.NO_FIX;
        } else if (sentence.timeOfDay(timeField) < 0) {
            return SetAsideReason.BAD_TIME;
        }
        return fix.place(sentence.degrees(placeField, 'N', 'S'), sentence.degrees(placeField + 2, 'E', 'W'));
    }
}
