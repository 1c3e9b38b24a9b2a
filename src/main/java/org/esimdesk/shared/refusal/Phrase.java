package org.esimdesk.shared.refusal;

import java.util.List;

/** Something to say, not yet in any language: a message key and the values that fill it. */
public record Phrase(String key, List<Object> arguments) {

    public static Phrase of(String key, Object... arguments) {
        return new Phrase(key, List.of(arguments));
    }
}
