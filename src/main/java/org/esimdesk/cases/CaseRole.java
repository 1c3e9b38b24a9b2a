package org.esimdesk.cases;

/** What a party is in a case. One administration can be several of these. */
enum CaseRole {
    AFFECTED,
    AUTHORIZING,
    NOTIFYING,
    OPERATOR,
    BUREAU;

    boolean responding() {
        return this == AUTHORIZING || this == NOTIFYING;
    }
}
