package org.esimdesk.shared.values;

import com.fasterxml.jackson.annotation.JsonValue;

/** Degrees north of the equator, on WGS 84. */
public record Latitude(@JsonValue double degrees) {}
