package org.esimdesk.engineering.tracks.nmea;

import static java.util.Objects.requireNonNull;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.esimdesk.engineering.tracks.Fix;
import org.esimdesk.engineering.tracks.SetAsideReason;
import org.esimdesk.engineering.tracks.report.FileReading.LogNote;
import org.esimdesk.engineering.tracks.report.LogUnit;
import org.esimdesk.engineering.tracks.rows.LogFile;
import org.esimdesk.engineering.tracks.rows.TimeReader;
import org.esimdesk.engineering.tracks.rows.TimeScanner;
import org.jspecify.annotations.Nullable;

/** Reads the own ship's RMC, GGA, GNS and GLL sentences. */
final class OwnFixes {

    private final LogFile file;
    private final NmeaSentence sentence;
    private final Fix fix = new Fix();
    private @Nullable NmeaDays days;
    private long lastZda = TimeScanner.NONE;
    /** The types that have taken the last ZDA's time for want of their own. A second of the same type is later. */
    private final Set<FixSentence> timedByZda = EnumSet.noneOf(FixSentence.class);

    private boolean dated;

    /** The numbers of their fields. A type with no altitude has 0 for it. */
    enum FixSentence {
        RMC(1, 3, 12, 0),
        GGA(1, 2, 6, 9),
        GNS(1, 2, 6, 9),
        GLL(5, 1, 7, 0);

        private static final List<FixSentence> ALL = List.of(values());

        final int time;
        private final int place;
        private final int mode;
        private final int altitude;

        FixSentence(int time, int place, int mode, int altitude) {
            this.time = time;
            this.place = place;
            this.mode = mode;
            this.altitude = altitude;
        }

        static @Nullable FixSentence of(NmeaSentence sentence) {
            for (FixSentence type : ALL) {
                if (sentence.is(type.name())) {
                    return type;
                }
            }
            return null;
        }
    }

    OwnFixes(LogFile file, NmeaSentence sentence) {
        this.file = file;
        this.sentence = sentence;
    }

    /** The time of a ZDA sentence, or {@link TimeScanner#NONE}. */
    static long zdaTime(NmeaSentence sentence) {
        long day = TimeScanner.day((long) sentence.number(4), (long) sentence.number(3), (long) sentence.number(2));
        return day >= TimeReader.FIRST_FIX && sentence.timeOfDay(1) >= 0
                ? day + sentence.timeOfDay(1)
                : TimeScanner.NONE;
    }

    /** From here on, the file's rows are these fixes. */
    void begin() {
        days = new NmeaDays(file);
        if (lastZda != TimeScanner.NONE) {
            days.dated(lastZda, file.endRow());
        }
    }

    void zda(long time) {
        lastZda = time;
        timedByZda.clear();
        if (days != null) {
            days.dated(time, file.endRow());
        }
    }

    /** Parses the sentence, or says why it is no position. */
    @Nullable
    SetAsideReason parse(FixSentence type) {
        char mode = sentence.letter(type.mode);
        if (mode == 'S' || mode == 'M' || mode == '7' || mode == '8') {
            return SetAsideReason.SIMULATED;
        } else if (isVoid(type, mode) || sentence.letter(type.place) == ' ') {
            return SetAsideReason.NO_FIX;
        }
        SetAsideReason reason = parseTime(type);
        if (reason != null) {
            return reason;
        }
        double altitude = type.altitude == 0 ? Double.NaN : sentence.number(type.altitude);
        altitude *= type == FixSentence.GGA && sentence.letter(10) == 'F' ? LogUnit.FEET.convert(1) : 1;
        fix.altitude = Fix.isAltitude(altitude) ? Fix.thousandths(altitude) : Fix.ABSENT;
        return file.place(fix, sentence.degrees(type.place, 'N', 'S'), sentence.degrees(type.place + 2, 'E', 'W'));
    }

    /** Of the sentence that was last parsed: since 1970 if it is {@link #dated}, and otherwise since midnight. */
    long time() {
        return fix.time;
    }

    boolean dated() {
        return dated;
    }

    /** Adds the sentence that was last parsed. */
    void add(FixSentence type, long line) {
        char mode = sentence.letter(type.mode);
        if (mode == 'E' || mode == '6') {
            file.note(LogNote.ESTIMATED_FIXES, line);
        }
        int row = file.add(line, file.terminal(""), fix);
        if (dated) {
            requireNonNull(days).dated(fix.time, row);
        }
    }

    void finish() {
        requireNonNull(days).finish();
    }

    private boolean isVoid(FixSentence type, char mode) {
        return switch (type) {
            case RMC -> sentence.letter(2) == 'V' || mode == 'N';
            case GGA -> mode == '0';
            case GNS -> mode == 'N' && !(sentence.number(7) > 0);
            case GLL -> sentence.letter(6) == 'V' || mode == 'N';
        };
    }

    private @Nullable SetAsideReason parseTime(FixSentence type) {
        if (sentence.letter(type.time) == ' ' && lastZda != TimeScanner.NONE && timedByZda.add(type)) {
            fix.time = lastZda;
            dated = true;
            return null;
        } else if (sentence.timeOfDay(type.time) < 0) {
            return SetAsideReason.BAD_TIME;
        }
        dated = type == FixSentence.RMC && sentence.letter(9) != ' ';
        long date = (long) sentence.number(9);
        long day = dated ? TimeScanner.day(TimeScanner.fullYear(date % 100), date / 100 % 100, date / 10_000) : 0;
        if (dated && day < TimeReader.FIRST_FIX) {
            return day == TimeScanner.NONE ? SetAsideReason.BAD_TIME : SetAsideReason.NO_FIX;
        }
        fix.time = day + sentence.timeOfDay(type.time);
        return null;
    }
}
