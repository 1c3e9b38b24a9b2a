package org.esimdesk.registers.filings;

/** How far a filing has come. A published one that is examined again keeps its finding until the next is published. */
public enum FilingStatus {
    DRAFT,
    SUBMITTED,
    RETURNED,
    EXAMINED,
    DECIDED,
    PUBLISHED,
    WITHDRAWN
}
