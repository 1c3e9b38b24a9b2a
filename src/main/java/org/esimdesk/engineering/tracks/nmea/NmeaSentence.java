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
    private boolean ais;
    private boolean hasChecksum;
    private boolean intact;
    private int from;
    private int to;

    /** False unless the line has a sentence. Those of AIS begin with "!", and the others with "$". */
    boolean find(Row line) {
        chars = line.chars();
        int end = line.end(0);
        int at = line.start(0);
        while (at < end && chars[at] != '$' && chars[at] != '!') {
            at++;
        }
        if (at + 6 >= end || (chars[at + 6] != ',' && chars[at + 5] != ',')) {
            return false;
        }
        from = at;
        ais = chars[at] == '!';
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
        hasChecksum = at < end;
        intact = !hasChecksum || sum == checksum(at + 1, end);
        to = Math.min(end, at + 3);
        return true;
    }

    /** Where it begins in the line's buffer. */
    int from() {
        return from;
    }

    /** Where it ends, after its checksum. */
    int to() {
        return to;
    }

    boolean hasChecksum() {
        return hasChecksum;
    }

    /** Whether its checksum is right, if it has one. */
    boolean isIntact() {
        return intact;
    }

    /** Whether it is a message that was received by AIS, or that the own ship sent. */
    boolean isAis() {
        return ais && (hasType("VDM") || hasType("VDO"));
    }

    boolean isOwnAis() {
        return ais && hasType("VDO");
    }

    /** The line that Gatehouse's software writes before each AIS message, with its time. */
    boolean isGatehouseTime() {
        return !ais
                && chars[starts[0]] == 'P'
                && String.valueOf(chars, starts[0], 5).equals("PGHP,")
                && number(1) == 1;
    }

    int fields() {
        return fields;
    }

    char[] chars() {
        return chars;
    }

    int start(int field) {
        return starts[field];
    }

    int end(int field) {
        return starts[field + 1] - 1;
    }

    /** Of the standard sentences. A "P" marks a maker's own, such as PGRMC. */
    boolean is(String type) {
        return !ais && Character.toUpperCase(chars[starts[0]]) != 'P' && hasType(type);
    }

    private boolean hasType(String type) {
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
