package org.esimdesk.web.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class OutageBackoffTest {
    @Test
    void theWaitGrowsWithAnOutageAndStartsAgainWithTheNext() {
        OutageBackoff backoff = new OutageBackoff();
        Instant now = Instant.EPOCH;
        List<Long> waits = new ArrayList<>();
        for (int attempt = 0; attempt < 15; attempt++) {
            waits.add(backoff.waitAt(now).toSeconds());
            now = now.plusSeconds(waits.get(attempt));
        }

        assertThat(waits).isSorted().startsWith(5L, 5L, 5L, 7L, 11L).endsWith(120L, 120L);
        assertThat(backoff.waitAt(now.plusSeconds(60))).hasSeconds(5);
    }
}
