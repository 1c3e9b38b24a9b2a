package org.esimdesk.registers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esimdesk.testing.Officials.day;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TimelineTest {
    private final Timeline<String> timeline =
            Timeline.always("first").from(day(10), "second").from(day(20), "third");

    @Test
    void aValueHoldsFromItsOwnInstantUntilTheNext() {
        assertThat(Stream.of(day(-9_000), day(10).minusNanos(1), day(10), day(19), day(20))
                        .map(timeline::at))
                .containsExactly("first", "first", "second", "second", "third");
        assertThat(timeline.latest()).isEqualTo("third");
        assertThat(timeline.changes()).containsExactly(day(10), day(20));
    }

    @Test
    void whatIsSaidLaterOfAnInstantOverrulesWhatWasSaidBefore() {
        Timeline<String> backdated = timeline.from(day(10), "corrected");
        assertThat(Stream.of(day(9), day(10), day(20)).map(backdated::at))
                .containsExactly("first", "corrected", "corrected");
        assertThat(backdated.changes()).containsExactly(day(10));
    }
}
