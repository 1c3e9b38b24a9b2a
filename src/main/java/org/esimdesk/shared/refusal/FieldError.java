package org.esimdesk.shared.refusal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is wrong with one field.
 *
 * @param choices where the value was ambiguous, the values that would settle it
 */
public record FieldError(
        String field,
        String code,
        List<Object> arguments,
        @Nullable Provision provision,
        List<Choice> choices) {

    public Phrase phrase() {
        return new Phrase("refusal." + code, arguments);
    }

    /** The same error, seen from the group or list that holds the field. */
    public FieldError within(String path) {
        String joined = path.isEmpty() || field.isEmpty() ? path + field : path + "." + field;
        return new FieldError(joined, code, arguments, provision, choices);
    }
}
