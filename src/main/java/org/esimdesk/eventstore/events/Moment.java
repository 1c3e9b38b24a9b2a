package org.esimdesk.eventstore.events;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The point in recorded time at which something is read: now, or a past instant for a replay. */
public record Moment(@Nullable Instant past) {
    public static final Moment NOW = new Moment(null);

    public boolean isPast() {
        return past != null;
    }

    /** Whether something recorded at that instant had been by this moment. */
    public boolean includes(Instant recordedAt) {
        return past == null || !recordedAt.isAfter(past);
    }

    public Moment notAfter(Instant limit) {
        return includes(limit) ? new Moment(limit) : this;
    }
}
