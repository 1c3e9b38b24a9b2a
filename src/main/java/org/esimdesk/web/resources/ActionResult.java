package org.esimdesk.web.resources;

import org.jspecify.annotations.Nullable;

/**
 * The record that an act made or changed.
 *
 * @param secret a one-time link, which is shown once and kept only as a hash
 */
public record ActionResult(String id, @Nullable String secret) {

    public static ActionResult of(String id) {
        return new ActionResult(id, null);
    }
}
