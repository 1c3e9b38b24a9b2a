package org.esimdesk.eventstore.log;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.eventstore.events.Upcasters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.node.ObjectNode;

class EventCodecTest {
    sealed interface Reading {
        @Upcasters({Rename.class, InHertz.class})
        record Taken(long hertz) implements Reading {}
    }

    static final class Rename implements Upcasters.Upcaster {
        @Override
        public void apply(ObjectNode json) {
            json.set("mhz", json.remove("value"));
        }
    }

    static final class InHertz implements Upcasters.Upcaster {
        @Override
        public void apply(ObjectNode json) {
            json.put("hertz", json.remove("mhz").asLong() * 1_000_000);
        }
    }

    private final EventCodec codec =
            new EventCodec(List.of(new StreamType<Object, Reading>("reading", Reading.class, null)));

    @ParameterizedTest
    @CsvSource({"1, {\"value\":28}", "2, {\"mhz\":28}", "3, {\"hertz\":28000000}"})
    void everyStoredVersionIsReadAsThePresentOne(String version, String json) {
        assertThat(codec.readEvent("reading.taken", version, json.getBytes(UTF_8)))
                .isEqualTo(new Reading.Taken(28_000_000));
    }

    @Test
    void aRevisedEventIsWrittenAsTheLatestVersionAndNoLaterIsKnown() {
        assertThat(codec.version("reading.taken")).isEqualTo("3");
        assertThat(Stream.of("0", "1", "3", "4", "x"))
                .filteredOn(version -> codec.knows("reading.taken", version))
                .containsExactly("1", "3");
    }
}
