package org.esimdesk.web.resources;

import java.util.List;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.shared.parties.Actor;

/** A kind of stream whose events stand in the audit trail of those who may see them. */
public interface AuditSource {
    /** What an event is about, and the page that shows it. */
    record TrailSubject(Object title, String path) {}

    StreamType<?, ?> stream();

    /** The view table that says who sees which stream. */
    String accessTable();

    /** A condition on that table, {@code v}, and on the event, {@code e}. */
    Condition eventsVisibleTo(Actor actor);

    /** For streams that the actor sees, in their order. */
    List<TrailSubject> subjects(Actor actor, List<String> streams);
}
