package org.esimdesk.desks;

import org.esimdesk.parties.Actor;
import org.esimdesk.store.Stamp;
import org.esimdesk.store.Versioned;

/** An actor at a record that it may see, with the stamp that an act would get. */
public record Attempt<S>(Actor actor, Versioned<S> seen, Stamp stamp) {

    public String id() {
        return seen.id();
    }

    public S state() {
        return seen.state();
    }

    Attempt<S> stamped(Stamp other) {
        return new Attempt<>(actor, seen, other);
    }
}
