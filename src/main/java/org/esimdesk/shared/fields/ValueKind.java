package org.esimdesk.shared.fields;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.values.Bandwidth;
import org.esimdesk.shared.values.Curve;
import org.esimdesk.shared.values.Frequency;
import org.esimdesk.shared.values.Latitude;
import org.esimdesk.shared.values.Longitude;

/** The kinds of value that a field can hold. */
public enum ValueKind {
    TEXT(String.class),
    FLAG(boolean.class, Boolean.class),
    NUMBER(double.class, Double.class),
    WHOLE(int.class, Integer.class, long.class, Long.class),
    INSTANT(Instant.class),
    DATE(LocalDate.class),
    ZONE(ZoneId.class),
    FREQUENCY(Frequency.class),
    BANDWIDTH(Bandwidth.class),
    LATITUDE(Latitude.class),
    LONGITUDE(Longitude.class),
    PARTY(Party.class),
    FILE(FileRef.class),
    TABLE(Curve.class),
    CHOICE,
    GROUP;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
    private final List<Class<?>> types;

    ValueKind(Class<?>... types) {
        this.types = List.of(types);
    }

    static ValueKind of(Class<?> type) {
        if (type.isEnum()) {
            return CHOICE;
        }
        for (ValueKind kind : values()) {
            if (kind.types.contains(type)) {
                return kind;
            }
        }
        if (!type.isRecord()) {
            throw new IllegalArgumentException("No field can hold " + type);
        }
        return GROUP;
    }

    /** Whether people can write it in so many ways that a form should say how it was understood. */
    public boolean interpreted() {
        return switch (this) {
            case NUMBER, INSTANT, ZONE, FREQUENCY, BANDWIDTH, LATITUDE, LONGITUDE, PARTY -> true;
            case TEXT, FLAG, WHOLE, DATE, FILE, TABLE, CHOICE, GROUP -> false;
        };
    }
}
