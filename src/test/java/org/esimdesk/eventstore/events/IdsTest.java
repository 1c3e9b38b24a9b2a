package org.esimdesk.eventstore.events;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class IdsTest {
    private static final Instant NOW = Instant.parse("2026-03-14T09:30:00Z");

    @Test
    void idsSortByTheirTimes() {
        List<String> ids = Stream.of(0L, 1L, 255L, 256L, 86_400_000L, 3_000_000_000_000L)
                .map(millis -> Ids.at(NOW.plusMillis(millis)))
                .toList();

        assertThat(ids).isSorted().allMatch(id -> UUID.fromString(id).version() == 7);
    }

    @Test
    void idsOfOneInstantDiffer() {
        assertThat(Stream.generate(() -> Ids.at(NOW)).limit(10_000)).doesNotHaveDuplicates();
    }
}
