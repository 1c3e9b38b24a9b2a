package org.esimdesk.users.notifications;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.esimdesk.eventstore.events.Json;

/** Who is told of an event. {@code audiences.csv} says it for every type, and gives the reason where nobody is. */
public enum Audience {
    /** Each party that the record concerns, and that may see the event, is told in the words of its history. */
    CONCERNED,
    /** The record's own handler sends a notice that says more, such as a due time. */
    OWN_NOTICE,
    NOBODY;

    private static final Map<String, Audience> BY_EVENT = load();

    /** @param event a stored name, such as {@code case.disputed} */
    public static Audience of(String event) {
        return requireNonNull(BY_EVENT.get(event), () -> "audiences.csv has no row for " + event);
    }

    public static Set<String> declared() {
        return BY_EVENT.keySet();
    }

    private static Map<String, Audience> load() {
        try (InputStream table = requireNonNull(Audience.class.getResourceAsStream("/audiences.csv"))) {
            return new String(table.readAllBytes(), UTF_8)
                    .lines()
                    .skip(1)
                    .map(line -> line.split(",", -1))
                    .collect(Collectors.toUnmodifiableMap(
                            row -> row[0], row -> Json.MAPPER.convertValue(row[1], Audience.class)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
