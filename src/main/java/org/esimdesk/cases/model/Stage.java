package org.esimdesk.cases.model;

/** The state of a case. */
public enum Stage {
    REPORTED,
    COOPERATION,
    MITIGATION,
    VERIFICATION,
    CLOSED
}
