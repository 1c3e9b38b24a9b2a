package org.esimdesk.cases.model;

/** What a party is in a case. One administration can be several of these. */
public enum CaseRole {
    AFFECTED,
    AUTHORIZING,
    NOTIFYING,
    OPERATOR,
    BUREAU;

    public boolean responding() {
        return this == AUTHORIZING || this == NOTIFYING;
    }
}
