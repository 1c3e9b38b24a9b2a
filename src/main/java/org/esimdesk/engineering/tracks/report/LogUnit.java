package org.esimdesk.engineering.tracks.report;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The units of altitude, frequency and power that logs use. */
public enum LogUnit {
    METRES(LogColumn.ALTITUDE, 1, "m meter meters metre metres metros м метры метров م متر بالمتر امتار 米"),
    FEET(LogColumn.ALTITUDE, 0.3048, "ft feet foot pieds pies фут футы футов قدم بالقدم اقدام 英尺"),
    KILOMETRES(LogColumn.ALTITUDE, 1_000, "km kilometres kilometers км كم 千米 公里"),
    FLIGHT_LEVEL(LogColumn.ALTITUDE, 30.48, "fl flightlevel"),
    MHZ(LogColumn.FREQUENCY, 1, "mhz мгц ميغاهرتز ميجاهرتز 兆赫"),
    GHZ(LogColumn.FREQUENCY, 1e3, "ghz ггц جيغاهرتز غيغاهرتز جيجاهرتز 吉赫"),
    KHZ(LogColumn.FREQUENCY, 1e-3, "khz кгц كيلوهرتز 千赫"),
    HZ(LogColumn.FREQUENCY, 1e-6, "hz гц هرتز 赫兹"),
    DBW(LogColumn.POWER, 1, "dbw дбвт"),
    DBM(LogColumn.POWER, 1, "dbm дбм дбмвт"),
    WATTS(LogColumn.POWER, 1, "w watt watts вт واط 瓦");

    private final LogColumn column;
    private final double factor;
    private final String spellings;

    LogUnit(LogColumn column, double factor, String spellings) {
        this.column = column;
        this.factor = factor;
        this.spellings = spellings;
    }

    public static List<LogUnit> of(LogColumn column) {
        return Arrays.stream(values()).filter(unit -> unit.column == column).toList();
    }

    /** @param key as {@code TypedText.identifierKey} gives it */
    public static Optional<LogUnit> spelled(LogColumn column, String key) {
        return of(column).stream()
                .filter(unit -> unit.spellings().contains(key))
                .findFirst();
    }

    public List<String> spellings() {
        return List.of(spellings.split(" ", -1));
    }

    /** To metres, MHz or dBW. */
    public double convert(double value) {
        return switch (this) {
            case DBM -> value - 30;
            case WATTS -> 10 * Math.log10(value);
            default -> value * factor;
        };
    }
}
