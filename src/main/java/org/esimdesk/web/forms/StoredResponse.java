package org.esimdesk.web.forms;

import org.springframework.http.HttpStatus;

/**
 * The answer to a POST, as it is kept for a repeat.
 *
 * @param body the JSON of an API answer; empty for a form
 */
public record StoredResponse(int status, String location, long version, String body) {

    public static StoredResponse redirect(String location) {
        return new StoredResponse(HttpStatus.SEE_OTHER.value(), location, 0, "");
    }
}
