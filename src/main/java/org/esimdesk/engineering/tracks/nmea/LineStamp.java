package org.esimdesk.engineering.tracks.nmea;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.esimdesk.engineering.tracks.rows.LogFile;
import org.esimdesk.engineering.tracks.rows.TimeReader;
import org.esimdesk.engineering.tracks.rows.TimeScanner;
import org.esimdesk.shared.tabular.Row;

/** Finds the time that a receiver or a logger wrote around a sentence: in a tag block, before it or after it. */
final class LineStamp {

    private static final int LONGEST = 200;
    private static final String AROUND = " \t,;:|>-\"'[]()";
    private static final Pattern DATE_AND_TIME = Pattern.compile(
            "(\\d{1,4}[-/.]\\w{1,3}[-/.]\\d{2,4}|\\d{8})[ T_,;\\t\"]{1,3}(\\d\\d?[:.]?\\d\\d[:.]?\\d\\d(?:[.,]\\d+)?(?: ?[AP]M)?(?:Z| ?[+-]\\d\\d:?\\d\\d| [A-Z]{3,4}\\b)?)");
    private static final Pattern TIME_OF_DAY = Pattern.compile("\\d\\d?:\\d\\d:\\d\\d(\\.\\d+)?");

    /** What was found. */
    enum StampKind {
        NONE,
        TIME_OF_DAY,
        /** {@link #reader} has it. */
        FULL
    }

    final TimeReader reader;
    /** Since midnight, for {@link StampKind#TIME_OF_DAY}. */
    long timeOfDay;
    /** A hash of the tag block's group, or else of its source; 0 if it has neither. */
    int source;

    /** Whether the stamps so far were times and nothing else, which is the quick case. */
    private boolean bare = true;

    LineStamp(LogFile file) {
        reader = new TimeReader(file);
    }

    /** @param from where the sentence begins, and {@code to} where it ends; both the line's end if it has none */
    StampKind find(Row line, int from, int to) {
        char[] chars = line.chars();
        int start = line.start(0);
        source = 0;
        int tag = from;
        if (from > start && chars[from - 1] == '\\') {
            tag = start;
            while (chars[tag] != '\\') {
                tag++;
            }
            if (inTagBlock(chars, tag + 1, from - 1, line.line())) {
                return StampKind.FULL;
            }
        }
        StampKind before = inText(chars, start, tag, line.line());
        return before == StampKind.NONE ? inText(chars, to, line.end(0), line.line()) : before;
    }

    /** As in {@code g:1-2-73,s:r3669,c:1773480600*4A}. A block with a wrong checksum is passed over. */
    private boolean inTagBlock(char[] chars, int from, int to, long line) {
        int sum = 0;
        int field = from;
        int time = -1;
        int timeEnd = -1;
        int group = 0;
        int at = from;
        for (; at <= to; at++) {
            char c = at == to ? '*' : chars[at];
            if ((c == ',' || c == '*') && at - field > 2 && chars[field + 1] == ':') {
                time = chars[field] == 'c' ? field + 2 : time;
                timeEnd = chars[field] == 'c' ? at : timeEnd;
                group = chars[field] == 'g' ? hash(chars, Math.min(at, field + 6), at) : group;
                source = chars[field] == 's' ? hash(chars, field, at) : source;
            }
            if (c == '*') {
                break;
            }
            field = c == ',' ? at + 1 : field;
            sum ^= c;
        }
        source = group == 0 ? source : group;

        return isIntact(chars, at, to, sum) && time >= 0 && reader.read(chars, time, timeEnd, line) == null;
    }

    /** @param star where its checksum begins, if it has one */
    private static boolean isIntact(char[] chars, int star, int to, int sum) {
        return star + 2 >= to
                || sum == Character.digit(chars[star + 1], 16) * 16 + Character.digit(chars[star + 2], 16);
    }

    private StampKind inText(char[] chars, int start, int end, long line) {
        int from = start;
        int to = end;
        while (from < to && AROUND.indexOf(chars[from]) >= 0) {
            from++;
        }
        while (from < to && AROUND.indexOf(chars[to - 1]) >= 0) {
            to--;
        }
        if (to - from < 7 || to - from > LONGEST) {
            return StampKind.NONE;
        } else if (isCount(chars, from, to, line) || (bare && reader.read(chars, from, to, line) == null)) {
            return StampKind.FULL;
        }
        String text = new String(chars, from, to - from);
        Matcher found = DATE_AND_TIME.matcher(text);
        if (found.find()) {
            bare = false;
            return reader.read(found.group(1) + " " + found.group(2), line) == null ? StampKind.FULL : StampKind.NONE;
        } else if (TIME_OF_DAY.matcher(text).matches() && reader.read("2000-01-01 " + text + "Z", line) == null) {
            bare = false;
            timeOfDay = Math.floorMod(reader.dayFirst(), TimeScanner.DAY);
            return StampKind.TIME_OF_DAY;
        }
        return StampKind.NONE;
    }

    /** The first field of 10 or 13 digits: seconds or milliseconds since 1970, as the US Coast Guard appends them. */
    private boolean isCount(char[] chars, int from, int to, long line) {
        for (int field = from, end = from; field < to; field = ++end) {
            int digits = 0;
            for (; end < to && ",; \t|".indexOf(chars[end]) < 0; end++) {
                digits += end - field == digits && chars[end] >= '0' && chars[end] <= '9' ? 1 : 0;
            }
            boolean number = field + digits == end || chars[field + digits] == '.';
            if ((digits == 10 || digits == 13) && number && chars[field] <= '2') {
                return reader.read(chars, field, end, line) == null;
            }
        }
        return false;
    }

    private static int hash(char[] chars, int from, int to) {
        int hash = 1;
        for (int i = from; i < to; i++) {
            hash = 31 * hash + chars[i];
        }
        return hash;
    }
}
