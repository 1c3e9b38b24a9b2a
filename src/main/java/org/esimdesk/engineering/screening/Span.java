package org.esimdesk.engineering.screening;

import java.time.Instant;

/** A period, with both ends in it. They are the same for a single observation. */
public record Span(Instant from, Instant until) {}
