package org.esimdesk.forms;

import org.springframework.http.HttpStatus;

/**
 * The answer to a POST, as it is kept for a repeat.
 *
 * @param body the JSON of an API answer; empty for a form
 */
public record Receipt(int status, String location, long version, String body) {

    public static Receipt redirect(String location) {
        return new Receipt(HttpStatus.SEE_OTHER.value(), location, 0, "");
    }
}
