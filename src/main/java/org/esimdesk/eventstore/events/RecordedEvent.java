package org.esimdesk.eventstore.events;

/**
 * An event in its place.
 *
 * @param version its number in the stream, from 1
 */
public record RecordedEvent<E>(String stream, long version, EventMetadata metadata, E event) {}
