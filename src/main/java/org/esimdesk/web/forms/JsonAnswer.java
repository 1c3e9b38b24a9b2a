package org.esimdesk.web.forms;

import com.fasterxml.jackson.annotation.JsonValue;
import tools.jackson.databind.util.RawValue;

/**
 * The answer to a POST, already written as JSON, so that a repeat gets the same bytes.
 *
 * @param <T> what the JSON was written from, for the OpenAPI document
 * @param repeated whether the work was done by an earlier request with the same key
 */
@SuppressWarnings("UnusedTypeParameter") // ControllerDocument reads it
public record JsonAnswer<T>(String json, boolean repeated) {
    @JsonValue
    RawValue body() {
        return new RawValue(json);
    }
}
