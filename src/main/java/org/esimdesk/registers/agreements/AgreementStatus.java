package org.esimdesk.registers.agreements;

/** Where an agreement stands. */
public enum AgreementStatus {
    REQUESTED,
    GRANTED,
    REFUSED,
    WITHDRAWN,
    /** Never stored: it follows from the date. */
    EXPIRED
}
