package org.esimdesk.eventstore.events;

/** The state of a stream after its first {@code version} events. */
public record Versioned<S>(String id, long version, S state) {}
