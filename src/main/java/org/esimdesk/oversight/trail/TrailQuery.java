package org.esimdesk.oversight.trail;

import java.time.Instant;
import java.util.stream.Stream;
import org.esimdesk.shared.fields.Binder;
import org.esimdesk.shared.fields.FormData;
import org.esimdesk.shared.fields.InputFormat;
import org.esimdesk.shared.parsing.Dates;
import org.esimdesk.shared.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * What an auditor asks for.
 *
 * @param account the username of one of the party's own accounts
 * @param kind a kind of record, such as {@code case}, or of access, such as {@code sign-in}
 * @param until not included
 */
record TrailQuery(
        @Nullable String account,
        @Nullable String kind,
        @Nullable Instant from,
        @Nullable Instant until,
        @Nullable String cursor) {
    /** A date alone stands for that whole day, in the reader's zone. */
    static TrailQuery read(FormData query, InputFormat format) {
        FormData known = new FormData();
        Stream.of("account", "kind", "cursor").forEach(name -> known.add(name, query.text(name)));
        known.add("from", orDay(query.text("from"), 0, format)).add("until", orDay(query.text("until"), 1, format));
        return Binder.bind(TrailQuery.class, known, format);
    }

    boolean wants(String someKind) {
        return kind == null || kind.equals(someKind);
    }

    private static String orDay(String text, int daysLater, InputFormat format) {
        try {
            return Dates.read(text)
                    .plusDays(daysLater)
                    .atStartOfDay(format.zone())
                    .toInstant()
                    .toString();
        } catch (Refusal notADate) {
            return text;
        }
    }
}
