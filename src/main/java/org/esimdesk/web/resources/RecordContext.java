package org.esimdesk.web.resources;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.Moment;
import org.esimdesk.eventstore.events.Versioned;
import org.esimdesk.shared.parties.Actor;

/**
 * A record as one user reads it or acts on it. It exists only once the access rule has let that user see the record.
 *
 * @param seen the record as far as this user may see it
 * @param metadata what an event would carry if the user acted now
 * @param moment a past one for a replay, in which nothing can be done
 */
public record RecordContext<S>(Actor actor, Versioned<S> seen, EventMetadata metadata, Moment moment)
        implements ListItem {
    @Override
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
