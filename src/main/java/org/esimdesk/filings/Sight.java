package org.esimdesk.filings;

/**
 * A stretch of a filing's history, by version, that is open to readers other than its keeper. What comes before the
 * first submission or publication, and what is under way since the last, is not.
 */
record Sight(long first, long last) {
    static final Sight NONE = new Sight(0, 0);

    Sight upTo(long version) {
        return new Sight(open() ? first : version, version);
    }

    boolean open() {
        return first > 0;
    }
}
