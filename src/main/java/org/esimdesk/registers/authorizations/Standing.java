package org.esimdesk.registers.authorizations;

/** Where an authorization stands. */
public enum Standing {
    APPLIED_FOR,
    REFUSED,
    WITHDRAWN,
    GRANTED,
    SUSPENDED,
    REVOKED,
    /** Never stored: it follows from the date. */
    EXPIRED
}
