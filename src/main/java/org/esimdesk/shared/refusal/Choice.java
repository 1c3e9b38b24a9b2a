package org.esimdesk.shared.refusal;

/** A value that a field accepts, and how to show it to a person. */
public record Choice(String value, Object label) {}
