package org.esimdesk.desks;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import org.esimdesk.parties.Actor;
import org.esimdesk.store.EventMetadata;
import org.esimdesk.store.Moment;
import org.esimdesk.store.Versioned;

/**
 * An actor at a record that it may see, with the stamp that an act would get.
 *
 * @param moment a past one for a replay, in which nothing can be done
 */
public record RecordContext<S>(Actor actor, Versioned<S> seen, EventMetadata metadata, Moment moment) {
    public String id() {
        return seen.id();
    }

    public S state() {
        return seen.state();
    }

    /** The instant by which the reader judges what is overdue or has expired. */
    public Instant now() {
        return requireNonNullElse(moment.past(), metadata.recordedAt());
    }

    RecordContext<S> with(EventMetadata other) {
        return new RecordContext<>(actor, seen, other, moment);
    }
}
