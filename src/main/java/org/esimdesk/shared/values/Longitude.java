package org.esimdesk.shared.values;

import com.fasterxml.jackson.annotation.JsonValue;

/** Degrees east of Greenwich, on WGS 84. */
public record Longitude(@JsonValue double degrees) {}
