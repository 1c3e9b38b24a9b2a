package org.esimdesk.web.layout;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;

/** Nobody knows when an outage will end. The longer it has lasted, the longer clients are asked to stay away. */
final class OutageBackoff {
    private static final Duration SHORTEST = Duration.ofSeconds(5);
    private static final Duration LONGEST = Duration.ofMinutes(2);

    /** If nobody has been turned away for this long after the last wait ran out, the next outage is a new one. */
    private static final Duration QUIET = Duration.ofSeconds(30);

    private Instant began = Instant.MIN;
    private Instant overAt = Instant.MIN;

    /** Notes a request that was turned away, and says how long it should wait: half of the outage so far. */
    synchronized Duration waitAt(Instant now) {
        if (now.isAfter(overAt)) {
            began = now;
        }
        Duration half = Duration.between(began, now).dividedBy(2);
        Duration wait = Collections.min(List.of(LONGEST, Collections.max(List.of(SHORTEST, half))));
        overAt = now.plus(wait).plus(QUIET);
        return wait;
    }
}
