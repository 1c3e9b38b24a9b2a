package org.esimdesk.engineering.tracks.rows;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;

/** Parses a date and time in figures, or a count since 1970. It allocates nothing, since it runs for millions of rows. */
public final class TimeScanner {

    public static final long NONE = Long.MIN_VALUE;
    public static final long DAY = 86_400_000;

    private static final int ISO_LENGTH = 19;
    private static final int FIRST_YEAR = 1950;
    private static final int LAST_YEAR = 2200;
    private static final int SHORT_YEAR_PIVOT = 70;

    /** Milliseconds since 1970, or {@link #NONE}. They differ where the day and the month could change places. */
    long dayFirst;

    long monthFirst;
    boolean zoned;
    boolean shortYear;
    /** For a short year whose place nobody has stated: the day if the year stood first, or else {@link #NONE}. */
    long yearFirstDay;
    /** Whether it was a count of seconds, or of their fractions. */
    boolean counted;

    DatePattern pattern = DatePattern.UNSTATED;
    /** Where the scan stopped. Any text after it should be the name of a zone. */
    int at;

    private char[] chars = {};
    private int end;
    private int digits;
    private long lastDate;
    private long lastDay = NONE;

    public boolean scan(char[] text, int from, int to) {
        chars = text;
        at = from;
        end = to;
        zoned = false;
        shortYear = false;
        counted = false;
        boolean dayBeforeMonth = pattern.isStated() && pattern.order().equals("ydm");
        return (!dayBeforeMonth && iso()) || anyFigures();
    }

    /** 2026-03-14T09:30:00, which most logs have, by its fixed places. */
    private boolean iso() {
        char[] text = chars;
        int from = at;
        if (end - from < ISO_LENGTH
                || text[from + 4] != '-'
                || text[from + 7] != '-'
                || (text[from + 10] != 'T' && text[from + 10] != ' ')
                || text[from + 13] != ':'
                || text[from + 16] != ':') {
            return false;
        }
        long date = pair(from) * 1_000_000 + pair(from + 2) * 10_000 + pair(from + 5) * 100 + pair(from + 8);
        if (date != lastDate) {
            lastDate = date;
            lastDay = compactDate(date);
        }
        at = from + ISO_LENGTH;
        long millis = clock(pair(from + 11), pair(from + 14), pair(from + 17), fraction());
        zoned = take('z');
        if (at != end || lastDay == NONE || millis < 0) {
            at = from;
            zoned = false;
            return false;
        }
        dayFirst = lastDay + millis;
        monthFirst = dayFirst;
        return true;
    }

    /** Two digits; for anything else, a number so low that no date or time comes of it. */
    private long pair(int index) {
        char tens = (char) (chars[index] - '0');
        char ones = (char) (chars[index + 1] - '0');
        return tens <= 9 && ones <= 9 ? tens * 10L + ones : Integer.MIN_VALUE;
    }

    private boolean anyFigures() {
        long first = number();
        if (digits == 0) {
            return false;
        } else if ((digits == 8 || (digits == 6 && pattern.isStated())) && at < end && !peek('.')) {
            dayFirst = pattern.isStated() ? pattern.day(first, digits) : compactDate(first);
            monthFirst = dayFirst;
            return clock();
        } else if (digits > 4 || at == end || (first == 0 && peek('.'))) {
            return count(first);
        }
        return date((int) first) && clock();
    }

    /** Takes a time with no zone that was read in another way. */
    void local(long millis) {
        dayFirst = millis;
        monthFirst = millis;
        zoned = false;
        shortYear = false;
        counted = false;
    }

    /** Midnight of that day, or {@link #NONE} if there is no such day. */
    public static long day(long year, long month, long day) {
        if (year < FIRST_YEAR || year > LAST_YEAR || month < 1 || month > 12 || day < 1) {
            return NONE;
        }
        return day > Month.of((int) month).length(Year.isLeap(year))
                ? NONE
                : LocalDate.of((int) year, (int) month, (int) day).toEpochDay() * DAY;
    }

    public static long fullYear(long twoDigits) {
        return twoDigits + (twoDigits < SHORT_YEAR_PIVOT ? 2000 : 1900);
    }

    /** Seconds, milliseconds, microseconds or nanoseconds by their size; or 20260314093000. */
    private boolean count(long number) {
        int length = digits;
        int fraction = fraction();
        int dateDigits = pattern.twoDigitYear() && length < 14 ? 6 : 8;
        long compact = length == dateDigits + 4 ? number * 100 : number;
        long day = NONE;
        if (length == dateDigits + 4 || length == dateDigits + 6) {
            day = pattern.isStated() ? pattern.day(compact / 1_000_000, dateDigits) : compactDate(compact / 1_000_000);
        }
        if (day != NONE) {
            long clock = compactClock(compact % 1_000_000, fraction);
            dayFirst = clock < 0 ? NONE : day + clock;
            zoned = take('z');
        } else {
            zoned = true;
            counted = true;
            dayFirst = switch (length) {
                case 9, 10 -> number * 1_000 + fraction;
                case 12, 13 -> number;
                case 16 -> number / 1_000;
                case 19 -> number / 1_000_000;
                default -> number == 0 ? 0 : NONE;
            };
        }
        monthFirst = dayFirst;
        return at == end && dayFirst >= 0 && dayFirst < day(LAST_YEAR, 1, 1);
    }

    private boolean date(int first) {
        boolean yearFirst = digits == 4;
        char mark = chars[at];
        if (mark != '-' && mark != '/' && mark != '.') {
            return false;
        }
        at++;
        long second = number();
        if (!take(mark)) {
            return false;
        }
        long third = number();
        // A spreadsheet may have rewritten the dates below their heading, and then gives the year four digits.
        if (pattern.isStated() && (pattern.yearFirst() ? digits != 4 : !yearFirst)) {
            dayFirst = pattern.day(first, second, third);
            monthFirst = dayFirst;
        } else if (yearFirst) {
            dayFirst = day(first, second, third);
            monthFirst = dayFirst;
        } else {
            shortYear = digits == 2;
            yearFirstDay = shortYear ? day(fullYear(first), second, third) : NONE;
            long year = shortYear ? fullYear(third) : third;
            dayFirst = day(year, second, first);
            // Nobody who writes dates with dots puts the month first.
            monthFirst = mark == '.' ? dayFirst : day(year, first, second);
        }
        return true;
    }

    private boolean clock() {
        int dateEnd = at;
        while (take(' ') || take('t') || take(',') || take('_')) {
            // Any of them may stand between the date and the time.
        }
        long millis = at == dateEnd ? -1 : timeOfDay();
        if (millis < 0 || (dayFirst == NONE && monthFirst == NONE)) {
            return false;
        }
        millis -= offset();
        dayFirst = dayFirst == NONE ? NONE : dayFirst + millis;
        monthFirst = monthFirst == NONE ? NONE : monthFirst + millis;
        return true;
    }

    private long timeOfDay() {
        long hour = number();
        if (digits == 6 || digits == 4) {
            return digits == 6 ? compactClock(hour, fraction()) : compactClock(hour * 100, 0);
        }
        char mark = peek('.') ? '.' : ':';
        if (digits == 0 || !(take(mark) || take('h'))) {
            return -1;
        }
        long minute = twoDigits();
        long second = take(mark) ? twoDigits() : 0;
        int fraction = fraction();
        return clock(withHalfOfDay(hour), minute, second, fraction);
    }

    private long withHalfOfDay(long hour) {
        take(' ');
        int before = at;
        boolean afternoon = take('p');
        if ((afternoon || take('a')) && take('m') && (at == end || peek(' '))) {
            take(' ');
            return hour > 12 ? -1 : hour % 12 + (afternoon ? 12 : 0);
        }
        at = before;
        return hour;
    }

    /** Milliseconds east of UTC. It leaves {@link #at} before anything that it does not understand. */
    private long offset() {
        take(' ');
        int before = at;
        boolean utc = take('z') || word("utc") || word("gmt");
        take(' ');
        boolean west = take('-');
        long minutes = west || take('+') ? offsetMinutes() : (utc ? 0 : -1);
        take(' ');
        // As Go and some databases write it: +0000 UTC.
        if (minutes == 0) {
            word("utc");
        }
        zoned = minutes >= 0 && at == end;
        at = zoned ? at : before;
        return zoned ? (west ? -minutes : minutes) * 60_000 : 0;
    }

    private long offsetMinutes() {
        long hours = number();
        long minutes = 0;
        if (digits == 4) {
            minutes = hours % 100;
            hours /= 100;
        } else if (digits > 0 && take(':')) {
            minutes = twoDigits();
        }
        return digits == 0 || hours > 14 || minutes < 0 || minutes > 59 ? -1 : hours * 60 + minutes;
    }

    private static long compactDate(long number) {
        return day(number / 10_000, number / 100 % 100, number % 100);
    }

    /** Milliseconds since midnight from 093000, or -1. */
    public static long compactClock(long number, int fraction) {
        return clock(number / 10_000, number / 100 % 100, number % 100, fraction);
    }

    /** It allows 24:00 and a leap second. */
    private static long clock(long hour, long minute, long second, int fraction) {
        boolean valid = hour >= 0 && hour <= 24 && minute >= 0 && minute < 60 && second >= 0 && second <= 60;
        long millis = ((hour * 60 + minute) * 60 + second) * 1_000 + fraction;
        return valid && (hour < 24 || millis == DAY) ? millis : -1;
    }

    /** In milliseconds. */
    private int fraction() {
        int millis = 0;
        if (take('.') || take(',')) {
            for (int weight = 100; atDigit(); weight /= 10) {
                millis += weight * (chars[at++] - '0');
            }
        }
        return millis;
    }

    private long twoDigits() {
        long number = number();
        return digits == 2 || digits == 1 ? number : -1;
    }

    private long number() {
        int next = at;
        long number = 0;
        for (; next < end && chars[next] >= '0' && chars[next] <= '9'; next++) {
            number = number * 10 + (chars[next] - '0');
        }
        digits = next - at;
        at = next;
        return digits > 19 || number < 0 ? Long.MAX_VALUE : number;
    }

    private boolean atDigit() {
        return at < end && chars[at] >= '0' && chars[at] <= '9';
    }

    private boolean word(String word) {
        int before = at;
        for (int i = 0; i < word.length(); i++) {
            if (!take(word.charAt(i))) {
                at = before;
                return false;
            }
        }
        return true;
    }

    /** A small letter also matches its capital. */
    private boolean peek(char c) {
        return at < end && (chars[at] == c || (c >= 'a' && chars[at] == c - ('a' - 'A')));
    }

    private boolean take(char c) {
        boolean there = peek(c);
        at += there ? 1 : 0;
        return there;
    }
}
