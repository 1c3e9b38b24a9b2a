package org.esimdesk.engineering.tracks.nmea;

import org.esimdesk.engineering.tracks.rows.Decimal;
import org.esimdesk.engineering.tracks.rows.TimeScanner;
import org.esimdesk.shared.tabular.Row;

/** The fields of one NMEA 0183 sentence, found in a line that may have a time or a tag before it. */
final class NmeaSentence {

    private static final int MOST_FIELDS = 24;

    private final int[] starts = new int[MOST_FIELDS + 1];
    private final Decimal decimal = new Decimal();
    private char[] chars = {};
    private int fields;
    private boolean intact;

    /** False unless the line has a standard sentence of the own ship: those about other ships begin with "!". */
    boolean find(Row line) {
        chars = line.chars();
        int end = line.end(0);
        int at = line.start(0);
        while (at < end && chars[at] != '$' && chars[at] != '!') {
            at++;
        }
        // A "P" marks a maker's own sentence, such as PGRMC.
        if (at + 6 >= end || chars[at] == '!' || chars[at + 6] != ',' || Character.toUpperCase(chars[at + 1]) == 'P') {
            return false;
        }
        starts[0] = ++at;
        fields = 1;
        int sum = 0;
        for (; at < end && chars[at] != '*'; at++) {
            sum ^= chars[at];
            if (chars[at] == ',' && fields < MOST_FIELDS) {
                starts[fields++] = at + 1;
            }
        }
        starts[fields] = at + 1;
        intact = at == end || sum == checksum(at + 1, end);
        return true;
    }

    /** Whether its checksum is right, if it has one. */
    boolean isIntact() {
        return intact;
    }

    boolean is(String type) {
        for (int i = 0; i < 3; i++) {
            if (Character.toUpperCase(chars[starts[0] + 2 + i]) != type.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** The field's first character as a capital, or a space. */
    char letter(int field) {
        return field < fields && starts[field] + 1 < starts[field + 1]
                ? Character.toUpperCase(chars[starts[field]])
                : ' ';
    }

    double number(int field) {
        return field < fields ? decimal.parse(chars, starts[field], starts[field + 1] - 1) : Double.NaN;
    }

    /** Milliseconds since midnight, or -1. */
    long timeOfDay(int field) {
        double clock = number(field);
        long millis = Math.round(clock * 1_000);
        return clock >= 0 ? TimeScanner.compactClock(millis / 1_000, (int) (millis % 1_000)) : -1;
    }

    /** From degrees and minutes run together, and the hemisphere in the next field. */
    double degrees(int field, char positive, char negative) {
        double number = number(field);
        double whole = Math.floor(number / 100);
        double minutes = number - whole * 100;
        char hemisphere = letter(field + 1);
        if (number < 0 || minutes >= 60 || (hemisphere != positive && hemisphere != negative)) {
            return Double.NaN;
        }
        return (hemisphere == negative ? -1 : 1) * (whole + minutes / 60);
    }

    private int checksum(int at, int end) {
        return at + 2 > end ? -1 : Character.digit(chars[at], 16) * 16 + Character.digit(chars[at + 1], 16);
    }
}
