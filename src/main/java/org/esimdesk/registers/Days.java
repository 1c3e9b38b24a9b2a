package org.esimdesk.registers;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.stream.Stream;

/** A period of whole days in UTC, both ends included. */
public record Days(LocalDate first, LocalDate last) {
    public Instant start() {
        return first.atStartOfDay(ZoneOffset.UTC).toInstant();
    }

    public Instant end() {
        return last.plusDays(1).atStartOfDay(ZoneOffset.UTC).toInstant();
    }

    public boolean include(Instant when) {
        return !when.isBefore(start()) && when.isBefore(end());
    }

    public Stream<Instant> ends() {
        return Stream.of(start(), end());
    }
}
