package org.esimdesk.eventstore.log;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.esimdesk.testing.Officials.DENMARK;
import static org.esimdesk.testing.Scenario.by;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.Json;
import org.esimdesk.shared.fields.Field;
import org.esimdesk.shared.parties.Language;
import org.esimdesk.testing.Portal;
import org.esimdesk.users.accounts.Profile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What installations already hold must stay readable. If a frozen line no longer passes, change the code back or give
 * the event a new version: never edit the line.
 */
class StoredEventsTest {
    private static final String STAMP = "stamp";

    private final EventCodec codec = Portal.shared().bean(EventCodec.class);

    /** A line of a frozen file: a name, with {@code @2} for its second version, a space, and what is stored. */
    record Frozen(String name, String stored) {
        String type() {
            return name.split("@", -1)[0];
        }

        String version() {
            return name.contains("@") ? name.split("@", -1)[1] : "1";
        }
    }

    static List<Frozen> samples() throws IOException {
        return lines("events.txt");
    }

    private static List<Frozen> lines(String file) throws IOException {
        try (InputStream in = StoredEventsTest.class.getResourceAsStream("/stored/" + file)) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .map(line -> line.split(" ", 2))
                    .map(parts -> new Frozen(parts[0], parts[1]))
                    .toList();
        }
    }

    private Object read(Frozen sample) {
        byte[] bytes = sample.stored.getBytes(UTF_8);
        return sample.name.equals(STAMP)
                ? codec.readMetadata(bytes)
                : codec.readEvent(sample.type(), sample.version(), bytes);
    }

    private boolean isLatest(Frozen sample) {
        return sample.name.equals(STAMP) || sample.version().equals(codec.version(sample.type()));
    }

    private String write(Object value) {
        return new String(codec.write(value), UTF_8);
    }

    /** A value and everything inside it, absent parts included. */
    private static Stream<Object> parts(Object value) {
        Stream<?> inside = Stream.empty();
        if (value instanceof List<?> list) {
            inside = list.isEmpty() ? Stream.of((Object) null) : list.stream();
        } else if (value instanceof Record record) {
            inside = Field.of(record.getClass()).stream().map(field -> field.valueIn(record));
        }
        return Stream.concat(Stream.of(value), inside.flatMap(StoredEventsTest::parts));
    }

    @Test
    void everyEventHasASampleUnderItsStoredName() throws IOException {
        Set<String> names = new TreeSet<>(codec.names());
        names.add(STAMP);
        assertThat(samples())
                .filteredOn(this::isLatest)
                .extracting(Frozen::type)
                .containsExactlyInAnyOrderElementsOf(names);
    }

    @ParameterizedTest
    @MethodSource("samples")
    void aSampleFillsEveryFieldAndIsWrittenAgainAsItWasRead(Frozen sample) {
        Object value = read(sample);
        assumeTrue(isLatest(sample), "An earlier version only has to be read");
        assertThat(parts(value)).doesNotContainNull();
        assertThat(write(value)).isEqualTo(sample.stored());
    }

    @Test
    void everyChoiceKeepsItsStoredSpelling() throws IOException {
        Set<Frozen> choices = samples().stream()
                .flatMap(sample -> parts(read(sample)))
                .filter(Enum.class::isInstance)
                .map(constant -> ((Enum<?>) constant).getDeclaringClass())
                .map(type -> new Frozen(type.getSimpleName(), write(type.getEnumConstants())))
                .collect(Collectors.toSet());
        assertThat(choices).containsExactlyInAnyOrderElementsOf(lines("choices.txt"));
    }

    @Test
    void whatIsAbsentIsLeftOutAndReadBackAsAbsent() {
        EventMetadata own = by(DENMARK);
        assertThat(write(own)).doesNotContain("null", "letter", "onBehalfOf");
        assertThat(read(new Frozen(STAMP, write(own)))).isEqualTo(own);
    }

    @Test
    void universalTimeIsWrittenAsUtcAndReadBackEqual() {
        Profile profile = new Profile("Karen", Language.EN, ZoneOffset.UTC);
        assertThat(write(profile)).contains("\"timeZone\":\"UTC\"");
        assertThat(Json.MAPPER.readValue(write(profile), Profile.class)).isEqualTo(profile);
    }
}
