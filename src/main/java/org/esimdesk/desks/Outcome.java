package org.esimdesk.desks;

import org.jspecify.annotations.Nullable;

/**
 * The record that an act made or changed.
 *
 * @param secret a one-time link, which is shown once and kept only as a hash
 */
public record Outcome(String id, @Nullable String secret) {

    public static Outcome of(String id) {
        return new Outcome(id, null);
    }
}
