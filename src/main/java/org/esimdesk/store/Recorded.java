package org.esimdesk.store;

/**
 * An event in its place.
 *
 * @param version its number in the stream, from 1
 */
public record Recorded<E>(String stream, long version, Stamp stamp, E event) {}
