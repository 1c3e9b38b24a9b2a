package org.esimdesk.registers.filings;

/**
 * A stretch of a filing's history, by version, that is open to readers other than its keeper. What comes before the
 * first submission or publication, and what is under way since the last, is not.
 */
record VisibleVersions(long first, long last) {
    static final VisibleVersions NONE = new VisibleVersions(0, 0);

    VisibleVersions upTo(long version) {
        return new VisibleVersions(open() ? first : version, version);
    }

    boolean open() {
        return first > 0;
    }
}
