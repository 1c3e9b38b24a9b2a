package org.esimdesk.eventstore.axon;

import org.esimdesk.eventstore.events.EventMetadata;

/** What a command handler has of its aggregate: the state to decide on, and a way to record what it decided. */
public interface EventRecorder<S, E> {
    /** With every event that has been recorded so far. */
    S state();

    void record(E event, EventMetadata metadata);
}
