package org.esimdesk.eventstore.views;

import org.jspecify.annotations.Nullable;

/** An order for a list, under the name that {@code ?sort=} takes. The column is never null. */
public record Sort(
        String name,
        String column,
        boolean descending,
        boolean byTime,
        @Nullable String leading) {

    public static Sort alphabetical(String name, String column) {
        return new Sort(name, column, false, false, null);
    }

    public static Sort latestFirst(String name, String column) {
        return new Sort(name, column, true, true, null);
    }

    public static Sort earliestFirst(String name, String column) {
        return new Sort(name, column, false, true, null);
    }

    /** For an index that begins with another column, which has one value throughout the list. */
    public Sort within(String first) {
        return new Sort(name, column, descending, byTime, first);
    }
}
