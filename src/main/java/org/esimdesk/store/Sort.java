package org.esimdesk.store;

/** An order for a list, under the name that {@code ?sort=} takes. The column is never null. */
public record Sort(String name, String column, boolean descending, boolean byTime) {

    public static Sort alphabetical(String name, String column) {
        return new Sort(name, column, false, false);
    }

    public static Sort latestFirst(String name, String column) {
        return new Sort(name, column, true, true);
    }

    public static Sort earliestFirst(String name, String column) {
        return new Sort(name, column, false, true);
    }
}
