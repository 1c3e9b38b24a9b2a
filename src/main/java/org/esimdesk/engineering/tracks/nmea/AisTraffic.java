package org.esimdesk.engineering.tracks.nmea;

import java.util.Arrays;
import org.esimdesk.engineering.tracks.Fix;
import org.esimdesk.engineering.tracks.SetAsideReason;
import org.esimdesk.engineering.tracks.ShipParticulars;
import org.esimdesk.engineering.tracks.report.AisChoice;
import org.esimdesk.engineering.tracks.report.FileReading.LogNote;
import org.esimdesk.engineering.tracks.rows.LogFile;
import org.esimdesk.engineering.tracks.rows.TerminalIndex;
import org.esimdesk.engineering.tracks.rows.TimeReader;
import org.esimdesk.engineering.tracks.rows.TimeScanner;
import org.esimdesk.shared.tabular.Row;
import org.jspecify.annotations.Nullable;

/** Reads ships' positions and particulars from AIS messages. The numbers of the bits are those of Recommendation ITU-R M.1371. */
final class AisTraffic {

    private static final int REMEMBERED = 1 << 13;
    private static final double PER_DEGREE = 600_000;
    private static final double LONG_RANGE_PER_DEGREE = 600;
    /** In place of the second, for a position that was entered by hand. */
    private static final int MANUAL_INPUT = 61;

    final AisClock clock;
    private final LogFile file;
    private final NmeaSentence sentence;
    private final AisAssembler assembler;
    private final LineStamp stamps;
    private final boolean ownOnly;
    private final Fix fix = new Fix();
    /** Ships seen before, by a hash of their MMSI, so that a report makes no string. */
    private final int[] mmsis = new int[REMEMBERED];

    private final int[] terminals = new int[REMEMBERED];
    private long line;
    /** Whether the line's own stamp is the message's time, which is then in the stamps' reader. */
    private boolean stamped;
    /** The message's time if it is known in another way, and otherwise {@link TimeScanner#NONE}. */
    private long time;

    private long announced = TimeScanner.NONE;

    AisTraffic(LogFile file, NmeaSentence sentence) {
        this.file = file;
        this.sentence = sentence;
        this.clock = new AisClock(file);
        this.assembler = new AisAssembler(file);
        this.stamps = new LineStamp(file);
        this.ownOnly = file.log().options.ais() == AisChoice.OWN_SHIP;
        Arrays.fill(mmsis, -1);
    }

    /** @param fault why the sentence cannot be trusted, or null */
    void read(Row row, @Nullable SetAsideReason fault) {
        line = row.line();
        long before = announced;
        announced = TimeScanner.NONE;
        if (ownOnly && !sentence.isOwnAis()) {
            file.note(LogNote.AIS_PASSED_OVER, line);
            return;
        } else if (fault != null) {
            file.setAside(line, fault);
            return;
        }
        readStamp(row, sentence.from(), sentence.to());
        time = time == TimeScanner.NONE && !stamped ? before : time;
        AisPayload message = assembler.add(sentence, line, stamps.source, time);
        if (message != null) {
            time = time == TimeScanner.NONE ? assembler.firstStamp() : time;
            read(message);
        }
    }

    /** Some loggers write the time on a line of its own. */
    void otherText(Row row) {
        if (Character.isDigit(row.chars()[row.start(0)]) || row.chars()[row.start(0)] == '[') {
            readStamp(row, row.end(0), row.end(0));
        }
    }

    /** Takes the time of the next message from a {@code $PGHP} sentence. */
    void gatehouseTime() {
        long day = TimeScanner.day((long) sentence.number(2), (long) sentence.number(3), (long) sentence.number(4));
        double seconds =
                (sentence.number(5) * 60 + sentence.number(6)) * 60 + sentence.number(7) + sentence.number(8) / 1_000;
        if (day >= TimeReader.FIRST_FIX && seconds >= 0 && seconds * 1_000 <= TimeScanner.DAY) {
            announced = day + Math.round(seconds * 1_000);
            clock.tick(announced);
        }
    }

    void finish() {
        assembler.finish();
        clock.finish();
    }

    private void readStamp(Row row, int from, int to) {
        LineStamp.StampKind kind = stamps.find(row, from, to);
        stamped = kind == LineStamp.StampKind.FULL;
        time = kind == LineStamp.StampKind.TIME_OF_DAY ? clock.onItsDay(stamps.timeOfDay) : TimeScanner.NONE;
        // A date that can be read in two ways is settled only at the end, so it can time no other line.
        if (stamped && stamps.reader.dayFirst() == stamps.reader.monthFirst()) {
            time = stamps.reader.dayFirst();
        }
        if (stamped || time != TimeScanner.NONE) {
            clock.tick(time);
        }
    }

    private void read(AisPayload message) {
        int type = message.unsigned(0, 6);
        int mmsi = message.unsigned(8, 30);
        if (message.bits() < shortest(type)) {
            file.note(LogNote.AIS_BROKEN, line);
        } else if (type == 4 || type == 21 || (shortest(type) > 0 && !isShip(mmsi))) {
            file.note(LogNote.AIS_NOT_SHIPS, line);
            if (type == 4 && !stamped && time == TimeScanner.NONE) {
                baseStation(mmsi, message);
            }
        } else {
            readShip(type, mmsi, message);
        }
    }

    private void readShip(int type, int mmsi, AisPayload message) {
        switch (type) {
            case 1, 2, 3 ->
                position(
                        mmsi,
                        message.signed(89, 27) / PER_DEGREE,
                        message.signed(61, 28) / PER_DEGREE,
                        message.unsigned(137, 6));
            case 18, 19 ->
                position(
                        mmsi,
                        message.signed(85, 27) / PER_DEGREE,
                        message.signed(57, 28) / PER_DEGREE,
                        message.unsigned(133, 6));
            case 27 ->
                position(
                        mmsi,
                        message.signed(62, 17) / LONG_RANGE_PER_DEGREE,
                        message.signed(44, 18) / LONG_RANGE_PER_DEGREE,
                        AisClock.NO_SECOND);
            case 5 ->
                describe(
                        mmsi,
                        new ShipParticulars(
                                message.text(112, 20),
                                imo(message.unsigned(40, 30)),
                                message.text(70, 7),
                                shipType(message, 232),
                                length(message, 240)));
            case 24 -> describe(mmsi, classB(mmsi, message));
            default -> file.note(LogNote.NOT_POSITIONS, line);
        }
        if (type == 19) {
            describe(
                    mmsi,
                    new ShipParticulars(
                            message.text(143, 20), null, null, shipType(message, 263), length(message, 271)));
        }
    }

    /** The bits that are read of each type; 0 for one that is not read. */
    private static int shortest(int type) {
        return switch (type) {
            case 1, 2, 3, 18 -> 143;
            case 4, 27 -> 79;
            case 5 -> 258;
            case 19 -> 289;
            case 24 -> 150;
            default -> 0;
        };
    }

    /** Recommendation ITU-R M.585 gives coast stations 00MID, aircraft 111MID, beacons 970 to 974 and aids to navigation 99MID. */
    private static boolean isShip(int mmsi) {
        int first = mmsi / 1_000_000;
        return mmsi != 0
                && !(first >= 2 && first <= 7)
                && !(mmsi / 100_000 >= 1_112 && mmsi / 100_000 <= 1_117)
                && !(first >= 970 && first <= 974)
                && !(first >= 992 && first <= 997);
    }

    private void baseStation(int mmsi, AisPayload message) {
        long day = TimeScanner.day(message.unsigned(38, 14), message.unsigned(52, 4), message.unsigned(56, 5));
        int hour = message.unsigned(61, 5);
        int minute = message.unsigned(66, 6);
        int second = message.unsigned(72, 6);
        if (day >= TimeReader.FIRST_FIX && hour < 24 && minute < 60 && second < 60) {
            clock.baseStation(mmsi, day + ((hour * 60L + minute) * 60 + second) * 1_000);
        }
    }

    private void position(int mmsi, double latitude, double longitude, int second) {
        // The field can hold up to 223°, which is a fault and not a count to 360°.
        SetAsideReason reason = Math.abs(longitude) > 180 && longitude != 181 && latitude != 91
                ? SetAsideReason.OUT_OF_RANGE
                : file.place(fix, latitude, longitude);
        reason = reason == null && second == MANUAL_INPUT ? SetAsideReason.SIMULATED : reason;
        if (reason != null) {
            file.setAside(line, reason, terminal(mmsi), "");
        } else if (stamped) {
            file.add(line, terminal(mmsi), fix, stamps.reader);
            clock.skip();
        } else if (time != TimeScanner.NONE) {
            clock.tick(time);
            fix.time = time;
            file.add(line, terminal(mmsi), fix);
            clock.skip();
        } else {
            fix.time = Math.min(second, AisClock.NO_SECOND);
            file.add(line, terminal(mmsi), fix);
        }
    }

    /** Part A has the name. In part B, a parent ship's boat (98MID) has that ship's MMSI in place of its size. */
    private static ShipParticulars classB(int mmsi, AisPayload message) {
        return switch (message.unsigned(38, 2)) {
            case 0 -> new ShipParticulars(message.text(40, 20), null, null, null, null);
            case 1 ->
                new ShipParticulars(
                        null,
                        null,
                        message.text(90, 7),
                        shipType(message, 40),
                        mmsi / 10_000_000 == 98 ? null : length(message, 132));
            default -> ShipParticulars.NONE;
        };
    }

    private void describe(int mmsi, ShipParticulars ship) {
        TerminalIndex index = file.log().terminals;
        int terminal = terminal(mmsi);
        index.describe(terminal, ship);
        for (String name : new String[] {ship.name(), ship.callSign(), ship.imo()}) {
            if (name != null) {
                index.alias(terminal, name);
            }
        }
    }

    private static @Nullable String imo(int number) {
        return number >= 1_000_000 && number <= 9_999_999 ? String.valueOf(number) : null;
    }

    private static @Nullable String shipType(AisPayload message, int first) {
        int type = message.unsigned(first, 8);
        return type == 0 || type > 99 ? null : String.valueOf(type);
    }

    /** From the antenna to the bow, and to the stern. */
    private static @Nullable Integer length(AisPayload message, int first) {
        int metres = message.unsigned(first, 9) + message.unsigned(first + 9, 9);
        return metres == 0 ? null : metres;
    }

    private int terminal(int mmsi) {
        int slot = (mmsi * 0x9E37_79B1) >>> (Integer.SIZE - Integer.numberOfTrailingZeros(REMEMBERED));
        if (mmsis[slot] != mmsi) {
            mmsis[slot] = mmsi;
            String digits = Integer.toString(mmsi);
            terminals[slot] = file.terminal("0".repeat(Math.max(0, 9 - digits.length())) + digits);
        }
        return terminals[slot];
    }
}
