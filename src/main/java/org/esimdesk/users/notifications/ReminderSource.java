package org.esimdesk.users.notifications;

import java.time.Instant;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.esimdesk.eventstore.events.StreamType;

/** A kind of record that is looked at again as time passes. */
public interface ReminderSource {
    StreamType<?, ?> stream();

    /** Sends what is due by now, and says when to look again, if ever. */
    Optional<Instant> remind(String id, Instant now);

    /** The first of some instants that is still to come. */
    static Optional<Instant> next(Stream<Instant> instants, Instant now) {
        return instants.filter(now::isBefore).min(Comparator.naturalOrder());
    }
}
