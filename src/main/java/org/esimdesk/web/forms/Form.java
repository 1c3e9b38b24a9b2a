package org.esimdesk.web.forms;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A page with one form.
 *
 * @param key the message of its title; {@code key.intro} and {@code key.submit} are used where they exist
 * @param subject what the form is about, shown above its title
 * @param back where "cancel" leads
 * @param shapes the records whose fields it shows
 * @param version the version of the record that the user is looking at
 */
public record Form(
        String key,
        @Nullable Object subject,
        @Nullable String back,
        List<Class<? extends Record>> shapes,
        FormOptions options,
        long version) {

    public static Form of(String key, @Nullable String back, Class<? extends Record> shape) {
        return new Form(key, null, back, List.of(shape), FormOptions.NONE, 0);
    }

    public Form about(Object other) {
        return new Form(key, other, back, shapes, options, version);
    }

    public Form offering(FormOptions other) {
        return new Form(key, subject, back, shapes, other, version);
    }
}
