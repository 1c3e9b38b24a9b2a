package org.esimdesk.web.resources;

import org.esimdesk.shared.fields.FormData;
import org.esimdesk.shared.fields.Limits;
import org.esimdesk.shared.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** The query parameters that every list shares. */
public final class Paging {

    static final int USUAL = 50;
    static final int MOST = 200;

    private Paging() {}

    static String parameter(FormData query, String name) {
        String value = query.text(name).strip();
        if (value.length() > Limits.LINE) {
            throw Refusal.invalid(name, "too-long", Limits.LINE);
        }
        return value;
    }

    public static @Nullable String cursor(FormData query) {
        return query.texts("cursor").isEmpty() ? null : query.text("cursor");
    }

    /** In a history, the cursor is a version. */
    static long version(FormData query, long otherwise) {
        String cursor = cursor(query);
        if (cursor != null && !cursor.matches("\\d{1,15}")) {
            throw Refusal.invalid("cursor", "bad-cursor");
        }
        return cursor == null ? otherwise : Long.parseLong(cursor);
    }

    public static int size(FormData query) {
        String limit = parameter(query, "limit");
        int size = limit.matches("\\d{1,9}") ? Integer.parseInt(limit) : 0;
        if (!limit.isEmpty() && (size < 1 || size > MOST)) {
            throw Refusal.invalid("limit", "out-of-range", 1, MOST);
        }
        return limit.isEmpty() ? USUAL : size;
    }
}
