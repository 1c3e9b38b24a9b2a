package org.esimdesk.desks;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import org.esimdesk.parties.Actor;
import org.esimdesk.store.Moment;
import org.esimdesk.store.Stamp;
import org.esimdesk.store.Versioned;

/**
 * An actor at a record that it may see, with the stamp that an act would get.
 *
 * @param moment a past one for a replay, in which nothing can be done
 */
public record Attempt<S>(Actor actor, Versioned<S> seen, Stamp stamp, Moment moment) {
    public String id() {
        return seen.id();
    }

    public S state() {
        return seen.state();
    }

    /** The instant by which the reader judges what is overdue or has expired. */
    public Instant now() {
        return requireNonNullElse(moment.past(), stamp.recordedAt());
    }

    Attempt<S> stamped(Stamp other) {
        return new Attempt<>(actor, seen, other, moment);
    }
}
